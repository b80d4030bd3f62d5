//! `stepbook serve`, on a small book of its own.

use std::net::TcpListener;
use std::time::Duration;

use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::served::{JSON, Served};
use crate::support::Scratch;

const TRACE: &str = r#"{"setup": {"language": "expr"}, "ask": {"trace": {"term": "20 + 22"}}}"#;

impl Served {
    fn new() -> Served {
        let book = Scratch::book(&[("notes.md", "# Notes\n"), ("été/index.md", "# Summer\n")]);
        book.write("private.txt", "the marks");
        book.write("src/rules.rs", "// the rules");
        Served::start(book)
    }

    fn status(&self) -> Value {
        serde_json::from_str(self.get("/-/status").1.split_once("\r\n\r\n").unwrap().1).unwrap()
    }

    /// Saves a file, and waits for the status to show it.
    fn save(&self, file: &str, text: &str, shows: impl Fn(&Value) -> bool) {
        self.book.write(file, text);
        let mut statuses = (0..2400).map(|_| {
            std::thread::sleep(Duration::from_millis(50));
            self.status()
        });
        assert!(statuses.any(|status| shows(&status)), "after {file}: {}", self.status());
    }
}

#[test]
fn it_serves_the_rendered_book_and_nothing_else() {
    let served = Served::new();
    assert!(served.address.starts_with("127.0.0.1:"));
    let (code, front) = served.get("/");
    assert_eq!(code, 200);
    assert!(front.contains("text/html") && front.contains("<meta name=\"stepbook-server\""));
    assert!(served.get("/%C3%A9t%C3%A9/?search=x").1.contains("Summer</a></h1>"));
    assert!(served.get("/%C3%A9t%C3%A9").1.contains("location: /%C3%A9t%C3%A9/"));
    let by_full_path = served.book.path("private.txt").to_str().unwrap().replace(' ', "%20");
    let by_full_path = by_full_path.replace('é', "%C3%A9").replace('\\', "/");
    for path in
        ["/../../private.txt", "/%2e%2e/book.toml", "/notes.md", &format!("/{by_full_path}")]
    {
        assert_eq!(served.get(path).0, 404, "{path}");
    }
}

#[test]
fn it_answers_only_its_own_pages() {
    let served = Served::new();
    let post = |headers: &str, body: &str| served.send("POST /-/answer", headers, body);
    assert!(post(JSON, TRACE).1.contains("<b>Value:</b> <span class=\\\"term\\\">42"));
    assert_eq!(post(&format!("{JSON}\r\nOrigin: http://localhost"), TRACE).0, 200);
    assert_eq!(post(&format!("{JSON}\r\nOrigin: http://example.org"), TRACE).0, 403);
    assert_eq!(post("Host: localhost\r\nContent-Type: text/plain", TRACE).0, 415);
    assert_eq!(post(JSON, &" ".repeat((256 << 10) + 1)).0, 413);
    assert!(post(JSON, "{").1.contains("this is not a request"));
    for host in ["example.org", "localhost.example.org", "127.0.0.1.example.org:3000", ""] {
        assert_eq!(served.send("GET /", &format!("Host: {host}"), "").0, 403, "{host}");
    }
    assert_eq!(served.send("GET /", "Host: LOCALHOST:8080", "").0, 200);
}

#[test]
fn it_renders_again_and_says_what_needs_a_rebuild() {
    let served = Served::new();
    let says =
        |words: &'static str| move |status: &Value| status["notice"].to_string().contains(words);
    let first = served.status();
    served.save("book/src/notes.md", "# Better notes\n", |now| now["edition"] != first["edition"]);
    assert_eq!(served.status()["notice"], "");

    served.save("book/src/notes.md", "# Worse\n\n[gone](gone.md)\n", says("notes.md:3"));
    assert!(served.get("/notes.html").1.contains("Better notes"));

    let claim = "# Notes\n\n```rust,claim\nfn claim() {}\n```\n";
    served.save("book/src/notes.md", claim, says("book/src/notes.md has changed"));
    served.save("book/src/notes.md", "# Notes\n", |now| *now == first);
    served.save("src/rules.rs", "// other rules", says("src/rules.rs has changed"));
}

#[test]
fn a_busy_port_gets_a_clear_message() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    let ran = Scratch::book(&[("notes.md", "# Notes\n")]).stepbook(&["serve", "--port", &port]);
    assert_eq!(ran.code, Some(2));
    assert!(ran.stderr.contains(&format!("port {port} is in use")), "{ran:?}");
}
