//! The routes of `stepbook serve`, and the requests that shared playground links make.
//!
//! A line of `links.jsonl` has a `link` with what the page `shows` in which `place`, for the
//! browser's tests, and the `request` to the engine with its `answer`, for these.

use serde_json::{Value, json};

use crate::promise::{is_kept, records};
use crate::served::{JSON, Served};
use crate::support::Scratch;

fn served() -> Served {
    Served::start(Scratch::book(&[("index.md", "# Front\n"), ("part/index.md", "# Part\n")]))
}

#[track_caller]
fn assert_answers((code, response): (u16, String), promised_code: u16, promised: &Value) {
    let body = serde_json::from_str(response.split_once("\r\n\r\n").unwrap().1).unwrap();
    let is_same = code == promised_code && is_kept(promised, &body, false);
    assert!(is_same, "the release: {promised_code} {promised}\ntoday: {response}");
}

#[test]
fn the_routes_are_there() {
    let served = served();
    for (path, code) in [("/", 200), ("/part/index.html", 200), ("/part", 307), ("/none", 404)] {
        assert_eq!(served.get(path).0, code, "{path}");
    }
    assert_answers(served.get("/-/status"), 200, &json!({ "edition": "<string>", "notice": "" }));

    let refusal = |field| json!({ "error": "<string>", "field": field });
    let post = |headers, body| served.send("POST /-/answer", headers, body);
    assert_answers(post("Host: localhost", "{}"), 415, &refusal("request"));
    assert_answers(post(JSON, "{}"), 200, &refusal("request"));
    let unfinished = r#"{"setup": {"language": "expr"}, "ask": {"trace": {"term": "1 +"}}}"#;
    assert_answers(post(JSON, unfinished), 200, &refusal("term"));
}

#[test]
fn the_engine_answers_shared_links() {
    let served = served();
    for link in records(include_str!("links.jsonl")) {
        let response = served.send("POST /-/answer", JSON, &link["request"].to_string());
        assert_answers(response, 200, &link["answer"]);
    }
}
