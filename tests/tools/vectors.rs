//! `trace --json` agrees with runs that a separate implementation computed.

use crate::support::stepbook;
use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::Value;
use std::path::PathBuf;
use stepbook::catalog;

fn agrees(name: &str, expected: &Value) {
    let input = expected["input"].as_str().unwrap();
    let env = expected["env"].as_object().into_iter().flatten();
    let env: Vec<_> = env.map(|(x, q)| format!("--env={x}={}", q.as_str().unwrap())).collect();
    let mut args = vec!["trace", name, input, "--json"];
    args.extend(env.iter().map(String::as_str));
    let ran = stepbook(&args);
    assert_eq!(ran.code, Some(0), "{input}: {}", ran.stderr);
    let found = &ran.json()[0];

    let language = catalog::find(name).unwrap().standard();
    let same_term = |found: &Value, expected: &Value| {
        let read = |text: &Value| language.parse(text.as_str().unwrap()).unwrap();
        if !expected.is_null() && found != expected {
            assert_eq!(read(found), read(expected), "in the run of {input}");
        }
    };
    assert_eq!(found["outcome"], expected["outcome"], "{input}");
    assert_eq!(found["why"].is_string(), found["outcome"] == "stuck", "{input}");
    assert_eq!(found["store"], expected["store"], "{input}");
    same_term(&found["result"], &expected["result"]);
    if let (Some(found), Some(expected)) = (found["steps"].as_array(), expected["steps"].as_array())
    {
        let rules =
            |steps: &[Value]| steps.iter().map(|s| s["rules"].to_string()).collect::<Vec<_>>();
        assert_eq!(rules(found), rules(expected), "{input}");
        found.iter().zip(expected).for_each(|(a, b)| same_term(&a["term"], &b["term"]));
    }
}

#[rstest]
fn runs(#[files("tests/vectors/*.jsonl")] path: PathBuf) {
    let name = path.file_stem().unwrap().to_str().unwrap();
    let vectors = std::fs::read_to_string(&path).unwrap();
    assert!(!vectors.is_empty());
    for line in vectors.lines() {
        agrees(name, &serde_json::from_str(line).unwrap());
    }
}
