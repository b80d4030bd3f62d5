//! A diagram as SVG, in a file of its own or in a page.

use super::layout::{Placed, place};
use super::{Diagram, Look, Node};
use layout::core::geometry::Point;
use stepbook_core::render::html::escape;

const NODE_FONT: Font = Font { size: 14.0, columns: 60, padding: Point { x: 20.0, y: 12.0 } };
const TITLE_FONT: Font = Font { size: 12.5, columns: 17, padding: Point { x: 12.0, y: 14.0 } };
const EDGE_FONT: Font = Font { size: 11.0, columns: 18, padding: Point { x: 4.0, y: 4.0 } };
const MARGIN: f64 = 6.0;
const ARROWHEAD: f64 = 8.0;
/// How far an edge from a node to itself swings out.
const LOOP: f64 = 24.0;

impl Diagram {
    /// An SVG file, black on white.
    pub fn svg(&self) -> String {
        self.picture(NODE_FONT, "#fff", |_| "color:#000;background:#fff".to_owned()) + "\n"
    }

    /// A block of HTML in the page's own colours. It shrinks a little to fit, and then scrolls.
    pub fn html(&self) -> String {
        self.block(NODE_FONT)
    }

    /// The same in narrow boxes, for labels that are words and not terms.
    pub fn html_of_titles(&self) -> String {
        self.block(TITLE_FONT)
    }

    fn block(&self, font: Font) -> String {
        let fit = |width| format!("max-width:100%;min-width:{:.0}px;height:auto", 0.75 * width);
        let picture = self.picture(font, "var(--bg)", fit).replace('\n', " ");
        let style = "margin-block:1.2em;overflow:auto hidden;text-align:center";
        format!("<div class=\"diagram\" tabindex=\"0\" style=\"{style}\">{picture}</div>")
    }

    fn picture(&self, font: Font, paper: &str, style: impl Fn(f64) -> String) -> String {
        let nodes: Vec<Text> = self.nodes.iter().map(|node| font.set(&node.label)).collect();
        let labels = self.edges.iter().map(|edge| edge.label.as_deref().unwrap_or_default());
        let labels: Vec<Text> = labels.map(|label| EDGE_FONT.set(label)).collect();
        let sizes = |texts: &[Text]| texts.iter().map(|text| text.size).collect::<Vec<_>>();
        let Placed { centres, routes, labels: spots } =
            place(self, &sizes(&nodes), &sizes(&labels));

        let inside = centres.first().copied().unwrap_or(Point::zero());
        let mut canvas = Canvas { paper, elements: String::new(), least: inside, most: inside };
        let boxed = |node: usize| (centres[node], nodes[node].size);
        for (edge, route) in self.edges.iter().zip(&routes) {
            if edge.from == edge.to {
                canvas.self_loop(boxed(edge.from));
            } else {
                canvas.arrow(boxed(edge.from), route, boxed(edge.to));
            }
        }
        for ((edge, text), spot) in self.edges.iter().zip(&labels).zip(spots) {
            let (centre, size) = boxed(edge.from);
            let beside = Point::new(centre.x + (size.x + text.size.x) / 2.0 + LOOP, centre.y);
            if edge.label.is_some() {
                canvas.label(text, spot.unwrap_or(beside));
            }
        }
        for ((node, text), &centre) in self.nodes.iter().zip(&nodes).zip(&centres) {
            canvas.node(node, text, centre);
        }

        let corner = canvas.least.sub(Point::splat(MARGIN));
        let Point { x: width, y: height } = canvas.most.sub(corner).add(Point::splat(MARGIN));
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
             viewBox=\"{:.0} {:.0} {width:.0} {height:.0}\" style=\"{}\" font-family=\"monospace\" \
             text-anchor=\"middle\" fill=\"currentColor\">\n<title>{}</title>\n{}</svg>",
            corner.x,
            corner.y,
            style(width),
            escape(&self.title),
            canvas.elements,
        )
    }
}

/// Text is monospaced, so that its size is known without the font at hand.
#[derive(Clone, Copy)]
struct Font {
    size: f64,
    columns: usize,
    padding: Point,
}

struct Text {
    font: Font,
    lines: Vec<String>,
    /// With the padding.
    size: Point,
}

impl Font {
    fn line_height(self) -> f64 {
        1.25 * self.size
    }

    /// Breaks lines after a space where it can.
    fn set(self, text: &str) -> Text {
        let characters: Vec<char> = text.chars().collect();
        let (mut rest, mut lines) = (&characters[..], Vec::new());
        while rest.len() > self.columns {
            let space = rest[..self.columns].iter().rposition(|&c| c == ' ');
            let (line, more) = rest.split_at(space.map_or(self.columns, |space| space + 1));
            lines.push(line);
            rest = more;
        }
        lines.push(rest);
        let widest = lines.iter().map(|line| line.len()).max().unwrap_or(0);
        let size =
            Point::new(0.61 * self.size * widest as f64, self.line_height() * lines.len() as f64);
        let lines = lines.into_iter().map(String::from_iter).collect();
        Text { font: self, lines, size: size.add(self.padding) }
    }
}

/// The centre and the size of a box.
type Frame = (Point, Point);

/// What has been drawn, and the corners of the rectangle around it.
struct Canvas<'a> {
    paper: &'a str,
    elements: String,
    least: Point,
    most: Point,
}

impl Canvas<'_> {
    /// The coordinates of a point, which the picture grows to include.
    fn at(&mut self, point: Point) -> String {
        self.least = Point::new(self.least.x.min(point.x), self.least.y.min(point.y));
        self.most = Point::new(self.most.x.max(point.x), self.most.y.max(point.y));
        format!("{:.1} {:.1}", point.x, point.y)
    }

    fn node(&mut self, node: &Node, text: &Text, centre: Point) {
        let colour = node.look.colour().unwrap_or("currentColor");
        let line = match node.look {
            Look::Plain => "",
            Look::Good => " stroke-width=\"2.5\"",
            Look::Bad => " stroke-width=\"1.5\" stroke-dasharray=\"5 3\"",
        };
        let shape = self.boxed(text, centre, &format!(" rx=\"5\" stroke=\"{colour}\"{line}"));
        self.elements += &match &node.link {
            Some(link) => format!("<a class=\"node\" href=\"{}\">{shape}</a>\n", escape(link)),
            None => format!("<g class=\"node\">{shape}</g>\n"),
        };
    }

    fn label(&mut self, text: &Text, centre: Point) {
        let shape = self.boxed(text, centre, "");
        self.elements += &format!("<g class=\"edge-label\">{shape}</g>\n");
    }

    fn boxed(&mut self, text: &Text, centre: Point, border: &str) -> String {
        let Text { font, lines, size } = text;
        let corner = centre.sub(size.scale(0.5));
        self.at(corner);
        self.at(corner.add(*size));
        let first = corner.y + font.padding.y / 2.0 + 0.95 * font.size;
        let line = |(number, line): (usize, &String)| {
            let y = first + number as f64 * font.line_height();
            format!("<tspan x=\"{:.1}\" y=\"{y:.1}\">{}</tspan>", centre.x, escape(line))
        };
        format!(
            "<rect x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\" \
             style=\"fill:{}\"{border}/><text font-size=\"{}\">{}</text>",
            corner.x,
            corner.y,
            size.x,
            size.y,
            self.paper,
            font.size,
            lines.iter().enumerate().map(line).collect::<String>(),
        )
    }

    /// Curves that are upright at each point of the route.
    fn arrow(&mut self, from: Frame, route: &[Point], to: Frame) {
        let mut last = port(from, *route.first().unwrap_or(&to.0));
        let tip = port(to, *route.last().unwrap_or(&from.0));
        let heading = Point::new(0.0, (to.0.y - from.0.y).signum());
        let mut path = format!("M{}", self.at(last));
        for &next in route.iter().chain([&tip.sub(heading.scale(ARROWHEAD))]) {
            let middle = (last.y + next.y) / 2.0;
            path += &self.curve([Point::new(last.x, middle), Point::new(next.x, middle), next]);
            last = next;
        }
        self.edge(&path, tip, heading);
    }

    fn self_loop(&mut self, (centre, size): Frame) {
        let right = |x, y| centre.add(Point::new(size.x / 2.0 + x, y));
        let curve = self.curve([right(LOOP, -14.0), right(LOOP + 4.0, 9.0), right(ARROWHEAD, 7.0)]);
        let path = format!("M{}{curve}", self.at(right(0.0, -7.0)));
        self.edge(&path, right(0.0, 7.0), Point::new(-1.0, 0.0));
    }

    fn curve(&mut self, points: [Point; 3]) -> String {
        format!(" C{}", points.map(|point| self.at(point)).join(" "))
    }

    /// The head is drawn out in full: a marker would need an id that is unique in the page.
    fn edge(&mut self, path: &str, tip: Point, heading: Point) {
        let base = tip.sub(heading.scale(ARROWHEAD));
        let side = Point::new(heading.y, heading.x).scale(0.45 * ARROWHEAD);
        let head = [tip, base.add(side), base.sub(side)].map(|point| self.at(point)).join(" ");
        self.elements += &format!(
            "<g class=\"edge\" opacity=\"0.75\"><path d=\"{path}\" fill=\"none\" \
             stroke=\"currentColor\"/><polygon points=\"{head}\"/></g>\n"
        );
    }
}

/// Where an edge meets the top or the bottom of a box. Edges that lead apart meet it apart.
fn port((centre, size): Frame, towards: Point) -> Point {
    let Point { x, y } = towards.sub(centre);
    let reach = size.x / 2.0 - 5.0;
    centre.add(Point::new(reach * x / (x.abs() + 2.0 * reach), y.signum() * size.y / 2.0))
}
