//! Collects the nodes and edges that the commands of a TikZ picture draw.

use super::automaton::{self, NodeArrow, Placed};
use super::options::{Options, Styles};
use super::path::{self, Node, Part, group};
use super::placement;
use crate::error::{Error, Result};
use crate::formats::draft::Draft;
use crate::formats::reading::Reading;
use crate::formats::source::Cursor;
use crate::formats::tex;
use indexmap::IndexMap;
use itertools::Itertools;

pub fn detect(text: &str) -> bool {
    let commands = text.lines().any(|line| line.trim_start().starts_with('\\'));
    commands
        && ["\\node", "tikzpicture", "\\tikz"]
            .iter()
            .any(|command| text.contains(command))
}

/// An edge between two places, as they are written. Its nodes may be declared later.
struct Edge<'a> {
    from: &'a str,
    to: &'a str,
    options: Options,
    labels: Vec<String>,
    at: Cursor<'a>,
}

/// An edge that still waits for its target.
struct Pending<'a> {
    edge: Edge<'a>,
    /// `edge` leaves the current place as it is. After `to` or `--`, the target is the current one.
    keeps_place: bool,
}

struct Picture<'a> {
    draft: Draft<'a>,
    styles: Styles,
    /// The options of the picture and of its scopes, which apply to all that follows.
    options: Options,
    nodes: IndexMap<String, Placed<'a>>,
    edges: Vec<Edge<'a>>,
}

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let text = &super::macros::expand(tex::without_comments(text))?;
    let mut picture = Picture {
        draft: Draft::new(flipped),
        styles: Styles::default(),
        options: Options::default(),
        nodes: IndexMap::new(),
        edges: Vec::new(),
    };
    picture.commands(Cursor::new(text))?;
    let arrows = picture.arrows()?;
    automaton::read(picture.draft, &picture.nodes, arrows)
}

/// Reads the argument that comes next if it starts with the bracket `open`, and else gives "".
fn argument<'a>(cursor: &mut Cursor<'a>, open: char) -> Result<&'a str> {
    cursor.take_while(|c| c.is_whitespace() || "+=".contains(c));
    if cursor.peek() == Some(open) {
        group(cursor)
    } else {
        Ok("")
    }
}

impl<'a> Picture<'a> {
    fn commands(&mut self, mut cursor: Cursor<'a>) -> Result<()> {
        let mut open = false;
        let mut done = false;
        while !cursor.rest.is_empty() {
            cursor.take_while(|c| c != '\\');
            let start = cursor;
            cursor.take_char();
            match cursor.take_while(|c| c.is_ascii_alphabetic()) {
                command @ ("node" | "coordinate") => {
                    let node = path::node(&mut cursor, command == "node")?;
                    let name = self.add_node(&node, start);
                    self.path(&mut cursor, name)?;
                }
                "path" | "draw" => self.path(&mut cursor, None)?,
                "tikzset" => self.set(argument(&mut cursor, '{')?),
                "tikz" => self.set(argument(&mut cursor, '[')?),
                "tikzstyle" => {
                    let name = argument(&mut cursor, '{')?;
                    self.styles.define(name, argument(&mut cursor, '[')?);
                }
                "begin" => match argument(&mut cursor, '{')? {
                    "tikzpicture" if done => {
                        return Err(
                            start.syntax_error("A second picture starts here. Open one at a time.")
                        );
                    }
                    name @ ("tikzpicture" | "scope") => {
                        open |= name == "tikzpicture";
                        self.set(argument(&mut cursor, '[')?);
                    }
                    _ => {}
                },
                "end" if argument(&mut cursor, '{')? == "tikzpicture" => {
                    open = false;
                    done = true;
                }
                command @ ("foreach" | "matrix" | "graph" | "ifnum" | "iffalse") if !done => {
                    return Err(start.locate(Error::unsupported(format!(
                        "Statewalk does not run TeX, so it cannot read \\{command}. \
                         Write the nodes and edges out."
                    ))));
                }
                "" => {
                    cursor.take_char();
                }
                _ => {}
            }
        }
        if open {
            Err(cursor.expected("\\end{tikzpicture}"))
        } else {
            Ok(())
        }
    }

    fn set(&mut self, options: &str) {
        self.options = self.options.followed_by(&self.styles.expand(options));
    }

    /// Gives the text that the TeX shows, and warns if it has a command that is not known.
    fn plain(&mut self, tex: &str) -> String {
        let shown = tex::plain(tex);
        let text = shown.text;
        if let Some(command) = shown.unknown_command {
            self.draft.warn(format!(
                "The command {command} is not known, and its text was read as “{text}”."
            ));
        }
        text
    }

    fn add_node(&mut self, node: &Node<'a>, at: Cursor<'a>) -> Option<&'a str> {
        let options = self
            .options
            .followed_by(&self.styles.expand(&format!("every node,{}", node.options)));
        let find = |name: &str| self.nodes.get(self.resolve(name)?)?.position;
        let position = placement::position(node.at, &options, find);
        let id = node
            .name
            .or(options.get("name"))
            .map_or_else(|| format!("\\{}", self.nodes.len()), str::to_owned);
        let text = self.plain(node.text).split('\n').map(str::trim).join(" ");
        let placed = Placed {
            options,
            text,
            position,
            at,
        };
        if self.nodes.insert(id.clone(), placed).is_some() {
            self.draft.warn(format!(
                "Two nodes are called ({id}), and the later one was taken."
            ));
        }
        node.name
    }

    /// Gives the name of the node that a place such as `q0` or `q0.north` is on.
    fn resolve<'p>(&self, place: &'p str) -> Option<&'p str> {
        if self.nodes.contains_key(place) {
            return Some(place);
        }
        let (name, _anchor) = place.rsplit_once('.')?;
        self.nodes.contains_key(name).then_some(name)
    }

    /// Reads a path up to its semicolon. `current` is the place at which it starts, if it has one.
    fn path(&mut self, cursor: &mut Cursor<'a>, mut current: Option<&'a str>) -> Result<()> {
        let mut shared = self.options.clone();
        let mut pending: Option<Pending> = None;
        let mut edge_just_ended = false;
        let mut awaits_control_point = false;
        loop {
            cursor.skip_whitespace();
            let at = *cursor;
            match path::next(cursor)? {
                None if pending.is_some() => {
                    return Err(at.syntax_error("This edge has no target."));
                }
                None => return Ok(()),
                Some(Part::Options(text)) => {
                    let options = match &mut pending {
                        Some(pending) => &mut pending.edge.options,
                        None => &mut shared,
                    };
                    *options = options.followed_by(&self.styles.expand(text));
                }
                Some(Part::Control) => awaits_control_point = true,
                Some(Part::Edge | Part::Line) if pending.is_some() => {}
                Some(part @ (Part::Edge | Part::Line)) => {
                    let from =
                        current.ok_or_else(|| at.syntax_error("This edge has no source."))?;
                    let edge = Edge {
                        from,
                        to: from,
                        options: shared.clone(),
                        labels: Vec::new(),
                        at,
                    };
                    let keeps_place = matches!(part, Part::Edge);
                    pending = Some(Pending { edge, keeps_place });
                }
                Some(Part::Node(mut node)) => {
                    let is_on_edge = pending.is_some() || edge_just_ended;
                    if is_on_edge && !Options::parse(&node.options).has("state") {
                        self.add_label(node.text, pending.as_mut());
                    } else {
                        node.at = node.at.or(current);
                        self.add_node(&node, at);
                    }
                }
                Some(Part::Place(_)) if awaits_control_point => awaits_control_point = false,
                Some(Part::Place(place)) => {
                    edge_just_ended = pending.is_some();
                    current = match pending.take() {
                        Some(pending) => Some(self.end_edge(pending, place)),
                        None => Some(place),
                    };
                }
            }
        }
    }

    /// Puts a label on the pending edge, or else on the edge that has just ended.
    fn add_label(&mut self, tex: &str, pending: Option<&mut Pending>) {
        let label = self.plain(tex);
        if let Some(pending) = pending {
            pending.edge.labels.push(label);
        } else if let Some(edge) = self.edges.last_mut() {
            edge.labels.push(label);
        }
    }

    /// Adds the edge with this target, and gives the place at which the path then stands.
    fn end_edge(&mut self, Pending { edge, keeps_place }: Pending<'a>, target: &'a str) -> &'a str {
        let from = edge.from;
        // A loop has `()` as its target.
        let to = if target.is_empty() { from } else { target };
        let continues_from_coordinate = !keeps_place && from.contains([',', ':']);
        match self.edges.last_mut() {
            // A line that turns a corner on its way is one edge.
            Some(last) if continues_from_coordinate && last.to == from => {
                last.to = to;
                last.labels.extend(edge.labels);
            }
            _ => self.edges.push(Edge { to, ..edge }),
        }
        if keeps_place { from } else { to }
    }

    /// Gives an arrow for each way in which an edge points, with the edge's labels joined.
    fn arrows(&mut self) -> Result<Vec<NodeArrow>> {
        let mut arrows = Vec::new();
        for edge in std::mem::take(&mut self.edges) {
            let from = self.node_at(edge.from, edge.at)?;
            let to = self.node_at(edge.to, edge.at)?;
            let mut labels = edge.labels;
            for (key, value) in &edge.options.0 {
                if let Some(tex) = label_in_option(key, value) {
                    labels.push(self.plain(tex));
                }
            }
            labels.retain(|label| !label.trim().is_empty());
            let label = labels.join("\n");
            let (tail, head) = arrow_tips(&edge.options);
            let points_backwards = !tail.is_empty() && tail != "|";
            let points_forwards = !head.is_empty() || tail.is_empty();
            if points_backwards {
                arrows.push(NodeArrow {
                    from: to,
                    label: label.clone(),
                    to: from,
                    options: Options::default(),
                });
            }
            if points_forwards {
                arrows.push(NodeArrow {
                    from,
                    label,
                    to,
                    options: edge.options,
                });
            }
        }
        Ok(arrows)
    }

    /// Gives the index of the node that a place is on, or `None` if the place is a coordinate.
    fn node_at(&self, place: &str, at: Cursor) -> Result<Option<usize>> {
        match self.resolve(place) {
            Some(name) => Ok(self.nodes.get_index_of(name)),
            None if place.contains([',', ':', '$', '[']) => Ok(None),
            None => Err(at.syntax_error(format!("No node is called ({place})."))),
        }
    }
}

/// Gives the label in an option such as `"a"` or `edge label=a`.
fn label_in_option<'o>(key: &'o str, value: &'o str) -> Option<&'o str> {
    if let Some(quoted) = key.strip_prefix('"') {
        let (label, _) = quoted.rsplit_once('"')?;
        return Some(label);
    }
    key.starts_with("edge label").then_some(value)
}

/// Gives the tips at the tail and at the head, from the last option such as `->` or `<-`.
fn arrow_tips(options: &Options) -> (&str, &str) {
    let latest_first = options.0.iter().rev();
    latest_first
        .filter(|(key, _)| !key.starts_with('"'))
        .find_map(|(key, _)| key.split_once('-'))
        .unwrap_or_default()
}
