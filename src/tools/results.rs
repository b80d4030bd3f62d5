//! The results of searches, kept on disk beside the build that found them.

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::path::Path;
use std::sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError};

use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use stepbook_chapters::source::{Book, inputs};
use stepbook_core::check::Entry;

use crate::coursework::cargo::Origin;
use crate::sources::Carried;

/// The answer to a `question` about `claim`. It is found by `search` only if this run has not asked
/// before, and no earlier run did so with the same [`inputs`].
pub fn remembered<T: Serialize + DeserializeOwned>(
    claim: &Entry,
    question: impl Hash,
    search: impl Fn() -> T,
) -> T {
    type Answers = HashMap<u64, Arc<OnceLock<Value>>>;
    static ANSWERS: LazyLock<Mutex<Answers>> = LazyLock::new(Mutex::default);

    let name = BuildHasherDefault::<DefaultHasher>::new().hash_one((claim.id, question));
    let slot =
        ANSWERS.lock().unwrap_or_else(PoisonError::into_inner).entry(name).or_default().clone();
    let answer = slot.get_or_init(|| {
        let shelf = Shelf::of(claim);
        shelf.as_ref().and_then(|shelf| shelf.read(name)).unwrap_or_else(|| {
            let answer = json!(search());
            shelf.and_then(|shelf| shelf.write(name, &answer));
            answer
        })
    });
    T::deserialize(answer).unwrap_or_else(|_| search())
}

/// Where one chapter's results are. Each question has one file, so old answers never pile up.
struct Shelf {
    chapter: &'static str,
    inputs: u64,
    origin: &'static Origin,
}

impl Shelf {
    /// Cargo gives each compiler and profile its own `out_dir`.
    const FOLDER: &str = "results";

    fn of(claim: &Entry) -> Option<Shelf> {
        let mut compiled = Carried::installed().inputs.iter();
        let &(chapter, inputs) = compiled.find(|(chapter, _)| *chapter == claim.chapter())?;
        Some(Shelf { chapter, inputs, origin: Origin::installed()? })
    }

    fn read(&self, name: u64) -> Option<Value> {
        let file = Path::new(self.origin.out_dir).join(Self::FOLDER).join(name.to_string());
        let (inputs, answer): (u64, Value) = serde_json::from_slice(&fs::read(file).ok()?).ok()?;
        (inputs == self.inputs).then_some(answer)
    }

    /// A result that cannot be kept is only found again.
    fn write(&self, name: u64, answer: &Value) -> Option<()> {
        // A file that was saved during the build may have been compiled under its old fingerprint.
        static NOW: OnceLock<BTreeMap<String, u64>> = OnceLock::new();
        let book = || Book::scan(&Path::new(self.origin.checkout).join("book"));
        let now = NOW.get_or_init(|| inputs::of(&book()));
        now.get(self.chapter).filter(|inputs| **inputs == self.inputs)?;

        let folder = Path::new(self.origin.out_dir).join(Self::FOLDER);
        // An installed program's build is gone, and is not to be made again.
        fs::create_dir(&folder).ok();
        let draft = tempfile::NamedTempFile::new_in(&folder).ok()?;
        fs::write(draft.path(), json!([self.inputs, answer]).to_string()).ok()?;
        draft.persist(folder.join(name.to_string())).ok().map(drop)
    }
}
