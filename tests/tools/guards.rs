//! No wrong block can pass. Each guard puts a small book through the build script's scanner and
//! generator, and where that yields a program, through skeptic.

use std::process::Command;
use std::{env, fs};

use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::generate::tests::Test;
use crate::source::Book;
use crate::support::{Ran, Scratch, run};
use crate::{block, generate};

const CLAIM: &str = "```rust,claim\nfn claim() {}\n```\n";
const LEMMA: &str = "```rust,claim,name=a\nfn claim() {}\n```\n";

/// The tests that the build script would generate.
fn generated(scratch: &Scratch) -> Vec<Test> {
    let book = Book::scan(&scratch.path("book"));
    generate::write(&book, &scratch.path("out")).unwrap();
    generate::tests::list(&book, &scratch.path("out"))
}

fn names(scratch: &Scratch) -> Vec<String> {
    generated(scratch).iter().map(|test| test.name.join("::")).collect()
}

/// Asserts that just one generated test fails outright, at `place` and for `cause`.
#[track_caller]
fn assert_refused(scratch: &Scratch, place: &str, cause: &str) {
    let refusal = |test: Test| Some(format!("{}: {}", test.place, test.program.err()?));
    let refusals: Vec<String> = generated(scratch).into_iter().filter_map(refusal).collect();
    let [refusal] = &refusals[..] else { panic!("expected one refusal: {refusals:#?}") };
    assert!(refusal.starts_with(&format!("{place}: ")) && refusal.contains(cause), "{refusal}");
}

/// Runs the last generated test. skeptic only prints the compiler's words, so this takes a child
/// process: the test below, which runs the program in its environment if there is one.
fn run_last(scratch: &Scratch) -> Ran {
    let test = generated(scratch).pop().expect("a test");
    let mut child = Command::new(env::current_exe().unwrap());
    child.args(["--exact", "guards::skeptic_runs_a_program", "--nocapture"]);
    child.env("GUARD_PLACE", test.place).env("GUARD_PROGRAM", test.program.unwrap());
    let ran = run(&mut child, b"");
    assert!(ran.stdout.contains("running 1 test"), "{ran:?}");
    ran
}

#[test]
fn skeptic_runs_a_program() {
    let place = env::var("GUARD_PLACE").unwrap_or_default();
    let program = env::var("GUARD_PROGRAM").unwrap_or("fn main() { assert_eq!(1 + 1, 2) }".into());
    block::test(&place, Ok(&program));
}

/// Asserts that the last block fails, and that `cause` is reported at `line` of a.md.
#[track_caller]
fn assert_fails(scratch: &Scratch, line: usize, cause: &str) {
    let Ran { code, stderr, .. } = run_last(scratch);
    assert_eq!(code, Some(101), "{stderr}");
    let stderr = stderr.replace('\\', "/");
    assert!(
        stderr.contains(&format!("book/src/a.md:{line}:")) && stderr.contains(cause),
        "{stderr}"
    );
}

fn chapter(text: &str) -> Scratch {
    Scratch::book(&[("a.md", text)])
}

/// A chapter whose fence is on line 3, so that its code starts on line 4.
fn fenced(tag: &str, code: &str) -> Scratch {
    chapter(&format!("# A\n\n```{tag}\n{code}\n```\n"))
}

#[test]
fn a_new_chapter_is_noticed() {
    let scratch = chapter("# A\n");
    let watched = generate::watch::paths(&Book::scan(&scratch.path("book")));
    assert!(watched.contains(&scratch.path("book/src").canonicalize().unwrap()), "{watched:?}");
    assert!(watched.iter().all(|path| path.exists()), "Cargo would rebuild every time");
    scratch.write("book/src/new/b.md", "# B\n\n```rust\nassert!(false);\n```\n");
    assert_eq!(names(&scratch), ["new::b::line_3", "new::b::line_1"]);
    assert_refused(&scratch, "book/src/new/b.md:1", "missing from book/src/SUMMARY.md");
}

#[rstest]
#[case::capital("Rust", "unknown fence language `Rust`")]
#[case::short("rs", "unknown fence language `rs`")]
#[case::untagged("", "names no language")]
#[case::rust_second("text,rust", "unknown fence language")]
#[case::should_panic("rust,should_panic", "is refused")]
#[case::no_run("rust,no_run", "is refused")]
#[case::compile_fail("rust compile_fail", "is refused")]
#[case::ignored_claim("rust,claim,ignore", "is refused")]
#[case::claim_without_its_function("rust,claim", "must define `fn claim`")]
fn a_tag_cannot_excuse_a_block(#[case] tag: &str, #[case] cause: &str) {
    assert_refused(&fenced(tag, "not Rust"), "book/src/a.md:3", cause);
}

#[rstest]
#[case::test("#[test] fn f() { panic!() }", "`#[test]`")]
#[case::rstest("#[rstest::rstest] fn f() { panic!() }", "`#[rstest]`")]
#[case::hidden("# #[test]", "`#[test]`")]
#[case::spaced("#[ cfg (test) ] panic!();", "`#[cfg]`")]
#[case::cfg_macro("if cfg!(test) { panic!() }", "`#[cfg]`")]
#[case::allow("#[allow(dead_code)] fn f() { panic!() }", "`#[allow]`")]
#[case::inner_expect("#![expect(unused)]", "`#[expect]`")]
#[case::exported("#[no_mangle] fn f() { panic!() }", "`#[no_mangle]`")]
#[case::underscored_function("fn _f() { panic!() }", "`_f` starts with `_`")]
#[case::underscored_variable("let mut _report = check();", "`_report` starts with `_`")]
#[case::assigned_to_nothing("_ = check();", "throws a result away")]
#[case::dropped("drop(check());", "throws a result away")]
#[case::after_a_quote_character("let q = '\"'; #[test] fn f() {} // \"", "`#[test]`")]
fn a_block_cannot_silence_the_lints(#[case] code: &str, #[case] cause: &str) {
    assert_refused(&fenced("rust", code), "book/src/a.md:4", cause);
}

#[rstest]
#[case::indented("# A\n\n    panic!();\n", 3, "indented code block")]
#[case::unclosed("# A\n\n```text\nx\n\n# B\n", 3, "never closed")]
#[case::inside_html("<details>\n```rust\n\n</details>\n", 2, "blank line before it")]
#[case::pre("# A\n\n<pre>panic!()</pre>\n", 3, "never tested")]
#[case::typed_listing("# A\n\n```rust,ignore\npanic!();\n```\n", 4, "only `{{#include …}}`")]
#[case::missing_file("# A\n\n```rust\n{{#include gone.rs}}\n```\n", 4, "cannot include `gone.rs`")]
#[case::missing_anchor("# A\n\n{{#include SUMMARY.md:gone}}\n", 3, "no `ANCHOR: gone`")]
#[case::include_cycle("# A\n\n{{#include a.md}}\n", 3, "cycle")]
#[case::two_claims(&format!("# A\n{CLAIM}{CLAIM}"), 5, "already has it at line 2")]
#[case::two_lemmas(&format!("# A\n{LEMMA}{CLAIM}{LEMMA}"), 8, "`rust,claim,name=a` once")]
#[case::wrong_lemma(&format!("# A\n{CLAIM}{}", LEMMA.replace("claim,", "wrong,")), 5, "needs a `rust,claim,name=a`")]
#[case::bad_name(&format!("# A\n{}", LEMMA.replace("=a", "=A_1")), 2, "`A_1` cannot name a claim")]
#[case::named_example("# A\n```rust,name=a\n```\n", 2, "is refused")]
#[case::untitled_claim(CLAIM, 1, "`# ` heading")]
#[case::wrong_alone("# A\n```rust,wrong\nfn claim() {}\n```\n", 2, "needs a `rust,claim` block")]
#[case::claim_with_main("# A\n```rust,claim\nfn claim() {}\nfn main() {}\n```\n", 2, "`fn main`")]
fn a_faulty_chapter_is_refused(#[case] text: &str, #[case] line: usize, #[case] cause: &str) {
    assert_refused(&chapter(text), &format!("book/src/a.md:{line}"), cause);
}

#[test]
fn a_false_lemma_fails_under_its_own_id() {
    let code = "use stepbook::{lang::bool::*, prelude::*};
        fn claim(_: Semantics) -> Claim { for_all(terms(), |t, then| then.equal(t, &Term::True)) }";
    let Ran { code, stderr, .. } = run_last(&fenced("rust,claim,name=all-true", code));
    assert!(code == Some(101) && stderr.contains("a#all-true: refuted"), "{stderr}");
}

#[test]
fn a_listed_chapter_must_exist() {
    let scratch = chapter("# A\n");
    fs::remove_file(scratch.path("book/src/a.md")).unwrap();
    assert_refused(&scratch, "book/src/SUMMARY.md:3", "no such chapter");
}

#[test]
fn a_claim_chapter_needs_a_claim() {
    let scratch =
        Scratch::book(&[("l/index.md", "# L\n"), ("l/a.md", "# A\n"), ("m/a.md", "# A\n")]);
    scratch.write("src/lang/l/mod.rs", "");
    assert_refused(&scratch, "book/src/l/a.md:1", "must state its claim");
}

#[rstest]
#[case::undeclared("// mod table;")]
#[case::switched_off("#[cfg(any())]\nmod table;")]
fn a_listing_must_be_compiled(#[case] declaration: &str) {
    let scratch = fenced("rust,ignore", "{{#include ../../tests/cases/table.rs}}");
    scratch.write("tests/cases/table.rs", "#[test]\nfn row() {}\n");
    scratch.write("tests/cases/main.rs", declaration);
    assert_refused(&scratch, "book/src/a.md:4", "no `mod` leads to tests/cases/table.rs");
    scratch.write("tests/cases/main.rs", "use a::{b, c};\npub mod table;");
    assert_eq!(names(&scratch), [""; 0]);
}

#[rstest]
#[case::assertion("let x = 1;\n# let y = 2;\nassert_eq!(x, y);", 6, "Diff")]
#[case::type_error("let x: u8 = \"one\";", 4, "mismatched types")]
#[case::uncalled("fn f() { panic!() }", 4, "never used")]
#[case::uncalled_pub("pub fn f() { panic!() }\nfn main() {}", 4, "never used")]
#[case::uncalled_closure("let f = || panic!();", 4, "unused variable")]
#[case::after_exit("std::process::exit(0);\npanic!();", 5, "unreachable")]
#[case::ignored_result("\"x\".parse::<u8>();", 4, "must be used")]
#[case::returned_error("\"x\".parse::<u8>()?;", 3, "InvalidDigit")]
fn a_wrong_block_fails_at_its_line(#[case] code: &str, #[case] line: usize, #[case] cause: &str) {
    assert_fails(&fenced("rust", code), line, cause);
}

#[test]
fn a_right_block_passes_with_a_deep_stack() {
    let code = "// #[test] and drop(x) are harmless here,\n\
                assert_ne!(\"and #[cfg] here\", r#\"\" let _ \"#);\n\
                fn depth(n: u32) -> u32 { match n { 0 => 0, _ => 1 + depth(n - 1) } }\n\
                assert_eq!(depth(1_000_000), 1_000_000);";
    let ran = run_last(&fenced("rust", code));
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
}

#[test]
fn included_code_runs_and_later_lines_keep_their_numbers() {
    let scratch = fenced("rust", "{{#include ../two.rs:two}}\nassert_eq!(two(), 3);");
    scratch.write(
        "book/two.rs",
        "no\n// ANCHOR: two\nfn two() -> u8 { // Two.\n    2\n}\n// ANCHOR_END: two\n",
    );
    assert_fails(&scratch, 5, "Diff");
    let watched = generate::watch::paths(&Book::scan(&scratch.path("book")));
    assert!(watched.contains(&scratch.path("book/two.rs").canonicalize().unwrap()));
}

#[test]
fn a_fence_in_a_list_in_a_quote_runs() {
    assert_fails(
        &chapter("> 1. One\n>\n>    ```rust\n>    assert!(1 > 2, \"ran\");\n>    ```\n"),
        4,
        "ran",
    );
}

const ACCENTED: &str = "```rust\r\nlet s = \"é\";\r\nassert_eq!(s, \"\\u{e9}\");\r\n```";

#[rstest]
#[case::utf8_with_mark(format!("\u{feff}{ACCENTED}").into_bytes())]
#[case::utf16_with_mark(format!("\u{feff}{ACCENTED}").encode_utf16().flat_map(u16::to_le_bytes).collect())]
#[case::utf16_little_endian(ACCENTED.encode_utf16().flat_map(u16::to_le_bytes).collect())]
#[case::utf16_big_endian(ACCENTED.encode_utf16().flat_map(u16::to_be_bytes).collect())]
#[case::windows_1252(ACCENTED.chars().map(|c| c as u8).collect())]
fn a_fence_on_the_first_line_is_seen_in_any_encoding(#[case] bytes: Vec<u8>) {
    let scratch = chapter("");
    scratch.write("book/src/a.md", bytes);
    assert_eq!(names(&scratch), ["a::line_1"]);
    let staged = scratch.read("out/blocks/0/book/src/a.md");
    assert_eq!(staged.lines().nth(1), Some("let s = \"é\";"));
}

#[test]
fn names_lead_to_the_chapter_and_never_collide() {
    let block = "```rust\nassert!(true);\n```\n";
    let paths = ["bool/ends.md", "arith/ends.md", "a-b.md", "a_b.md", "type.md", "1 Été.md"];
    let scratch = Scratch::book(&paths.map(|path| (path, block)));
    scratch.write("README.md", format!("# Read me\n{block}"));
    let expected = [
        "bool::ends::line_1",
        "arith::ends::line_1",
        "a_b::line_1",
        "a_b::line_1_2",
        "type_::line_1",
        "chapter_1_été::line_1",
        "readme::line_2",
    ];
    assert_eq!(names(&scratch), expected);
}

#[test]
fn unchanged_files_are_not_written_again() {
    let scratch = fenced("rust", "assert!(true);");
    let files = ["out/book_tests.rs", "out/claims.rs", "out/blocks/0/book/src/a.md"];
    let times = || {
        generated(&scratch);
        files.map(|file| fs::metadata(scratch.path(file)).unwrap().modified().unwrap())
    };
    assert_eq!(times(), times());
}

/// A chapter whose claim, on line 3, is that every expression meets `conclusion`.
fn claiming(tag: &str, conclusion: &str, more: &str) -> Scratch {
    let imports = "use stepbook::lang::expr::{Semantics, expressions};\nuse stepbook::prelude::*;";
    chapter(&format!("# A\n\n```{tag}\n{imports}\n{}\n```\n{more}", claim(conclusion)))
}

fn claim(conclusion: &str) -> String {
    format!(
        "fn claim(expr: Semantics) -> Claim {{ \
         for_all(expressions(), move |e, then| then.holds({conclusion}, \"it is so\")) }}"
    )
}

const TRUE: &str = "!expr.step.is_stuck(e) || expr.step.run(e).outcome == Outcome::Stuck";
const FALSE: &str = "!expr.step.is_stuck(e)";

#[rstest]
#[case::false_claim("rust,claim", FALSE, 3, "refuted")]
#[case::true_claim_said_to_be_false("rust,claim,refuted", TRUE, 3, "holds")]
#[case::false_claim_never_called("rust", FALSE, 6, "`claim` is never used")]
fn a_claim_is_checked_though_its_block_never_calls_it(
    #[case] tag: &str,
    #[case] conclusion: &str,
    #[case] line: usize,
    #[case] cause: &str,
) {
    assert_fails(&claiming(tag, conclusion, ""), line, cause);
}

#[test]
fn a_claim_cannot_be_called_and_dropped() {
    let code = format!(
        "use stepbook::{{lang::expr::*, prelude::*}};\n{}\nclaim(Semantics::standard());",
        claim(FALSE)
    );
    assert_fails(&fenced("rust", &code), 6, "must be used");
}

#[test]
fn a_wrong_definition_must_be_refuted() {
    let wrong = |conclusion| format!("```rust,wrong\n{}\n```\n", claim(conclusion));
    assert_fails(&claiming("rust,claim", TRUE, &wrong(TRUE)), 8, "holds");
    let ran = run_last(&claiming("rust,claim", TRUE, &wrong(FALSE)));
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
}
