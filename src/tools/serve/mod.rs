//! The local server: the rendered book, the engine, and news of saved chapters.

pub mod answer;
mod program;
mod routes;
mod watch;

use std::io::ErrorKind;
use std::net::{Ipv4Addr, TcpListener};
use std::process::Stdio;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use anyhow::{Context, Result, anyhow};

use crate::book::{self, Site};
use crate::sources::Sources;
use answer::Answerer;
use program::Program;

/// What is being served.
struct Edition {
    site: Site,
    /// An open page reloads when this is no longer the one it came with.
    name: String,
    /// What the author must know: problems in the chapters, or what became of a change to the code.
    notice: String,
}

impl Edition {
    fn new(mut site: Site) -> Edition {
        let name = book::fingerprint(&site);
        site.announce("stepbook-server", &name);
        Edition { site, name, notice: String::new() }
    }
}

#[derive(Clone)]
struct Current(Arc<Mutex<Edition>>);

impl Current {
    fn lock(&self) -> MutexGuard<'_, Edition> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A server that has its port and its pages.
pub struct Server {
    listener: TcpListener,
    current: Current,
    answerer: Answerer,
}

impl Server {
    /// Takes the port on loopback, renders the book, and starts to watch it if it is a checkout's.
    pub fn start(sources: &Sources, port: u16) -> Result<Server> {
        let root = &sources.root;
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|error| {
            let cause = match error.kind() {
                ErrorKind::AddrInUse => format!("port {port} is in use by another program"),
                _ => format!("cannot listen on port {port}: {error}"),
            };
            anyhow!("{cause}; choose another with --port, or any free one with --port 0")
        })?;
        let program = Arc::new(Program::new(root)?);
        let answerer = Answerer::new(program.clone());
        // Watching comes first, so that a save during the first rendering is not missed.
        let watch = sources.is_checkout().then(|| watch::Watch::new(root));
        let first = Edition::new(program.render(root, Stdio::inherit())?);
        let current = Current(Arc::new(Mutex::new(first)));
        match watch {
            None => {}
            Some(Ok(watch)) => watch.keep_fresh(current.clone(), program),
            Some(Err(error)) => {
                watch::tell(&format!("Saved chapters will not be noticed: {error}"))
            }
        }
        Ok(Server { listener, current, answerer })
    }

    /// The address of the front page.
    pub fn address(&self) -> Result<String> {
        Ok(format!("http://{}/", self.listener.local_addr()?))
    }

    /// Serves until the program is stopped.
    pub fn run(self) -> Result<()> {
        self.listener.set_nonblocking(true)?;
        let routes = routes::all(self.current, self.answerer);
        let serve =
            async { axum::serve(tokio::net::TcpListener::from_std(self.listener)?, routes).await };
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        runtime.block_on(serve).context("the server stopped")
    }
}
