//! Parses the statements of DOT into a graph, by recursive descent.

use super::graph::{Attributes, Edge, Graph, KEPT_ATTRIBUTES};
use super::scan::Scanner;
use super::text::Text;
use crate::error::{Error, Result};
use crate::formats::source::too_deep;
use crate::limits;
use crate::wording::grouped;
use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Nodes by their indices, in the order in which they were mentioned.
type Nodes = IndexSet<usize>;

struct Header {
    is_strict: bool,
    is_directed: bool,
}

/// The attributes that `node […]` and `edge […]` have set for what follows.
#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

/// The whole graph, or one subgraph.
#[derive(Default)]
struct Scope {
    defaults: Defaults,
    members: Nodes,
}

/// What can stand on one side of `->`: a subgraph, or nodes with commas between them.
struct Operand {
    nodes: Nodes,
    is_subgraph: bool,
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    graph: Graph,
    /// A strict graph has at most one edge from one node to another.
    is_strict: bool,
    /// In a strict graph, this holds the index of that edge for each pair of nodes.
    edge_between: FxHashMap<(usize, usize), usize>,
    named_subgraphs: FxHashMap<Rc<str>, Scope>,
}

pub fn detect(text: &str) -> bool {
    header(&mut Scanner::new(text)).is_ok()
}

pub fn parse(text: &str) -> Result<Graph> {
    let mut scanner = Scanner::new(text);
    let header = header(&mut scanner)?;
    if !header.is_directed {
        return Err(Error::unsupported(
            "This is an undirected graph. An automaton is a digraph, with -> for its moves.",
        ));
    }
    let mut parser = Parser {
        scanner,
        graph: Graph::default(),
        is_strict: header.is_strict,
        edge_between: FxHashMap::default(),
        named_subgraphs: FxHashMap::default(),
    };
    parser.statements(&mut Scope::default(), 0)?;
    parser.scanner.eat(";");
    if !parser.scanner.is_at_end() {
        let message = "The graph is closed, but more follows. Open one graph at a time.";
        return Err(parser.scanner.cursor.syntax_error(message));
    }
    Ok(parser.graph)
}

/// Parses `strict digraph name {`, in which `strict` and the name are optional.
fn header(scanner: &mut Scanner) -> Result<Header> {
    let is_strict = scanner.eat_keyword("strict");
    let is_directed = scanner.eat_keyword("digraph");
    if !is_directed && !scanner.eat_keyword("graph") {
        return Err(scanner.cursor.expected("digraph"));
    }
    if !scanner.eat("{") {
        scanner.id()?;
        scanner.expect("{")?;
    }
    Ok(Header {
        is_strict,
        is_directed,
    })
}

impl Parser<'_> {
    /// Parses the statements of a scope and its closing brace. The whole graph has depth 0.
    fn statements(&mut self, scope: &mut Scope, depth: usize) -> Result<()> {
        if depth > limits::NESTING {
            return Err(self.scanner.cursor.locate(too_deep()));
        }
        while !self.scanner.eat("}") {
            if self.scanner.is_at_end() {
                return Err(self.scanner.cursor.expected("}"));
            }
            if !self.scanner.eat(";") {
                self.statement(scope, depth)?;
            }
        }
        Ok(())
    }

    fn statement(&mut self, scope: &mut Scope, depth: usize) -> Result<()> {
        let mut label = None;
        if self.scanner.eat_keyword("node") {
            scope.defaults.node.extend(self.attributes()?);
        } else if self.scanner.eat_keyword("edge") {
            scope.defaults.edge.extend(self.attributes()?);
        } else if self.scanner.eat_keyword("graph") {
            label = self.attributes()?.remove("label");
        } else if let Some((key, value)) = self.assignment()? {
            if &*key.raw == "label" {
                label = Some(value);
            }
        } else {
            self.chain(scope, depth)?;
        }
        // The label of a subgraph is not the title of the whole.
        if label.is_some() && depth == 0 {
            self.graph.label = label;
        }
        Ok(())
    }

    /// Parses any number of lists such as `[shape=circle, label="a"]`.
    fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while self.scanner.eat("[") {
            while !self.scanner.eat("]") {
                let key = self.scanner.id()?.raw;
                let value = if self.scanner.eat("=") {
                    self.scanner.id()?
                } else {
                    Text::plain("true")
                };
                let mut kept = KEPT_ATTRIBUTES.into_iter();
                if let Some(name) = kept.find(|name| name.eq_ignore_ascii_case(&key)) {
                    attributes.insert(name, value);
                }
                while self.scanner.eat(",") || self.scanner.eat(";") {}
            }
        }
        Ok(attributes)
    }

    /// Parses `key = value` if that comes next, and otherwise stays where it is.
    fn assignment(&mut self) -> Result<Option<(Text, Text)>> {
        let start = self.scanner.cursor;
        if start.rest.starts_with('{') {
            return Ok(None);
        }
        let key = self.scanner.id()?;
        if !self.scanner.eat("=") {
            self.scanner.cursor = start;
            return Ok(None);
        }
        let value = self.scanner.id()?;
        Ok(Some((key, value)))
    }

    /// Parses one operand, or several joined by `->`, and the attributes after them.
    fn chain(&mut self, scope: &mut Scope, depth: usize) -> Result<()> {
        let mut operands = vec![self.operand(&scope.defaults, depth)?];
        while self.scanner.eat("->") {
            operands.push(self.operand(&scope.defaults, depth)?);
        }
        if self.scanner.cursor.rest.starts_with("--") {
            let message = "A move in a digraph is written with ->, not with --.";
            return Err(self.scanner.cursor.syntax_error(message));
        }
        let given = self.attributes()?;
        if let [only] = &operands[..] {
            if !only.is_subgraph {
                for &node in &only.nodes {
                    self.graph.nodes[node].extend(given.clone());
                }
            }
        } else {
            self.add_edges(&operands, &scope.defaults, &given)?;
        }
        for operand in operands {
            scope.members.extend(operand.nodes);
        }
        Ok(())
    }

    fn operand(&mut self, defaults: &Defaults, depth: usize) -> Result<Operand> {
        let has_keyword = self.scanner.eat_keyword("subgraph");
        let name = if self.scanner.eat("{") {
            None
        } else if has_keyword {
            let name = self.scanner.id()?.raw;
            self.scanner.expect("{")?;
            Some(name)
        } else {
            return Ok(Operand {
                nodes: self.node_list(defaults)?,
                is_subgraph: false,
            });
        };
        Ok(Operand {
            nodes: self.subgraph(name, defaults, depth + 1)?,
            is_subgraph: true,
        })
    }

    /// Parses a subgraph from after its opening brace, and gives its nodes.
    fn subgraph(&mut self, name: Option<Rc<str>>, outer: &Defaults, depth: usize) -> Result<Nodes> {
        // A subgraph that is opened again goes on where it stopped.
        let earlier = match &name {
            Some(name) => self.named_subgraphs.remove(name),
            None => None,
        };
        let mut scope = earlier.unwrap_or_else(|| Scope {
            defaults: outer.clone(),
            members: Nodes::new(),
        });
        self.statements(&mut scope, depth)?;
        let members = scope.members.clone();
        if let Some(name) = name {
            self.named_subgraphs.insert(name, scope);
        }
        Ok(members)
    }

    /// Parses nodes with commas between them, and adds those that are new to the graph.
    fn node_list(&mut self, defaults: &Defaults) -> Result<Nodes> {
        let mut nodes = Nodes::new();
        loop {
            let id = self.scanner.id()?.raw;
            // A port, as in `p:north`, only says where an edge touches the node.
            while self.scanner.eat(":") {
                self.scanner.id()?;
            }
            let entry = self.graph.nodes.entry(id);
            nodes.insert(entry.index());
            entry.or_insert_with(|| defaults.node.clone());
            if !self.scanner.eat(",") {
                return Ok(nodes);
            }
        }
    }

    /// Adds an edge from each node of an operand to each node of the next.
    fn add_edges(
        &mut self,
        operands: &[Operand],
        defaults: &Defaults,
        given: &Attributes,
    ) -> Result<()> {
        let mut attributes = defaults.edge.clone();
        attributes.extend(given.clone());
        let attributes = Rc::new(attributes);
        for pair in operands.windows(2) {
            let sources = &pair[0].nodes;
            let targets = &pair[1].nodes;
            self.check_room_for(sources.len().saturating_mul(targets.len()))?;
            for &from in sources {
                for &to in targets {
                    let edge = Edge {
                        from,
                        to,
                        attributes: Rc::clone(&attributes),
                    };
                    self.add_edge(edge, given);
                }
            }
        }
        Ok(())
    }

    fn check_room_for(&self, new_edges: usize) -> Result<()> {
        if new_edges > limits::READ_MOVES - self.graph.edges.len() {
            let limit = grouped(limits::READ_MOVES);
            let error = Error::limit(format!("A graph can have at most {limit} edges."));
            return Err(self.scanner.cursor.locate(error));
        }
        Ok(())
    }

    /// In a strict graph, an edge that is there already only gains the `given` attributes.
    fn add_edge(&mut self, edge: Edge, given: &Attributes) {
        let edges = &mut self.graph.edges;
        if self.is_strict {
            let ends = (edge.from, edge.to);
            if let Some(&index) = self.edge_between.get(&ends) {
                Rc::make_mut(&mut edges[index].attributes).extend(given.clone());
                return;
            }
            self.edge_between.insert(ends, edges.len());
        }
        edges.push(edge);
    }
}
