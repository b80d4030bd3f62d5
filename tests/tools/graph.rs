//! The contract of `graph`, and of its directive.

use crate::support::{Scratch, stepbook};
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::LANGUAGES;
use stepbook::limits;

use stepbook_tools::diagram;

const DIAMOND: &str = "(1 + 2) * (3 - 4)";

fn graph(args: &[&str]) -> String {
    let ran = stepbook(&[&["graph"], args].concat());
    assert_eq!((ran.code, ran.stderr.as_str()), (Some(0), ""), "{args:?}");
    ran.stdout
}

/// `count` redexes, any of which may go first.
fn redexes(count: usize) -> String {
    vec!["(1 + 2)"; count].join(" * ")
}

/// What stands between each `open` and the next `close`.
fn between<'a>(text: &'a str, open: &str, close: &str) -> Vec<&'a str> {
    text.split(open).skip(1).map(|rest| rest.split(close).next().unwrap()).collect()
}

/// The text in each box, with its lines joined.
fn labels(svg: &str, class: &str) -> Vec<String> {
    let line = |tspan: &str| tspan.split_once('>').unwrap().1.to_owned();
    let label = |group| between(group, "<tspan", "</tspan>").into_iter().map(line).collect();
    between(svg, &format!("class=\"{class}\""), "</text>").into_iter().map(label).collect()
}

fn assert_boxes_are_apart_and_in_view(svg: &str) {
    let numbers = |text: &str| text.split(' ').map(|n| n.parse().unwrap()).collect::<Vec<f64>>();
    let view = numbers(between(svg, "viewBox=\"", "\"")[0]);
    let frame = |rect| {
        ["x", "y", "width", "height"]
            .map(|a| numbers(between(rect, &format!(" {a}=\""), "\"")[0])[0])
    };
    let boxes: Vec<[f64; 4]> = between(svg, "<rect", "/>").into_iter().map(frame).collect();
    for (position, a) in boxes.iter().enumerate() {
        let in_view = |i: usize| view[i] <= a[i] && a[i] + a[i + 2] <= view[i] + view[i + 2];
        assert!(in_view(0) && in_view(1), "{a:?} is outside {view:?}");
        for b in &boxes[..position] {
            let apart = |i: usize| a[i] + a[i + 2] <= b[i] || b[i] + b[i + 2] <= a[i];
            assert!(apart(0) || apart(1), "{a:?} overlaps {b:?}");
        }
    }
}

#[test]
fn a_diamond_in_dot() {
    let expected = r##"digraph {
  node [shape=box, style=rounded, fontname=monospace];
  n0 [label="(1 + 2) * (3 - 4)"];
  n1 [label="3 * (3 - 4)"];
  n2 [label="(1 + 2) * -1"];
  n3 [label="3 * -1"];
  n4 [label="-3", color="#3a9a5c", penwidth=2];
  n0 -> n1 [label="R-Left, R-Op"];
  n0 -> n2 [label="R-Right, R-Op"];
  n1 -> n3 [label="R-Right, R-Op"];
  n2 -> n3 [label="R-Left, R-Op"];
  n3 -> n4 [label="R-Op"];
}
"##;
    assert_eq!(graph(&["rewrite", DIAMOND, "--format", "dot"]), expected);
}

#[rstest]
#[case::diamond(&["rewrite", DIAMOND], &[DIAMOND, "3 * (3 - 4)", "(1 + 2) * -1", "3 * -1", "-3"], 5)]
#[case::value(&["rewrite", "-7"], &["-7"], 0)]
#[case::env(&["expr", "x + 1", "--env", "x=2"], &["x + 1", "2 + 1", "3"], 2)]
#[case::without(&["rewrite", DIAMOND, "--without", "R-Left"], &[DIAMOND, "(1 + 2) * -1"], 1)]
#[case::cycle(&["rewrite", "1 - 2", "--variant", "commute"], &["1 - 2", "-1", "2 - 1", "1"], 4)]
#[case::self_loop(&["rewrite", "1 + 1", "--variant", "commute"], &["1 + 1", "2"], 2)]
#[case::machine(&["machine", "3"], &["3 :: nil, nil", "nil, 3 :: nil"], 1)]
fn svg_has_each_state_once(#[case] args: &[&str], #[case] states: &[&str], #[case] steps: usize) {
    let svg = graph(args);
    assert!(svg.starts_with("<svg xmlns=") && svg.ends_with("</svg>\n"));
    assert_eq!(labels(&svg, "node"), states);
    assert_eq!(svg.matches("class=\"edge\"").count(), steps);
    assert_boxes_are_apart_and_in_view(&svg);
}

#[test]
fn a_diamond_is_symmetric() {
    let svg = graph(&["rewrite", DIAMOND]);
    let centre = |node| between(node, "<tspan x=\"", "\"")[0].parse::<f64>().unwrap();
    let x: Vec<f64> = between(&svg, "class=\"node\"", "</text>").into_iter().map(centre).collect();
    assert!(x[1] < x[0] && x[0] < x[2], "{x:?}");
    for middle in [(x[1] + x[2]) / 2.0, x[3], x[4]] {
        assert!((middle - x[0]).abs() < 2.0, "{x:?}");
    }
}

#[test]
fn a_stuck_term_is_marked() {
    assert!(graph(&["expr", "1 / 0"]).contains("stroke-dasharray"));
    assert!(graph(&["expr", "1 / 0", "--format", "dot"]).contains("dashed"));
    assert!(!graph(&["expr", "1 / 2"]).contains("stroke-dasharray"));
}

#[test]
fn an_arrow_names_each_derivation_of_its_step() {
    let svg = graph(&["rewrite", "(1 + 1) * (1 + 1)", "--variant", "commute"]);
    let expected = "R-Left, R-Commute or R-Right, R-Commute or R-Commute".to_owned();
    assert!(labels(&svg, "edge-label").contains(&expected));
}

#[test]
fn a_long_term_is_wrapped_and_whole() {
    let term = format!("{} + 1", "9".repeat(200));
    assert_eq!(labels(&graph(&["rewrite", &term]), "node")[0], term);
}

#[test]
fn every_language_and_variant_is_drawn() {
    for language in LANGUAGES {
        let mut drawn = 0;
        for choice in language.breakages().iter().filter(|choice| choice.variant.is_some()) {
            let opened = language.open(choice, language.checked_under).unwrap();
            for start in (3..=7).filter_map(|size| opened.sample(size, 1)) {
                let Ok(diagram) = diagram::reduction::to_draw(&start) else { continue };
                let svg = diagram.svg();
                assert_eq!(labels(&svg, "node").len(), start.graph(limits::STATES).states.len());
                assert_boxes_are_apart_and_in_view(&svg);
                drawn += 1;
            }
        }
        assert!(drawn > 0, "{}", language.name);
    }
}

#[rstest]
#[case::states_for_svg(redexes(7), &[], "more than 100 states")]
#[case::steps_for_svg("(1 + 2) * 3 * 4 - 5 * 6".into(), &["--variant", "commute"], "it has 436 steps")]
#[case::states_for_dot(redexes(12), &["--format", "dot"], "more than 1000 states")]
#[case::very_many_redexes(redexes(1000), &[], "too large")]
#[case::bad_term("1 +".into(), &[], "expected an expression")]
#[case::bad_format("1".into(), &["--format", "png"], "svg, dot")]
fn refuses(#[case] term: String, #[case] flags: &[&str], #[case] cause: &str) {
    let ran = stepbook(&[&["graph", "rewrite", &term], flags].concat());
    assert_eq!((ran.code, ran.stdout.as_str()), (Some(2), ""));
    assert!(ran.stderr.contains(cause), "{}", ran.stderr);
}

#[test]
fn dot_takes_what_is_too_large_for_svg() {
    // 2^7 sets of finished sums, and 2^6 - 1 more states once the products have begun.
    let dot = graph(&["rewrite", &redexes(7), "--format", "dot"]);
    assert_eq!(
        dot.lines().filter(|line| line.contains("[label") && !line.contains("->")).count(),
        191
    );
}

#[test]
fn text_stays_text() {
    use diagram::{Diagram, Edge, Look, Node};
    let text = || r#"<b>\N &lt; "q""#.to_owned();
    let diagram = Diagram {
        title: text(),
        nodes: vec![Node { label: text(), link: Some(text()), look: Look::Plain }],
        edges: vec![Edge { from: 0, to: 0, label: Some(text()) }],
    };
    for markup in [diagram.svg(), diagram.html()] {
        assert_eq!(markup.matches(r"&lt;b&gt;\N &amp;lt; &quot;q&quot;").count(), 4);
    }
    assert_eq!(diagram.dot().matches(r#""<b>\\N &amp;lt; \"q\"""#).count(), 3);
}

#[test]
fn the_directive_draws_in_the_colours_of_the_page() {
    let chapter = format!("# Diamond\n\n{{{{#graph rewrite \"{DIAMOND}\"}}}}\n");
    let scratch = Scratch::book(&[("index.md", &chapter)]);
    let ran = scratch.stepbook(&["book", "--out", "out"]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    let page = scratch.read("out/index.html");
    let picture = between(&page, "class=\"diagram\"", "</div>")[0];
    assert_eq!(labels(picture, "node").len(), 5);
    // mdBook lowers the case of attributes, and a browser restores it.
    assert!(picture.to_lowercase().contains("viewbox=") && picture.contains("var(--bg)"));
    assert!(!picture.contains("#000") && !picture.contains("#fff"));
}
