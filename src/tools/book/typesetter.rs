//! Replaces the directives, formulas and rule names of one chapter by HTML.

use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};

use math_core::MathDisplay;
use pulldown_cmark::{BrokenLink, Event, LinkType, Parser, Tag, TagEnd};

use super::calls::{self, Call, hide};
use super::finished::Finished;
use super::math::Math;
use super::proofs::{self, Proofs};
use super::{Page, directives, exercise, html, links, quiz};
use stepbook_chapters::source::markdown::CHAPTER;
use stepbook_chapters::source::{Book, Chapter, Problem};

/// Typesets `chapter`.
pub fn typeset(book: &Book, chapter: &Chapter, math: &Math) -> Finished {
    let page = Page::new(book, chapter);
    let proofs = Proofs::read(page, chapter);
    let edits = proofs.edits();
    let finished = Finished { problems: proofs.faults, ..Finished::default() };
    let mut typesetter = Typesetter { chapter, page, math, edits, finished };
    // The arguments of a directive are not Markdown, so the parser sees filler in their place.
    let mut prose = chapter.text.clone();
    let mut quizzes = Vec::new();
    for call in calls::find(&chapter.text) {
        hide(&mut prose, &call.range);
        match call.words.as_deref() {
            Ok([name, arguments @ ..]) if name == quiz::NAME => {
                quizzes.push((arguments.to_vec(), call))
            }
            Ok([name, ..]) if name == proofs::NAME => {}
            _ => match exercise::expand(book, chapter, &|part| typeset(book, part, math), &call) {
                Some(exercise) => typesetter.insert(call.range, exercise),
                None => typesetter.directive(call),
            },
        }
    }
    let quiz_edits = typesetter.quizzes(&quizzes, &mut prose);
    typesetter.prose(&prose);
    // Last, so that a choice's closing tags follow those of anything at its end.
    typesetter.edits.extend(quiz_edits);
    typesetter.finish()
}

struct Typesetter<'a> {
    chapter: &'a Chapter,
    page: Page<'a>,
    math: &'a Math,
    edits: Vec<(Range<usize>, String)>,
    finished: Finished,
}

impl Typesetter<'_> {
    fn directive(&mut self, Call { range, margin, words }: Call) {
        let expanded = words.map_err(str::to_owned).and_then(|words| {
            let expand = AssertUnwindSafe(|| directives::expand(&words, &self.page));
            let result =
                panic::catch_unwind(expand).map_err(|_| format!("`{}` panicked", words[0]))?;
            result.map_err(|error| format!("{error:#}"))
        });
        match expanded {
            Ok(expanded) => {
                self.html_links(range.start, &expanded);
                // A blank line ends the HTML block, so that what follows is Markdown again.
                self.edits.push((range, format!("{}\n{margin}", html::block(&expanded))));
            }
            Err(cause) => self.complain(range.start, cause),
        }
    }

    fn insert(&mut self, range: Range<usize>, part: Finished) {
        let line = self.chapter.line_at(range.start);
        self.finished.links.extend(part.links.into_iter().map(|(_, url)| (line, url)));
        self.finished.problems.extend(part.problems);
        self.edits.push((range, part.markdown));
    }

    fn quizzes(
        &mut self,
        quizzes: &[(Vec<String>, Call)],
        prose: &mut String,
    ) -> Vec<(Range<usize>, String)> {
        let mut edits = Vec::new();
        for (position, (arguments, call)) in quizzes.iter().enumerate() {
            let end = quizzes.get(position + 1).map_or(prose.len(), |(_, next)| next.range.start);
            match quiz::read(call, arguments, &prose[..end]) {
                Ok(quiz) => {
                    quiz.terms.iter().for_each(|term| hide(prose, term));
                    edits.extend(quiz.edits);
                }
                Err((offset, cause)) => self.complain(offset, cause),
            }
        }
        edits
    }

    fn prose(&mut self, prose: &str) {
        let chapter = self.chapter;
        let page = self.page;
        // Brackets around anything but a reference or a rule's name are only brackets.
        let undefined = |link: BrokenLink<'_>| {
            let name = &*link.reference;
            let is_meant = link.link_type != LinkType::Shortcut
                || name.starts_with('^')
                || looks_like_a_rule(name)
                || directives::rule_link(name, &page).is_some();
            is_meant.then(|| (name.to_owned().into(), "".into()))
        };
        let mut in_code = false;
        let parser = Parser::new_with_broken_link_callback(prose, CHAPTER, Some(undefined));
        for (event, range) in parser.into_offset_iter() {
            match event {
                Event::Start(Tag::CodeBlock(_)) => in_code = true,
                Event::End(TagEnd::CodeBlock) => in_code = false,
                Event::InlineMath(tex) => self.formula(range, &tex, MathDisplay::Inline),
                Event::DisplayMath(tex) => self.formula(range, &tex, MathDisplay::Block),
                Event::Text(_) if !in_code => {
                    self.stray_dollars(prose, range.clone());
                    self.end_of_proof(prose, range);
                }
                Event::Code(code) => self.keep_short_code_whole(prose, range, &code),
                Event::Start(Tag::HtmlBlock) => self.html_block(prose, range),
                Event::InlineHtml(raw) => self.html_links(range.start, &raw),
                Event::Start(
                    Tag::Link { link_type, dest_url, .. } | Tag::Image { link_type, dest_url, .. },
                ) => match link_type {
                    LinkType::ShortcutUnknown
                    | LinkType::CollapsedUnknown
                    | LinkType::ReferenceUnknown => {
                        self.rule_name(range, &dest_url);
                    }
                    LinkType::Email => {}
                    _ => self
                        .finished
                        .links
                        .push((chapter.line_at(range.start), dest_url.to_string())),
                },
                _ => {}
            }
        }
    }

    /// Markdown does not look inside an HTML block, but a `<summary>` may well hold a formula.
    fn html_block(&mut self, prose: &str, range: Range<usize>) {
        let block = &prose[range.clone()];
        self.html_links(range.start, block);
        if ["<!--", "<script", "<style", "<code"].iter().any(|verbatim| block.contains(verbatim)) {
            return;
        }
        let mut rest = range.start;
        while let Some(start) = prose[rest..range.end].find('$').map(|offset| rest + offset) {
            let (mark, display) = match prose[start..].starts_with("$$") {
                true => ("$$", MathDisplay::Block),
                false => ("$", MathDisplay::Inline),
            };
            let Some((tex, _)) = prose[start + mark.len()..range.end].split_once(mark) else {
                return self
                    .complain(start, "this `$` is never closed; in HTML a dollar sign is `&#36;`");
            };
            rest = start + tex.len() + 2 * mark.len();
            self.formula(start..rest, tex, display);
        }
    }

    fn formula(&mut self, range: Range<usize>, tex: &str, display: MathDisplay) {
        let mathml = match self.math.convert(tex, display) {
            Ok(mathml) => html::inline(&mathml),
            Err(bad) => {
                let lines = self.chapter.text[range.clone()].split_inclusive('\n');
                let skipped: usize = lines.take(bad.lines_before).map(str::len).sum();
                return self.complain(range.start + skipped, bad.cause);
            }
        };
        if display == MathDisplay::Block {
            return self
                .edits
                .push((range, format!("<span class=\"display-math\">{mathml}</span>")));
        }
        // A browser would otherwise break the line between a formula and its punctuation.
        let (before, after) = (&self.chapter.text[..range.start], &self.chapter.text[range.end..]);
        let opening = if before.ends_with('(') && !before.ends_with("\\(") { "(" } else { "" };
        let closing =
            &after[..after.len() - after.trim_start_matches(['.', ',', ';', ':', ')', '?']).len()];
        let glued = format!("<span class=\"inline-math\">{opening}{mathml}{closing}</span>");
        self.edits.push((range.start - opening.len()..range.end + closing.len(), glued));
    }

    /// A formula that Markdown did not recognise would be printed as raw TeX.
    fn stray_dollars(&mut self, prose: &str, range: Range<usize>) {
        for (offset, _) in prose[range.clone()].match_indices('$') {
            if !prose[..range.start + offset].ends_with('\\') {
                let cause = "this `$` is not part of a formula: look for a space just inside `$…$`, an \
                             unmatched brace, a `|` in a table, or a line of the formula that is blank or \
                             starts with `+`, `-` or `>`; a dollar sign is written `\\$`";
                self.complain(range.start + offset, cause);
            }
        }
    }

    fn keep_short_code_whole(&mut self, prose: &str, range: Range<usize>, code: &str) {
        let may_name_a_link = prose[..range.start].ends_with('[');
        if code.contains([' ', '-']) && code.chars().count() <= 24 && !may_name_a_link {
            self.edits.push((range.start..range.start, "<span class=\"unbroken\">".to_owned()));
            self.edits.push((range.end..range.end, "</span>".to_owned()));
        }
    }

    fn end_of_proof(&mut self, prose: &str, range: Range<usize>) {
        const MARK: &str = " ∎";
        if prose[range.clone()].ends_with(MARK) && prose[range.end..].starts_with('\n') {
            let marked = format!("<span class=\"qed\">{MARK}</span>");
            self.edits.push((range.end - MARK.len()..range.end, marked));
        }
    }

    fn rule_name(&mut self, range: Range<usize>, name: &str) {
        let written = &self.chapter.text[range.clone()];
        match directives::rule_link(name, &self.page).filter(|_| written.starts_with('[')) {
            Some(url) => {
                let label_end = range.start + written.rfind("][").unwrap_or(written.len() - 1);
                let opening = format!("<a class=\"rule-name\" href=\"{}\">", html::escape(&url));
                self.edits.push((range.start..range.start + 1, opening));
                self.edits.push((label_end..range.end, "</a>".to_owned()));
                self.finished.links.push((self.chapter.line_at(range.start), url));
            }
            None if looks_like_a_rule(name) => {
                self.complain(
                    range.start,
                    format!("`[{name}]` names no rule and no link definition"),
                );
            }
            None => self.complain(range.start, format!("the reference `[{name}]` is not defined")),
        }
    }

    fn html_links(&mut self, offset: usize, raw: &str) {
        let line = self.chapter.line_at(offset);
        let urls = ["href", "src"].into_iter().flat_map(|name| html::attributes(raw, name));
        self.finished.links.extend(urls.map(|url| (line, url)));
    }

    fn complain(&mut self, offset: usize, cause: impl Into<String>) {
        self.finished.problems.push(Problem::new(
            &self.chapter.file,
            self.chapter.line_at(offset),
            cause,
        ));
    }

    fn finish(mut self) -> Finished {
        let mut markdown = String::new();
        let mut done = 0;
        self.edits.sort_by_key(|(range, _)| (range.start, range.end));
        for (range, replacement) in std::mem::take(&mut self.edits) {
            match self.chapter.text.get(done..range.start) {
                Some(kept) => markdown.extend([kept, &replacement]),
                None => self.complain(range.start, "a directive cannot stand inside a formula"),
            }
            done = done.max(range.end);
        }
        markdown += &self.chapter.text[done..];
        Finished { ids: links::ids(&markdown), markdown, ..self.finished }
    }
}

fn looks_like_a_rule(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
        && name.contains('-')
        && !name.contains(char::is_whitespace)
}
