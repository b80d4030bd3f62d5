//! A running `stepbook serve`, and requests to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Stdio};

use crate::support::{Scratch, command};

/// The headers of a request to the engine.
pub const JSON: &str = "Host: localhost\r\nContent-Type: application/json";

pub struct Served {
    pub server: Child,
    pub address: String,
    #[allow(dead_code, reason = "some tests only keep it from being removed")]
    pub book: Scratch,
}

impl Served {
    pub fn start(book: Scratch) -> Served {
        Served::start_in(&book.path(""), book)
    }

    /// Serves the book in `folder`, which need not be the scratch one.
    pub fn start_in(folder: &Path, book: Scratch) -> Served {
        let mut serve = command(&["serve", "--port", "0"]);
        serve.current_dir(folder).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut served = Served { server: serve.spawn().unwrap(), address: String::new(), book };
        let mut line = String::new();
        BufReader::new(served.server.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        served.address = line.split('/').nth(2).unwrap().to_owned();
        served
    }

    /// The status and the whole response.
    pub fn send(&self, request: &str, headers: &str, body: &str) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let length = body.len();
        let head = format!("{request} HTTP/1.1\r\n{headers}\r\nContent-Length: {length}\r\n");
        // The server may refuse, and hang up, before it has been sent everything.
        stream.write_all(format!("{head}Connection: close\r\n\r\n{body}").as_bytes()).ok();
        let mut response = String::new();
        stream.read_to_string(&mut response).ok();
        (response[9..12].parse().unwrap(), response)
    }

    pub fn get(&self, path: &str) -> (u16, String) {
        self.send(&format!("GET {path}"), &format!("Host: {}", self.address), "")
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        self.server.kill().ok();
        self.server.wait().ok();
    }
}
