//! Finds the automaton in a TikZ picture.

use super::options::{Options, Styles};
use super::path::{self, Node, Part, group};
use super::placement;
use crate::document::Point;
use crate::error::{Error, Result};
use crate::formats::draft::Draft;
use crate::formats::other_machines::{MOORE, refusal};
use crate::formats::reading::{Guess, Reading};
use crate::formats::source::Cursor;
use crate::formats::{picture_label, tex};
use indexmap::IndexMap;
use itertools::Itertools;

const PLAIN_NODE: Guess = Guess {
    usual: "a state, though it lacks the style “state”",
    other: "a remark",
};

pub fn detect(text: &str) -> bool {
    let commands = text.lines().any(|line| line.trim_start().starts_with('\\'));
    commands
        && ["\\node", "tikzpicture", "\\tikz"]
            .iter()
            .any(|command| text.contains(command))
}

struct Placed<'a> {
    options: Options,
    text: String,
    position: Option<Point>,
    at: Cursor<'a>,
}

struct Edge<'a> {
    from: &'a str,
    to: &'a str,
    options: Options,
    labels: Vec<String>,
    at: Cursor<'a>,
}

/// An end is a place in `nodes`, if it is on one.
type Arrow = (Option<usize>, String, Option<usize>, Options);

struct Picture<'a> {
    draft: Draft<'a>,
    styles: Styles,
    /// Those of the picture and its scopes.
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
    picture.finish()
}

impl<'a> Picture<'a> {
    fn commands(&mut self, mut cursor: Cursor<'a>) -> Result<()> {
        let argument = |cursor: &mut Cursor<'a>, open: char| {
            cursor.take_while(|c| c.is_whitespace() || "+=".contains(c));
            if cursor.peek() == Some(open) {
                group(cursor)
            } else {
                Ok("")
            }
        };
        let (mut open, mut done) = (false, false);
        while !cursor.take_while(|c| c != '\\').is_empty() || !cursor.rest.is_empty() {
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
                            start.fault("A second picture starts here. Open one at a time.")
                        );
                    }
                    name @ ("tikzpicture" | "scope") => {
                        open |= name == "tikzpicture";
                        self.set(argument(&mut cursor, '[')?);
                    }
                    _ => {}
                },
                "end" if argument(&mut cursor, '{')? == "tikzpicture" => {
                    (open, done) = (false, true)
                }
                command @ ("foreach" | "matrix" | "graph" | "ifnum" | "iffalse") if !done => {
                    return Err(start.place(Error::unsupported(format!("Statewalk does not run TeX, so it cannot read \\{command}. Write the nodes and edges out."))));
                }
                "" => _ = cursor.take_char(),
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

    fn plain(&mut self, tex: &str) -> String {
        let (text, unknown) = tex::plain(tex);
        if let Some(command) = unknown {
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
        if self
            .nodes
            .insert(
                id.clone(),
                Placed {
                    options,
                    text,
                    position,
                    at,
                },
            )
            .is_some()
        {
            self.draft.warn(format!(
                "Two nodes are called ({id}), and the later one was taken."
            ));
        }
        node.name
    }

    /// The node that a place such as `q0` or `q0.north` is on.
    fn resolve<'p>(&self, place: &'p str) -> Option<&'p str> {
        [Some(place), place.rsplit_once('.').map(|parts| parts.0)]
            .into_iter()
            .flatten()
            .find(|name| self.nodes.contains_key(*name))
    }

    fn path(&mut self, cursor: &mut Cursor<'a>, mut current: Option<&'a str>) -> Result<()> {
        let mut shared = self.options.clone();
        // The line that waits for its target, with whether it is an edge; and whether one has just ended.
        let (mut pending, mut just_ended, mut control) = (None::<(Edge, bool)>, false, false);
        loop {
            cursor.skip(&[]);
            let at = *cursor;
            match path::next(cursor)? {
                None if pending.is_some() => return Err(at.fault("This edge has no target.")),
                None => return Ok(()),
                Some(Part::Options(text)) => {
                    let options = pending
                        .as_mut()
                        .map_or(&mut shared, |(edge, _)| &mut edge.options);
                    *options = options.followed_by(&self.styles.expand(text));
                }
                Some(Part::Control) => control = true,
                Some(Part::Edge | Part::Line) if pending.is_some() => {}
                Some(part @ (Part::Edge | Part::Line)) => {
                    let from = current.ok_or_else(|| at.fault("This edge has no source."))?;
                    pending = Some((
                        Edge {
                            from,
                            to: from,
                            options: shared.clone(),
                            labels: Vec::new(),
                            at,
                        },
                        matches!(part, Part::Edge),
                    ));
                }
                Some(Part::Node(node)) => {
                    let is_label = (pending.is_some() || just_ended)
                        && !Options::parse(&node.options).has("state");
                    let label = is_label.then(|| self.plain(node.text));
                    match (
                        label,
                        pending
                            .as_mut()
                            .map(|(edge, _)| edge)
                            .or(self.edges.last_mut()),
                    ) {
                        (Some(label), Some(edge)) => edge.labels.push(label),
                        _ => {
                            _ = self.add_node(
                                &Node {
                                    at: node.at.or(current),
                                    ..node
                                },
                                at,
                            )
                        }
                    }
                }
                Some(Part::Place(_)) if std::mem::take(&mut control) => {}
                Some(Part::Place(place)) => {
                    just_ended = pending.is_some();
                    let Some((edge, stays)) = pending.take() else {
                        current = Some(place);
                        continue;
                    };
                    let to = if place.is_empty() { edge.from } else { place };
                    current = if stays { current } else { Some(to) };
                    // A line that turns a corner on its way is one edge.
                    match self.edges.last_mut().filter(|last| {
                        !stays && last.to == edge.from && edge.from.contains([',', ':'])
                    }) {
                        Some(last) => (last.to, _) = (to, last.labels.extend(edge.labels)),
                        None => self.edges.push(Edge { to, ..edge }),
                    }
                }
            }
        }
    }

    /// Each edge in the way that it points, with its labels joined.
    fn arrows(&mut self) -> Result<Vec<Arrow>> {
        let mut arrows = Vec::new();
        for Edge {
            from,
            to,
            options,
            mut labels,
            at,
        } in std::mem::take(&mut self.edges)
        {
            let end = |place: &str| match self.resolve(place) {
                None if !place.contains([',', ':', '$', '[']) => {
                    Err(at.fault(format!("No node is called ({place}).")))
                }
                name => Ok(name.and_then(|name| self.nodes.get_index_of(name))),
            };
            let (from, to) = (end(from)?, end(to)?);
            for (key, value) in &options.0 {
                let quoted = key
                    .strip_prefix('"')
                    .and_then(|rest| Some(rest.rsplit_once('"')?.0));
                labels.extend(
                    quoted
                        .or(key.starts_with("edge label").then_some(value))
                        .map(|label| self.plain(label)),
                );
            }
            let label = labels
                .iter()
                .filter(|label| !label.trim().is_empty())
                .join("\n");
            let tips = options
                .0
                .iter()
                .rev()
                .find_map(|(key, _)| key.split_once('-').filter(|_| !key.starts_with('"')));
            let (backwards, forwards) = tips.map_or((false, true), |(tail, head)| {
                (
                    !tail.is_empty() && tail != "|",
                    !head.is_empty() || tail.is_empty(),
                )
            });
            arrows.extend(backwards.then(|| (to, label.clone(), from, Options::default())));
            arrows.extend(forwards.then_some((from, label, to, options)));
        }
        Ok(arrows)
    }

    fn finish(mut self) -> Result<Reading> {
        let edges = self.arrows()?;
        let Self {
            mut draft, nodes, ..
        } = self;
        let mut reads = vec![false; nodes.len()];
        for (from, label, to, _) in &edges {
            let labelled = !label.is_empty() && !label.eq_ignore_ascii_case("start");
            [from, to]
                .into_iter()
                .flatten()
                .for_each(|&node| reads[node] |= labelled);
        }
        let mut states = Vec::new();
        for (
            (
                id,
                Placed {
                    options,
                    text,
                    position,
                    at,
                },
            ),
            reads,
        ) in nodes.iter().zip(reads)
        {
            if options.has("state with output") {
                return Err(at.place(refusal(MOORE)));
            }
            let (initial, accepting) = (
                options.marks("initial"),
                options.marks("accepting") || options.has("double"),
            );
            let styled = initial
                || accepting
                || ["state", "state without output", "circle"]
                    .iter()
                    .any(|style| options.has(style));
            let is_state = styled && options.get("draw") != Some("none")
                || reads && draft.guess(PLAIN_NODE, id);
            states.push(is_state.then(|| {
                let index = draft.state(id.trim_start_matches('\\'));
                draft.states[index] = crate::document::State {
                    name: text.clone(),
                    initial,
                    accepting,
                    position: *position,
                };
                index
            }));
            if !is_state && !text.eq_ignore_ascii_case("start") {
                draft.note(text, *position);
            }
        }
        if draft.states.is_empty() && !nodes.is_empty() {
            return Err(Error::syntax(
                "No node of this picture has the style “state”, so it holds no automaton.",
            ));
        }
        let mut arrows = Vec::new();
        for (from, label, to, options) in edges {
            match [from, to].map(|end| states[end?]) {
                [Some(from), Some(to)] => {
                    let ends = draft.states[from].position.zip(draft.states[to].position);
                    let bend = ends
                        .and_then(|(start, end)| placement::bend(&options, start, end, from == to));
                    bend.into_iter()
                        .for_each(|amount| draft.bend(from, to, amount));
                    arrows.push((from, label, to));
                }
                [None, Some(to)] if !std::mem::replace(&mut draft.states[to].initial, true) => {
                    draft.warn(format!(
                        "An arrow from no state leads to {}, so that was made initial.",
                        draft.states[to].name
                    ));
                }
                [Some(from), None] => draft.warn(format!(
                    "An arrow from {} leads to no state, and was left out.",
                    draft.states[from].name
                )),
                [None, _] => {}
            }
        }
        picture_label::connect(&mut draft, &arrows)?;
        Ok(draft.finish())
    }
}
