//! The DOT language: nodes and edges with their attributes, defaults applied.

use crate::error::{Error, Result};
use crate::formats::source::{Cursor, too_deep};
use crate::limits;
use crate::wording::grouped;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The attributes that say something about an automaton. All others are dropped.
const KEPT: [&str; 10] = [
    "label",
    "xlabel",
    "shape",
    "peripheries",
    "style",
    "root",
    "pos",
    "dir",
    "color",
    "taillabel",
];

#[derive(Clone, Debug, Default)]
pub struct Text {
    pub text: Rc<str>,
    pub is_html: bool,
}

pub type Attributes = FxHashMap<&'static str, Text>;

#[derive(Default)]
pub struct Graph {
    pub label: Option<Text>,
    pub nodes: IndexMap<Rc<str>, Attributes>,
    pub edges: Vec<(usize, usize, Rc<Attributes>)>,
}

#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    graph: Graph,
    /// In a strict graph, the one edge of each pair of nodes.
    strict: Option<IndexMap<(usize, usize), usize>>,
    subgraphs: IndexMap<Rc<str>, (Defaults, IndexSet<usize>)>,
}

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || "_.".contains(c) || !c.is_ascii() && !c.is_whitespace()
}

pub fn detect(text: &str) -> bool {
    Parser::new(text).header().is_ok()
}

pub fn parse(text: &str) -> Result<Graph> {
    let mut parser = Parser::new(text);
    if !parser.header()? {
        return Err(Error::unsupported(
            "This is an undirected graph. An automaton is a digraph, with -> for its moves.",
        ));
    }
    parser.statements(&mut Defaults::default(), 0)?;
    parser.eat(";");
    parser.skip();
    match parser.cursor.rest {
        "" => Ok(parser.graph),
        _ => Err(parser
            .cursor
            .fault("The graph is closed, but more follows. Open one graph at a time.")),
    }
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Self {
            cursor: Cursor::new(text),
            graph: Graph::default(),
            strict: None,
            subgraphs: IndexMap::new(),
        }
    }

    fn skip(&mut self) {
        self.cursor.skip(&["//", "#"]);
        while self.cursor.eat("/*") {
            self.cursor.advance(
                self.cursor
                    .rest
                    .find("*/")
                    .map_or(self.cursor.rest.len(), |end| end + 2),
            );
            self.cursor.skip(&["//", "#"]);
        }
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.skip();
        self.cursor.eat(sign)
    }

    fn expect(&mut self, sign: &str) -> Result<()> {
        if self.eat(sign) {
            Ok(())
        } else {
            Err(self.cursor.expected(sign))
        }
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        self.skip();
        let mut after = self.cursor;
        let found = after.take_while(is_word).eq_ignore_ascii_case(keyword);
        self.cursor = if found { after } else { self.cursor };
        found
    }

    /// Up to and with the opening brace. Gives whether the graph is directed.
    fn header(&mut self) -> Result<bool> {
        self.strict = self.keyword("strict").then(IndexMap::new);
        let directed = self.keyword("digraph");
        if !directed && !self.keyword("graph") {
            return Err(self.cursor.expected("digraph"));
        }
        if !self.eat("{") {
            self.id()?;
            self.expect("{")?;
        }
        Ok(directed)
    }

    fn id(&mut self) -> Result<Text> {
        self.skip();
        let (start, mut text) = (self.cursor, String::new());
        if self.cursor.eat("<") {
            let mut depth = 1;
            let closes = |c: char| {
                depth += i32::from(c == '<') - i32::from(c == '>');
                depth == 0
            };
            let end = self
                .cursor
                .rest
                .find(closes)
                .ok_or_else(|| start.fault("This < is not closed."))?;
            return Ok(Text {
                text: self.cursor.advance(end + 1)[..end].into(),
                is_html: true,
            });
        }
        while self.eat("\"") {
            loop {
                match self
                    .cursor
                    .take_char()
                    .ok_or_else(|| start.fault("This quote is not closed."))?
                {
                    '"' => break,
                    '\\' if self.cursor.eat("\"") => text.push('"'),
                    '\\' if self.cursor.eat("\\") => text += "\\\\",
                    '\\' if self.cursor.eat("\n") => {}
                    c => text.push(c),
                }
            }
            if !self.eat("+") {
                return Ok(Text {
                    text: text.into(),
                    is_html: false,
                });
            }
        }
        let sign = if self.cursor.eat("-") { "-" } else { "" };
        match self.cursor.take_while(is_word) {
            "" => Err(start.expected("a name")),
            word => Ok(Text {
                text: [sign, word].concat().into(),
                is_html: false,
            }),
        }
    }

    fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.eat("[") {
            while !self.eat("]") {
                let key = self.id()?.text;
                let value = if self.eat("=") {
                    self.id()?
                } else {
                    Text {
                        text: "true".into(),
                        is_html: false,
                    }
                };
                attributes.extend(
                    KEPT.into_iter()
                        .find(|kept| kept.eq_ignore_ascii_case(&key))
                        .map(|key| (key, value)),
                );
                while self.eat(",") || self.eat(";") {}
            }
        }
        Ok(attributes)
    }

    /// Up to and with the closing brace. Gives the nodes that they mention.
    fn statements(&mut self, defaults: &mut Defaults, depth: usize) -> Result<IndexSet<usize>> {
        if depth > limits::NESTING {
            return Err(self.cursor.place(too_deep()));
        }
        let mut members = IndexSet::new();
        while !self.eat("}") {
            let label = if self.cursor.rest.is_empty() {
                return Err(self.cursor.expected("}"));
            } else if self.eat(";") {
                None
            } else if self.keyword("node") {
                defaults.node.extend(self.attributes()?);
                None
            } else if self.keyword("edge") {
                defaults.edge.extend(self.attributes()?);
                None
            } else if self.keyword("graph") {
                self.attributes()?.remove("label")
            } else if let Some((key, value)) = self.assignment()? {
                Some(value).filter(|_| &*key.text == "label")
            } else {
                members.extend(self.chain(defaults, depth)?);
                None
            };
            self.graph.label = label.filter(|_| depth == 0).or(self.graph.label.take());
        }
        Ok(members)
    }

    fn assignment(&mut self) -> Result<Option<(Text, Text)>> {
        let start = self.cursor;
        if !self.cursor.rest.starts_with('{')
            && let key = self.id()?
            && self.eat("=")
        {
            return Ok(Some((key, self.id()?)));
        }
        self.cursor = start;
        Ok(None)
    }

    /// A subgraph, or nodes with commas between them. Gives the nodes, and whether it was a subgraph.
    fn end(&mut self, defaults: &Defaults, depth: usize) -> Result<(IndexSet<usize>, bool)> {
        let named = self.keyword("subgraph");
        let name = if self.eat("{") {
            None
        } else if named {
            let name = self.id()?.text;
            self.expect("{")?;
            Some(name)
        } else {
            return Ok((self.nodes(defaults)?, false));
        };
        // A subgraph that is opened again goes on where it stopped.
        let earlier = name
            .as_ref()
            .and_then(|name| self.subgraphs.swap_remove(name));
        let (mut own, mut members) = earlier.unwrap_or_else(|| (defaults.clone(), IndexSet::new()));
        members.extend(self.statements(&mut own, depth + 1)?);
        self.subgraphs
            .extend(name.map(|name| (name, (own, members.clone()))));
        Ok((members, true))
    }

    fn nodes(&mut self, defaults: &Defaults) -> Result<IndexSet<usize>> {
        let mut nodes = IndexSet::new();
        while nodes.is_empty() || self.eat(",") {
            let id = self.id()?.text;
            while self.eat(":") {
                self.id()?;
            }
            let entry = self.graph.nodes.entry(id);
            nodes.insert(entry.index());
            entry.or_insert_with(|| defaults.node.clone());
        }
        Ok(nodes)
    }

    /// A node statement, a subgraph, or a chain of edges.
    fn chain(&mut self, defaults: &Defaults, depth: usize) -> Result<Vec<usize>> {
        let (first, is_subgraph) = self.end(defaults, depth)?;
        let mut ends = vec![first];
        while self.eat("->") {
            ends.push(self.end(defaults, depth)?.0);
        }
        if self.cursor.rest.starts_with("--") {
            return Err(self
                .cursor
                .fault("A move in a digraph is written with ->, not with --."));
        }
        let own = self.attributes()?;
        if let ([nodes], false) = (&ends[..], is_subgraph) {
            nodes
                .iter()
                .for_each(|&node| self.graph.nodes[node].extend(own.clone()));
        }
        let attributes: Rc<Attributes> = Rc::new(
            defaults
                .edge
                .clone()
                .into_iter()
                .chain(own.clone())
                .collect(),
        );
        for pair in ends.windows(2) {
            if pair[0].len().saturating_mul(pair[1].len())
                > limits::READ_MOVES - self.graph.edges.len()
            {
                let limit = grouped(limits::READ_MOVES);
                return Err(self.cursor.place(Error::limit(format!(
                    "A graph can have at most {limit} edges."
                ))));
            }
            for (&from, &to) in itertools::iproduct!(&pair[0], &pair[1]) {
                let edges = &mut self.graph.edges;
                match self
                    .strict
                    .as_mut()
                    .map(|known| *known.entry((from, to)).or_insert(edges.len()))
                {
                    Some(known) if known < edges.len() => {
                        Rc::make_mut(&mut edges[known].2).extend(own.clone())
                    }
                    _ => edges.push((from, to, attributes.clone())),
                }
            }
        }
        Ok(ends.into_iter().flatten().collect())
    }
}
