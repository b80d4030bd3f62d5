//! Trying one case in several settings.

use super::Then;

impl Then {
    /// Runs `body` for each setting until one fails, so that what a report is told by
    /// [`under`](Self::under) and [`runs`](Self::runs) is about the setting that failed.
    pub fn each<T>(
        &mut self,
        settings: impl IntoIterator<Item = T>,
        mut body: impl FnMut(T, &mut Then),
    ) {
        for setting in settings {
            if self.failure.is_some() {
                break;
            }
            body(setting, self);
        }
    }
}
