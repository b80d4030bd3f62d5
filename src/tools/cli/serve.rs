//! `stepbook serve`

use std::io::{self, Write};
use std::process::ExitCode;

use crate::serve::Server;

/// Serve the book on this computer, with live input, and reload it when a chapter or a rule is saved
#[derive(clap::Args)]
pub struct Args {
    /// The port to listen on; 0 takes any free one
    #[arg(long, value_name = "N", default_value_t = 3000)]
    port: u16,
    /// Open the front page in a browser
    #[arg(long)]
    open: bool,
}

/// Serves the book of the checkout, or else the carried one, until it is interrupted.
pub fn run(args: Args) -> anyhow::Result<ExitCode> {
    let server = Server::start(&crate::sources::Sources::find()?, args.port)?;
    let address = server.address()?;
    writeln!(io::stdout(), "The book is at {address} (Ctrl-C stops it)").ok();
    if args.open {
        // Some ways of opening a browser return only when it is closed.
        std::thread::spawn(move || {
            if opener::open_browser(&address).is_err() {
                writeln!(io::stderr(), "No browser could be started; open that address in one.")
                    .ok();
            }
        });
    }
    server.run()?;
    Ok(ExitCode::SUCCESS)
}
