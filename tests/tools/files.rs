//! Files of terms as other programs save them, through `stepbook trace --file`.

use crate::support::{Ran, command, run};
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::limits::FILE_BYTES;

fn traced(bytes: &[u8]) -> Ran {
    run(&mut command(&["trace", "expr", "--file", "-", "--json"]), bytes)
}

fn results(ran: &Ran) -> Vec<String> {
    ran.json().iter().map(|trace| trace["result"].as_str().unwrap().to_owned()).collect()
}

const TEXT: &str = "2 × –3 # é\r\n8 ÷ 2";

#[rstest]
#[case::utf8(TEXT.into())]
#[case::utf8_with_a_mark(format!("\u{feff}{TEXT}").into())]
#[case::utf16_with_a_mark(format!("\u{feff}{TEXT}").encode_utf16().flat_map(u16::to_le_bytes).collect())]
#[case::utf16_big_endian(TEXT.encode_utf16().flat_map(u16::to_be_bytes).collect())]
#[case::windows_1252(b"2\xa0\xd7 \x963 # \xe9\r\n8 \xf7 2\r\n".into())]
#[case::windows_1252_that_is_valid_utf8(b"2\xd7\x963\r8 / 2".into())]
#[case::lines_from_two_editors([&b"2 \xd7 -3\n"[..], "8÷2".as_bytes()].concat())]
fn every_encoding_reads_the_same(#[case] bytes: Vec<u8>) {
    let ran = traced(&bytes);
    assert_eq!((ran.code, results(&ran)), (Some(0), vec!["-6".to_owned(), "4".to_owned()]));
}

#[test]
fn the_other_terms_run_after_a_bad_one() {
    let ran = traced(b"1 + 1\n(2 + 2\n3 + 3\n");
    assert_eq!((ran.code, results(&ran)), (Some(2), vec!["2".to_owned(), "6".to_owned()]));
    assert!(ran.stderr.starts_with("error: standard input: line 2, column 7"), "{}", ran.stderr);
}

#[rstest]
#[case::empty(b"# nothing yet\n".into(), 0, "holds no terms")]
#[case::word_document(b"PK\x03\x04\x14\0".into(), 2, "not plain text")]
#[case::rich_text(br"{\rtf1 1 + 2}".into(), 2, "not plain text")]
#[case::too_long(vec![b' '; FILE_BYTES + 1], 2, "at most 5000000 bytes")]
fn a_file_without_terms_says_why(#[case] bytes: Vec<u8>, #[case] code: i32, #[case] cause: &str) {
    let ran = traced(&bytes);
    assert_eq!((ran.code, ran.stdout.as_str()), (Some(code), ""));
    assert!(ran.stderr.contains(cause), "{}", ran.stderr);
}

#[test]
fn a_line_past_the_limits_is_not_called_wrong() {
    let sequence = format!("{0} * {0} * {0}\n->* 1", "9".repeat(4000));
    let ran = run(&mut command(&["verify", "rewrite", "-"]), sequence.as_bytes());
    assert_eq!((ran.code, ran.stdout.as_str()), (Some(2), ""));
    assert!(ran.stderr.contains("line 2: this line could not be checked"), "{}", ran.stderr);
}
