//! Gives the lines of a typed text their meaning, with a warning for each guess.

use super::field::canonical_name;
use super::label::{self, Item};
use super::line::{self, Key, Line};
use super::scan::{Fault, Scanned, fault, inside, items, split, top_level, unquote};
use crate::document::{Document, Move, State, names};
use crate::error::{Error, Result};
use crate::formats::{Guess, Reading, Warning, other_machines, source};
use crate::limits;
use crate::wording::grouped;
use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashSet};

/// More guesses than this are counted and not listed.
const WARNINGS: usize = 20;

const WORD: Guess = Guess {
    usual: "a word",
    other: "one symbol",
};
const SYMBOL: Guess = Guess {
    usual: "symbols",
    other: "words",
};

/// The comment that the text opens with.
pub fn title(text: &str) -> Option<&str> {
    let first = text
        .lines()
        .map(str::trim)
        .find(|line| !line.is_empty() && !line.starts_with("```"))?;
    Some(first.strip_prefix('#')?.trim())
}

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let locate = |Fault { place, message }| {
        source::at(
            Error::syntax(message),
            text,
            place.as_ptr() as usize - text.as_ptr() as usize,
        )
    };
    let mut parsed = Vec::new();
    for (index, text) in text.lines().enumerate() {
        parsed.extend(
            line::parse(text)
                .map_err(locate)?
                .map(|line| (index + 1, line)),
        );
    }
    if parsed.is_empty() {
        return Err(Error::syntax(
            "There is nothing to read: the text is empty. Start with a move such as “p -a-> q”.",
        ));
    }
    let labels = parsed.iter().filter_map(|(_, line)| {
        if let Line::Move { labels, .. } = line {
            Some(*labels)
        } else {
            None
        }
    });
    if !parsed
        .iter()
        .any(|(_, line)| matches!(line, Line::List(Key::Alphabet, _)))
    {
        other_machines::check_labels(labels)?;
    }
    let reader = Reader {
        one_symbol: WORD.is_among(flipped),
        words: SYMBOL.is_among(flipped),
        ..Reader::default()
    };
    let reading = reader.read(&parsed).map_err(locate)?;
    Ok(Reading {
        title: title(text).unwrap_or_default().to_owned(),
        ..reading
    }
    .checked(flipped))
}

#[derive(Default)]
struct Mentions {
    line: usize,
    declared: bool,
    initial: bool,
    accepting: bool,
    in_moves: usize,
}

#[derive(Default)]
struct Reader {
    states: IndexMap<String, Mentions, FxBuildHasher>,
    /// Some move starts at a set, as in `{1,2} -a-> {3}`, so sets are names and not lists.
    sets_are_names: bool,
    /// The other sides of the two guesses about long labels.
    one_symbol: bool,
    words: bool,
    /// Each with the guess that it is about, and whether that was flipped.
    warnings: IndexMap<String, Option<(Guess, bool)>>,
}

impl Reader {
    fn warn(&mut self, warning: String) {
        self.warnings.insert(warning, None);
    }

    fn read<'a>(mut self, lines: &[(usize, Line<'a>)]) -> Scanned<'a, Reading> {
        let has_list = |key: Key| {
            lines
                .iter()
                .any(|(_, line)| matches!(line, Line::List(other, _) if *other == key))
        };
        let given = [Key::Alphabet, Key::States, Key::Initial, Key::Final]
            .into_iter()
            .filter(|&key| has_list(key))
            .collect_vec();
        let from_set = |line: &Line| matches!(line, Line::Move { source, .. } if inside(source, '{', '}').is_some());
        if let Some((number, _)) = lines.iter().find(|(_, line)| from_set(line)) {
            self.sets_are_names = true;
            self.warn(format!("Line {number}: a move starts at a set, so each set in braces was read as the name of one state."));
        }

        let mut alphabet = Vec::new();
        for &(number, line) in lines {
            match line {
                Line::List(Key::Alphabet, list) => alphabet.extend(label::parse_symbols(list)?),
                Line::List(Key::States, list) => {
                    self.mark(list, number, |state| state.declared = true)?
                }
                _ => {}
            }
        }
        let declared = self.states.len();
        let (mut arrows, mut bare_moves) = (Vec::new(), Vec::new());
        for &(number, line) in lines {
            match line {
                Line::List(Key::Initial, list) => {
                    self.mark(list, number, |state| state.initial = true)?
                }
                Line::List(Key::Final, list) => {
                    self.mark(list, number, |state| state.accepting = true)?
                }
                Line::List(..) => {}
                Line::Move {
                    source,
                    labels,
                    targets,
                    bare,
                } => {
                    let unlisted = line::keyword(source)
                        .is_some_and(|key| key != Key::Moves && !given.contains(&key));
                    if bare && unlisted && !self.states.contains_key(source) {
                        return fault(
                            source,
                            format!(
                                "Put a colon after “{source}”. If it is the name of a state, put it in quotes."
                            ),
                        );
                    }
                    let (from, targets) =
                        (self.state(source, number)?, self.targets(targets, number)?);
                    std::iter::once(&from)
                        .chain(&targets)
                        .for_each(|&state| self.states[state].in_moves += 1);
                    bare_moves.extend(
                        targets
                            .first()
                            .filter(|_| bare)
                            .map(|&to| (number, from, to)),
                    );
                    arrows.push((number, from, label::parse(labels)?, targets));
                }
            }
        }
        let moves = self.moves(&arrows, given.contains(&Key::Alphabet).then_some(&alphabet))?;
        self.warn_of_strays(&bare_moves, !moves.is_empty(), given.contains(&Key::States));
        // A label read as one symbol joins a declared alphabet.
        if !alphabet.is_empty() && self.one_symbol {
            alphabet.extend(moves.iter().flat_map(|step| step.label.clone()));
        }
        Ok(self.finish(alphabet.into_iter().unique().collect(), moves, declared))
    }

    fn state<'a>(&mut self, item: &'a str, line: usize) -> Scanned<'a, usize> {
        let name = match unquote(item) {
            Some(name) => name,
            None if top_level(item).any(|(_, c)| c.is_whitespace() || ",:=;|".contains(c)) => {
                return fault(
                    item,
                    format!("“{item}” is not one state. If it is a name, put it in quotes."),
                );
            }
            None => canonical_name(item),
        };
        let entry = self.states.entry(name);
        let index = entry.index();
        entry.or_insert(Mentions {
            line,
            ..Mentions::default()
        });
        Ok(index)
    }

    fn list<'a>(&mut self, list: &'a str, line: usize) -> Scanned<'a, Vec<usize>> {
        let is_name = |inner: &str| {
            self.sets_are_names && !inner.trim().is_empty() && !inner.contains(['{', '∅'])
        };
        let list = inside(list, '{', '}')
            .filter(|inner| !is_name(inner))
            .unwrap_or(list);
        if list == "-" || list == "∅" && !self.sets_are_names {
            return Ok(Vec::new());
        }
        let states = items(list);
        match states.iter().find(|item| item.starts_with('#')) {
            Some(item) => fault(
                item,
                "A comment cannot start here. If this is the name of a state, put it in quotes.",
            ),
            None => states
                .into_iter()
                .map(|item| self.state(item, line))
                .collect(),
        }
    }

    fn targets<'a>(&mut self, text: &'a str, line: usize) -> Scanned<'a, Vec<usize>> {
        if self.sets_are_names && text == "{}" {
            return Ok(vec![self.state(text, line)?]);
        }
        if split(text, |c| c == ',')
            .iter()
            .any(|part| items(part).len() > 1)
        {
            self.warn(format!("Line {line}: “{text}” was read as several target states. For one name with a space, use quotes."));
        }
        self.list(text, line)
    }

    fn mark<'a>(&mut self, list: &'a str, line: usize, mark: fn(&mut Mentions)) -> Scanned<'a, ()> {
        self.list(list, line)?
            .into_iter()
            .for_each(|state| mark(&mut self.states[state]));
        Ok(())
    }

    fn moves<'a>(
        &mut self,
        arrows: &[Arrow<'a>],
        alphabet: Option<&Vec<String>>,
    ) -> Scanned<'a, Vec<Move>> {
        let clear = arrows
            .iter()
            .flat_map(|(_, _, labels, _)| labels)
            .flat_map(|(_, item)| match item {
                Item::Clear(label) => label.as_slice(),
                Item::Long(_) => &[],
            });
        let symbols: FxHashSet<String> = alphabet.map_or_else(
            || clear.cloned().collect(),
            |all| all.iter().cloned().collect(),
        );
        let mut moves: IndexSet<Move, FxBuildHasher> = IndexSet::default();
        let mut guessed: IndexSet<&str> = IndexSet::new();
        for (line, from, labels, targets) in arrows {
            for &(place, ref item) in labels {
                let label = match item {
                    Item::Clear(label) => label.clone(),
                    Item::Long(long) => label::resolve(long, &symbols),
                };
                let label = match (item, label.iter().find(|&symbol| !symbols.contains(symbol))) {
                    (_, Some(stray)) if alphabet.is_some() => {
                        return fault(
                            place,
                            format!(
                                "“{stray}” is not in the alphabet. Add it to the “alphabet:” line, or remove that line."
                            ),
                        );
                    }
                    (_, Some(_)) => {
                        guessed.insert(place);
                        if self.words {
                            place.chars().map(String::from).collect()
                        } else {
                            label
                        }
                    }
                    (Item::Long(long), None) if label.len() > 1 => {
                        let (word, either) = (label.join("·"), label.join(","));
                        let warning = match self.one_symbol {
                            true => format!("Line {line}: “{long}” was read as one symbol."),
                            false => format!(
                                "Line {line}: “{long}” was read as the word {word}. For a choice write {either}; for one symbol, \"{long}\"."
                            ),
                        };
                        self.warnings.insert(warning, Some((WORD, self.one_symbol)));
                        if self.one_symbol {
                            vec![(*long).to_owned()]
                        } else {
                            label
                        }
                    }
                    _ => label,
                };
                if moves.len() + targets.len() > limits::READ_MOVES {
                    return fault(
                        place,
                        format!(
                            "A typed text can have at most {} moves.",
                            grouped(limits::READ_MOVES)
                        ),
                    );
                }
                moves.extend(targets.iter().map(|&to| Move {
                    from: *from,
                    label: label.clone(),
                    to,
                }));
            }
        }
        if !guessed.is_empty() {
            let listed = guessed
                .iter()
                .take(5)
                .map(|symbol| format!("“{symbol}”"))
                .join(", ");
            let warning = match self.words {
                true => format!("Read as words: {listed}."),
                false => format!(
                    "Read as one symbol each: {listed}. To confirm that, declare the symbols on an “alphabet:” line."
                ),
            };
            self.warnings.insert(warning, Some((SYMBOL, self.words)));
        }
        Ok(moves.into_iter().collect())
    }

    fn warn_of_strays(
        &mut self,
        bare_moves: &[(usize, usize, usize)],
        has_moves: bool,
        has_states: bool,
    ) {
        let mut strays = Vec::new();
        for (
            name,
            Mentions {
                line,
                declared,
                in_moves,
                ..
            },
        ) in &self.states
        {
            if !declared && has_states {
                strays.push(format!(
                    "Line {line}: the state “{name}” is not on the “states:” line. Is it a typo?"
                ));
            } else if !declared && has_moves && *in_moves == 0 {
                strays.push(format!(
                    "Line {line}: no move enters or leaves the state “{name}”. Is it a typo?"
                ));
            }
        }
        let alone = |state: usize| {
            matches!(
                self.states[state],
                Mentions {
                    in_moves: 1,
                    initial: false,
                    accepting: false,
                    declared: false,
                    ..
                }
            )
        };
        for (line, ..) in bare_moves
            .iter()
            .filter(|&&(_, from, to)| alone(from) && alone(to))
        {
            strays.push(format!("Line {line} was read as a move between two states that appear nowhere else. If it is a remark, start it with #."));
        }
        strays.into_iter().for_each(|warning| self.warn(warning));
    }

    /// States keep the order of the `states:` line; the others follow, sorted by name.
    fn finish(self, alphabet: Vec<String>, mut moves: Vec<Move>, declared: usize) -> Reading {
        let mut states = self.states.into_iter().enumerate().collect_vec();
        let others = states.split_off(declared).into_iter();
        states.extend(others.sorted_by(|(_, (a, _)), (_, (b, _))| {
            names::natural_key(a).cmp(&names::natural_key(b))
        }));
        let mut renumbered = vec![0; states.len()];
        states
            .iter()
            .enumerate()
            .for_each(|(new, (old, _))| renumbered[*old] = new);
        for step in &mut moves {
            (step.from, step.to) = (renumbered[step.from], renumbered[step.to]);
        }
        let state = |(
            _,
            (
                name,
                Mentions {
                    initial, accepting, ..
                },
            ),
        )| State {
            name,
            initial,
            accepting,
            position: None,
        };
        let unlisted = self.warnings.len().saturating_sub(WARNINGS);
        let more = (unlisted > 0).then(|| format!("There are {unlisted} more warnings."));
        let warning = |(text, guess): (String, Option<(Guess, bool)>)| match guess {
            Some((guess, flipped)) => guess.warning(text, flipped),
            None => text.into(),
        };
        let warnings = self
            .warnings
            .into_iter()
            .take(WARNINGS)
            .map(warning)
            .chain(more.map(Warning::from));
        Reading::new(
            Document {
                alphabet,
                states: states.into_iter().map(state).collect(),
                moves,
                ..Document::default()
            },
            warnings,
        )
    }
}

/// A line's number, source, labels and targets.
type Arrow<'a> = (usize, usize, Vec<(&'a str, Item<'a>)>, Vec<usize>);
