//! Reading JFLAP files of either schema.

use super::{EXACT, label};
use crate::document::{Label, Point};
use crate::error::{Error, Result};
use crate::formats::draft::{Draft, point};
use crate::formats::other_machines::{self, refusal, refuse_type};
use crate::formats::reading::Reading;
use crate::formats::{expression, source, typed};
use crate::limits;
use crate::regex::Dialect;
use roxmltree::{Document, Node};

pub fn detect(start: &str) -> bool {
    let head: String = start.chars().take(12).collect::<String>().to_lowercase();
    [
        "<?xml",
        "<!--",
        "<structure",
        "<svg",
        "<html",
        "<!doctype",
        "<automaton",
    ]
    .iter()
    .any(|tag| head.starts_with(tag))
}

fn is(node: &Node, tag: &str) -> bool {
    node.tag_name().name().eq_ignore_ascii_case(tag)
}

fn children<'a, 'x>(node: Node<'a, 'x>, tag: &str) -> impl Iterator<Item = Node<'a, 'x>> {
    node.children().filter(move |child| is(child, tag))
}

fn child<'a, 'x>(node: Node<'a, 'x>, tag: &str) -> Option<Node<'a, 'x>> {
    children(node, tag).next()
}

/// Empty if there is no such child.
fn text(node: Node, tag: &str) -> String {
    child(node, tag).map(content).unwrap_or_default()
}

fn content(node: Node) -> String {
    node.children()
        .filter(Node::is_text)
        .filter_map(|part| part.text())
        .collect()
}

fn position(node: Node) -> Option<Point> {
    let node = child(node, "point").unwrap_or(node);
    point(
        text(node, "x").trim().parse().ok()?,
        text(node, "y").trim().parse().ok()?,
    )
}

fn place(node: Node) -> impl Fn(Error) -> Error {
    move |error| source::at(error, node.document().input_text(), node.range().start)
}

fn required<'a, 'x>(node: Node<'a, 'x>, tag: &str) -> Result<Node<'a, 'x>> {
    let missing = || Error::syntax(format!("This <{}> has no <{tag}>.", node.tag_name().name()));
    child(node, tag).ok_or_else(|| place(node)(missing()))
}

/// The parser recurses, so the depth is checked first.
fn check_depth(text: &str) -> Result<()> {
    let (mut depth, mut rest) = (0_usize, text);
    while let Some((_, tag)) = rest.split_once('<') {
        let hidden = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")]
            .into_iter()
            .find(|(open, _)| tag.starts_with(open));
        let mut quote = None;
        let ends = |c: char| {
            quote = if quote == Some(c) {
                None
            } else {
                quote.or(Some(c).filter(|c| "\"'".contains(*c)))
            };
            c == '>' && quote.is_none()
        };
        let Some(end) = hidden.map_or_else(|| tag.find(ends), |(_, close)| tag.find(close)) else {
            break;
        };
        match hidden {
            None if tag.starts_with('/') => depth = depth.saturating_sub(1),
            None if !tag[..end].ends_with('/') => depth += 1,
            _ => {}
        }
        if depth > limits::NESTING + 10 {
            return Err(source::at(source::too_deep(), text, text.len() - tag.len()));
        }
        rest = &tag[end..];
    }
    Ok(())
}

pub fn read(file: &str, flipped: &[String]) -> Result<Reading> {
    check_depth(file)?;
    // Nothing may stand before a declaration, so it gives way to spaces, and places stay as they are.
    let declaration = file
        .find("?>")
        .filter(|_| file.trim_start().starts_with("<?"))
        .map_or(0, |end| end + 2);
    let blank: String = file[..declaration]
        .chars()
        .map(|c| if c == '\n' { c } else { ' ' })
        .collect();
    let file = &(blank + &file[declaration..]);
    let xml = Document::parse(file).map_err(|fault| match fault {
        roxmltree::Error::UnexpectedEndOfStream
        | roxmltree::Error::UnclosedRootNode
        | roxmltree::Error::NoRootNode => source::at(
            Error::syntax("This XML ends before its tags are closed. It may be cut off."),
            file,
            file.trim_end().len(),
        ),
        _ => Error::syntax(format!("This XML cannot be read: {fault}."))
            .at(fault.pos().row as usize, fault.pos().col as usize),
    })?;
    let (root, draft) = (xml.root_element(), Draft::new(flipped));
    if !is(&root, "structure") {
        let tag = root.tag_name().name();
        return Err(Error::unsupported(format!(
            "This is an XML file of <{tag}>, not a JFLAP file."
        )));
    }
    let mut kinds = root
        .descendants()
        .filter(|node| is(node, "structure"))
        .filter_map(|node| Some((node, node.attribute("type")?)));
    match kinds.find(|(_, kind)| !["editor_panel", "transition_graph"].contains(kind)) {
        Some((machine, "fsa")) => read_version_8(draft, root, machine),
        Some((machine, "regex" | "re")) => read_expression(machine),
        Some((_, kind)) => Err(refuse_type(kind)),
        None => match content(required(root, "type")?)
            .trim()
            .to_lowercase()
            .as_str()
        {
            "fa" => read_version_7(draft, child(root, "automaton").unwrap_or(root)),
            "re" => read_expression(root),
            kind => Err(refuse_type(kind)),
        },
    }
}

/// All but `+ * ( )`, the `!` for ε and the sign for ∅ are symbols.
fn read_expression(holder: Node) -> Result<Reading> {
    let node = holder
        .descendants()
        .find(|node| is(node, "expression"))
        .map_or_else(|| required(holder, "expression"), Ok)?;
    let spell = |c: char| match c {
        '!' | 'λ' | 'ε' => "ε".to_owned(),
        'ø' | '∅' => "∅".to_owned(),
        '+' | '*' | '(' | ')' | ' ' => c.to_string(),
        _ if c.is_ascii_alphanumeric() => c.to_string(),
        _ => typed::quote(&c.to_string()),
    };
    let written: String = content(node).trim().chars().map(spell).collect();
    let mut reading = expression::read(&written, Some(Dialect::Textbook)).map_err(place(node))?;
    if written.contains('"') {
        reading.warnings.push(
            "Signs other than + * ( ) and ! were read as symbols, as JFLAP has them."
                .to_owned()
                .into(),
        );
    }
    Ok(reading)
}

fn labels(draft: &mut Draft, transition: Node, tag: &str) -> Result<Vec<Label>> {
    let others = [
        ("pop", other_machines::PUSHDOWN),
        ("write", other_machines::TURING),
        ("transout", other_machines::MEALY),
    ];
    if let Some((_, machine)) = others
        .iter()
        .find(|(tag, _)| child(transition, tag).is_some())
    {
        return Err(place(transition)(refusal(machine)));
    }
    let exact = child(transition, tag).and_then(|read| typed::unquote(read.attribute(EXACT)?));
    Ok(match exact.filter(|symbol| !symbol.is_empty()) {
        Some(symbol) => vec![vec![symbol]],
        None => label::read(draft, &text(transition, tag), tag == "input"),
    })
}

/// Bends the arrow as JFLAP's one control point does, if that is off the straight line.
fn bend(draft: &mut Draft, from: usize, to: usize, control: Option<Point>) {
    let (Some(start), Some(end), Some(control)) = (
        draft.states[from].position,
        draft.states[to].position,
        control,
    ) else {
        return;
    };
    let offset = (control - start).dot((end - start).unit().left());
    if from != to && offset.abs() > 30.0 {
        draft.bend(from, to, offset * 2.0 / 3.0);
    }
}

fn read_version_7(mut draft: Draft, machine: Node) -> Result<Reading> {
    for node in children(machine, "state") {
        let id = node
            .attribute("id")
            .ok_or_else(|| place(node)(Error::syntax("This <state> has no id.")))?
            .trim();
        let index = draft.declare(id).map_err(place(node))?;
        let state = &mut draft.states[index];
        state.name = node
            .attribute("name")
            .filter(|name| !name.trim().is_empty())
            .map_or_else(|| format!("q{id}"), str::to_owned);
        (state.initial, state.accepting) = (
            child(node, "initial").is_some(),
            child(node, "final").is_some(),
        );
        state.position = position(node);
        draft.caption(index, &text(node, "label"));
    }
    if draft.states.values().filter(|state| state.initial).count() > 1 {
        draft.warn(
            "Several states are marked initial, and all were kept so. JFLAP itself has only one.",
        );
    }
    for node in children(machine, "transition") {
        let end = |tag: &str| {
            required(node, tag).and_then(|end| draft.find(content(end).trim()).map_err(place(end)))
        };
        let (from, to) = (end("from")?, end("to")?);
        let labels = labels(&mut draft, node, "read")?;
        draft.connect(from, &labels, to)?;
        let [x, y] = ["controlx", "controly"].map(|tag| text(node, tag).trim().parse().ok());
        bend(
            &mut draft,
            from,
            to,
            x.zip(y).and_then(|(x, y)| point(x, y)),
        );
    }
    children(machine, "note").for_each(|node| draft.note(&text(node, "text"), position(node)));
    Ok(draft.finish())
}

fn read_version_8(mut draft: Draft, root: Node, machine: Node) -> Result<Reading> {
    let part = |kind: &'static str| {
        let parts =
            children(machine, "structure").filter(move |node| node.attribute("type") == Some(kind));
        parts
            .flat_map(|node| node.children())
            .filter(Node::is_element)
    };
    let find = |draft: &Draft, node: Node| {
        draft
            .find(content(required(node, "id")?).trim())
            .map_err(place(node))
    };
    draft.alphabet = part("input_alph")
        .map(content)
        .filter(|symbol| !symbol.is_empty())
        .collect();
    for node in part("state_set") {
        let state = draft
            .declare(content(required(node, "id")?).trim())
            .map_err(place(node))?;
        draft.states[state].name = text(node, "name");
    }
    for node in part("start_state").filter(|node| node.has_children()) {
        let state = find(&draft, node)?;
        draft.states[state].initial = true;
    }
    for node in part("final_states") {
        let state = find(&draft, node)?;
        draft.states[state].accepting = true;
    }
    // In JFLAP's multi-character mode a read is symbols with spaces between them.
    let spaced = draft
        .alphabet
        .iter()
        .any(|symbol| symbol.chars().count() > 1);
    for node in part("transition_set") {
        let (from, to) = (
            find(&draft, required(node, "from")?)?,
            find(&draft, required(node, "to")?)?,
        );
        let labels = match spaced {
            true => vec![
                text(node, "input")
                    .split_whitespace()
                    .map(str::to_owned)
                    .collect(),
            ],
            false => labels(&mut draft, node, "input")?,
        };
        draft.connect(from, &labels, to)?;
    }
    for node in root.descendants().filter(|node| is(node, "state_point")) {
        draft
            .states
            .get_mut(text(node, "state").trim())
            .into_iter()
            .for_each(|state| state.position = position(node));
    }
    for node in root.descendants().filter(|node| is(node, "control_point")) {
        if let [Ok(from), Ok(to)] = ["from", "to"].map(|tag| draft.find(text(node, tag).trim())) {
            bend(&mut draft, from, to, position(node));
        }
    }
    for node in root.descendants().filter(|node| is(node, "note")) {
        draft.note(&text(node, "value"), position(node));
    }
    Ok(draft.finish())
}
