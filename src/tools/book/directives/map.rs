//! `{{#map}}`: which claim's proof uses which, as the proofs' own links tell it.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use pulldown_cmark::{Event, HeadingLevel, Parser, Tag, TagEnd};

use crate::book::{Page, links};
use crate::diagram::{Diagram, Edge, Look, Node};
use stepbook_chapters::source::markdown::CHAPTER;
use stepbook_chapters::source::{Chapter, Kind};

/// The map of the language whose folder holds the page.
#[derive(clap::Args)]
pub struct Args {}

/// A claim, and a claim whose proof uses it, by their positions in the book.
type Use = (usize, usize);

impl Args {
    pub fn expand(self, page: &Page) -> Result<String> {
        let language = page.language().context("this belongs in a language's folder")?;
        let claims: Vec<&Chapter> = page.chapters().filter(|c| c.claim().is_some()).collect();
        let is_own = |&claim: &usize| folder(claims[claim]) == language;
        let own: Vec<usize> = (0..claims.len()).filter(is_own).collect();
        ensure!(!own.is_empty(), "{language} has no claims to map");

        let mut uses = BTreeSet::new();
        for &user in &own {
            for url in proof_links(&claims[user].text) {
                let target = links::chapter(claims[user].id(), &url);
                let used = claims.iter().position(|claim| Some(claim.id()) == target.as_deref());
                uses.extend(used.filter(|&used| used != user).map(|used| (used, user)));
            }
        }
        let pictures = groups(&own, &uses).into_iter().map(|group| {
            let nodes = group.iter().map(|&claim| node(claims[claim], page)).collect();
            diagram(nodes, &group, &uses).html_of_titles()
        });
        let pictures: String = pictures.collect();

        let mut caption = String::from(match uses.is_empty() {
            true => "No proof here uses another chapter's claim.",
            false => "An arrow leads from a claim to a proof that uses it.",
        });
        if uses.iter().any(|(used, _)| !is_own(used)) {
            caption += " A name in brackets is that of another language.";
        }
        if own.iter().any(|&claim| is_false(claims[claim])) {
            caption += " A dashed box is a chapter that refutes its claim.";
        }
        Ok(format!("<div class=\"map\">{pictures}</div><p class=\"caption\">{caption}</p>"))
    }
}

fn folder(chapter: &Chapter) -> &str {
    chapter.path.split_once('/').map_or("", |(folder, _)| folder)
}

fn is_false(chapter: &Chapter) -> bool {
    chapter.claim().is_some_and(|claim| claim.kind != Kind::Claim)
}

/// The links of each section whose heading starts with "Proof", up to its last ∎ if it has one.
/// What follows that is a remark, and so is a note.
fn proof_links(markdown: &str) -> Vec<String> {
    let mut sections = vec![Section::default()];
    let (mut in_heading, mut quotes) = (false, Vec::new());
    for event in Parser::new_ext(markdown, CHAPTER) {
        let last = sections.len() - 1;
        let section = &mut sections[last];
        match event {
            Event::Start(Tag::Heading { level, .. }) if level <= HeadingLevel::H2 => {
                sections.push(Section::default());
                in_heading = true;
            }
            Event::End(TagEnd::Heading(_)) => in_heading = false,
            Event::Start(Tag::BlockQuote(note)) => quotes.push(note),
            Event::End(TagEnd::BlockQuote(_)) => quotes.truncate(quotes.len() - 1),
            Event::Text(text) if in_heading => section.heading += &text,
            Event::Text(text) if text.contains('∎') => section.end = Some(section.links.len()),
            Event::Start(Tag::Link { dest_url, .. }) if quotes.iter().all(Option::is_none) => {
                section.links.push(dest_url.to_string());
            }
            _ => {}
        }
    }
    let proofs = sections.into_iter().filter(|section| section.heading.starts_with("Proof"));
    proofs.flat_map(|proof| proof.links.into_iter().take(proof.end.unwrap_or(usize::MAX))).collect()
}

#[derive(Default)]
struct Section {
    heading: String,
    links: Vec<String>,
    /// How many of the links precede the last ∎.
    end: Option<usize>,
}

/// The claims that arrows join, largest group first. Each is a picture of its own, so that a narrow
/// page can stack them.
fn groups(own: &[usize], uses: &BTreeSet<Use>) -> Vec<Vec<usize>> {
    let mut groups: Vec<BTreeSet<usize>> = own.iter().map(|&claim| [claim].into()).collect();
    for &(used, user) in uses {
        let joined = groups.extract_if(.., |group| group.contains(&used) || group.contains(&user));
        let joined = joined.flatten().chain([used]).collect();
        groups.push(joined);
    }
    groups.sort_by_key(|group| (std::cmp::Reverse(group.len()), group.first().copied()));
    groups.into_iter().map(Vec::from_iter).collect()
}

fn node(claim: &Chapter, page: &Page) -> Node {
    let title = claim.title.as_deref().unwrap_or(claim.id());
    let (label, link) = match claim.id().split_once('/') {
        Some((folder, name)) if page.id().rsplit_once('/').map(|id| id.0) == Some(folder) => {
            (title.to_owned(), format!("{name}.html"))
        }
        Some((folder, _)) if Some(folder) != page.language() => {
            (format!("{title} ({folder})"), format!("{}{}.html", page.root(), claim.id()))
        }
        _ => (title.to_owned(), format!("{}{}.html", page.root(), claim.id())),
    };
    Node { label, link: Some(link), look: if is_false(claim) { Look::Bad } else { Look::Plain } }
}

fn diagram(nodes: Vec<Node>, group: &[usize], uses: &BTreeSet<Use>) -> Diagram {
    let edge = |(used, user): &'_ Use| {
        let (from, to) = (group.binary_search(used).ok()?, group.binary_search(user).ok()?);
        Some(Edge { from, to, label: None })
    };
    let edges: Vec<Edge> = uses.iter().filter_map(edge).collect();
    let said =
        |edge: &Edge| format!("“{}” uses “{}”.", nodes[edge.to].label, nodes[edge.from].label);
    let title = match edges.is_empty() {
        true => nodes[0].label.clone(),
        false => edges.iter().map(said).collect::<Vec<_>>().join(" "),
    };
    Diagram { title, nodes, edges }
}
