//! Operations that build a new automaton from their inputs.

use super::response::Answer;
use crate::algorithms;
use crate::algorithms::formula::Formula;
use crate::algorithms::intersect::all_final;
use crate::algorithms::pebbles::Board;
use crate::algorithms::trim::{BOTH_WAYS, Direction};
use crate::automaton::{Alphabet, Kind, StateId, Word};
use crate::context::assemble::{self, Assembled};
use crate::context::{Context, Input, record, workshop};
use crate::document::names;
use crate::error::{Error, Result};
use crate::narration::pairing::Pairing;
use crate::narration::pebbles::Pebbles;
use crate::narration::trim::Purpose;
use crate::narration::{self, joining, reshaping};
use itertools::Itertools;
use std::rc::Rc;

pub fn determinize(context: &mut Context) -> Result<Answer> {
    let (input, order, full) = (
        context.input(0),
        context.options.order(),
        context.options.flag("full"),
    );
    let (subsets, events) = record!(context, |sink| algorithms::determinize::determinize(
        input.nfa(),
        order,
        full,
        sink
    ))?;
    let result = assemble::subsets(&input.automaton, &subsets)?;
    context.teach(|builder| {
        narration::determinize::tell(
            builder,
            &input.letter,
            input.shown(),
            &subsets,
            &result,
            order,
            &events,
        )
    });
    Ok(result.into())
}

pub fn product(context: &mut Context) -> Result<Answer> {
    let (given, order, full) = (
        context.inputs.clone(),
        context.options.order(),
        context.options.flag("full"),
    );
    let letters = Input::letters(&given);
    let formula_text = &context.options.formula(&letters);
    let formula = &Formula::parse(formula_text, &letters)?;
    let unused = letters
        .iter()
        .enumerate()
        .filter(|&(index, _)| !formula.uses(index));
    context.warnings.extend(unused.map(|(_, letter)| {
        format!(
            "The formula does not mention {letter}, so it has no say in which states are final."
        )
    }));
    context.teach(|builder| narration::product::introduce(builder, &letters, formula_text));

    let dfas: &Vec<_> = &(0..given.len())
        .map(|index| context.dfa(index))
        .try_collect()?;
    let inputs = context.inputs.clone();
    let (tuples, events) = record!(context, |sink| algorithms::product::product(
        dfas, formula, order, full, sink
    ))?;
    let result = assemble::explored(&inputs[0].automaton, &tuples, |tuple| {
        assemble::tuple_name(&inputs, tuple)
    })?;
    let product = narration::product::Product {
        letters,
        sources: inputs.iter().map(Input::shown).collect(),
        dfas,
        formula,
        formula_text,
    };
    context.teach(|builder| {
        narration::product::tell(builder, &product, &tuples, &result, order, &events)
    });
    Ok(result.into())
}

pub fn intersect(context: &mut Context) -> Result<Answer> {
    context.introduce(|builder, letters| narration::pairing::introduce(builder, letters, false));
    context.remove_all_epsilon()?;
    let (inputs, order) = (context.inputs.clone(), context.options.order());
    let nfas = Input::nfas(&inputs);
    let (searched, events) = record!(context, |sink| algorithms::intersect::intersect(
        &nfas, order, false, sink
    ))?;
    let result = assemble::paired(&inputs, &searched, |tuple| all_final(&nfas, tuple))?;
    let (letters, sources) = inputs.iter().map(Input::side).unzip();
    context.teach(|builder| {
        Pairing {
            letters,
            sources,
            searched: &searched,
        }
        .tell_intersection(builder, &result, order, &events)
    });
    Ok(result.into())
}

pub fn union(context: &mut Context) -> Result<Answer> {
    let epsilon = context.options.choice("method") == "epsilon";
    context.introduce(|builder, letters| joining::introduce_union(builder, letters, epsilon));
    if !epsilon {
        context.remove_all_epsilon()?;
    }
    let inputs = context.inputs.clone();
    let (built, events) = record!(context, |sink| algorithms::union::union(
        &Input::nfas(&inputs),
        epsilon,
        sink
    ))?;
    let assembled = Assembled::of_copies(&inputs, built, context.alphabet(), true)?;
    Ok(context.finish(assembled, |builder, narrator| {
        joining::union(builder, narrator, &events)
    }))
}

pub fn complement(context: &mut Context) -> Result<Answer> {
    context.introduce(|builder, letters| reshaping::introduce_complement(builder, letters[0]));
    context.dfa(0)?;
    workshop!(
        context,
        |nfas, sink| algorithms::finals::swap_finals(nfas[0], sink),
        |builder, narrator, events| { reshaping::finals(builder, narrator, true, events) }
    )
}

pub fn concat(context: &mut Context) -> Result<Answer> {
    if context.options.choice("method") == "pebbles" {
        return pebbles(context, false);
    }
    workshop!(
        context,
        |nfas, sink| algorithms::concat::concat(
            nfas.iter().copied().enumerate(),
            nfas[0].symbol_count(),
            sink
        ),
        |builder, narrator, events| joining::concat(builder, narrator, None, events)
    )
}

pub fn star(context: &mut Context) -> Result<Answer> {
    if context.options.choice("method") == "pebbles" {
        return pebbles(context, true);
    }
    workshop!(
        context,
        |nfas, sink| algorithms::concat::star(nfas[0], sink),
        joining::star
    )
}

fn pebbles(context: &mut Context, repeats: bool) -> Result<Answer> {
    let inputs = context.inputs.clone();
    let board = &Board {
        parts: Input::nfas(&inputs),
        repeats,
    };
    let (positions, events) = record!(context, |sink| algorithms::pebbles::pebbles(board, sink))?;
    // The first DFA of a concatenation never has more than one pebble.
    let single = !repeats && matches!(inputs[0].nfa().kind(), Kind::Dfa | Kind::PartialDfa);
    let name = |key: &[StateId]| {
        let parts = inputs
            .iter()
            .enumerate()
            .map(|(part, input)| input.set_name(&board.on(key, part), single && part == 0))
            .collect_vec();
        match &parts[..] {
            _ if board.is_marked_start(key) => "start".to_owned(),
            [only] => only.clone(),
            _ => names::tuple(parts.iter().map(String::as_str)),
        }
    };
    let result = assemble::explored(&inputs[0].automaton, &positions, name)?;
    let (letters, sources) = inputs.iter().map(Input::side).unzip();
    context.teach(|builder| {
        Pebbles {
            letters,
            sources,
            board,
            keys: &positions.keys,
        }
        .tell(builder, &result, &events)
    });
    Ok(result.into())
}

pub fn power(context: &mut Context) -> Result<Answer> {
    let n = context.options.number("n");
    workshop!(
        context,
        |nfas, sink| algorithms::concat::power(nfas[0], n, sink),
        |builder, narrator, events| { joining::concat(builder, narrator, Some(n), events) }
    )
}

pub fn reverse(context: &mut Context) -> Result<Answer> {
    workshop!(
        context,
        |nfas, sink| algorithms::reverse::reverse(nfas[0], sink),
        reshaping::reverse
    )
}

pub fn prefix(context: &mut Context) -> Result<Answer> {
    workshop!(
        context,
        |nfas, sink| algorithms::trim::prefix(nfas[0], sink),
        |builder, narrator, events| {
            narration::trim::tell(builder, narrator, Purpose::Prefix, &BOTH_WAYS, events)
        }
    )
}

pub fn suffix(context: &mut Context) -> Result<Answer> {
    workshop!(
        context,
        |nfas, sink| algorithms::trim::suffix(nfas[0], sink),
        |builder, narrator, events| {
            narration::trim::tell(
                builder,
                narrator,
                Purpose::Suffix,
                &[Direction::Forwards],
                events,
            );
        }
    )
}

pub fn homomorphism(context: &mut Context) -> Result<Answer> {
    let (input, extra) = (context.input(0), context.options.extra_symbols()?);
    let (source, mut given) = (
        context.alphabet(),
        context.options.map(&Alphabet::default())?,
    );
    let is_read = |symbol: &String| {
        input
            .nfa()
            .transitions()
            .any(|step| source.spell(step.1) == symbol)
    };
    // An extra symbol that no move reads needs no image: it joins the result's alphabet.
    let image = |symbol: &String| match given.swap_remove(symbol) {
        Some(image) => Ok((symbol.clone(), image)),
        None if extra.contains(symbol) && !is_read(symbol) => {
            Ok((symbol.clone(), vec![symbol.clone()]))
        }
        None => Err(Error::request(format!(
            "The map leaves out the symbol “{symbol}”. Give each symbol of the alphabet an image, which may be ε."
        ))),
    };
    let map: Vec<_> = source.spellings().iter().map(image).try_collect()?;
    context.warnings.extend(given.keys().map(|symbol| {
        format!("The map has an image for “{symbol}”, which is not in the alphabet.")
    }));
    let alphabet = Rc::new(Alphabet::new(
        map.iter().flat_map(|(_, image)| image).map(String::as_str),
    ));
    let images: Vec<Word> = map
        .iter()
        .map(|(_, image)| {
            image
                .iter()
                .filter_map(|letter| alphabet.find(letter))
                .collect()
        })
        .collect();
    context.introduce(|builder, letters| reshaping::introduce_map(builder, letters[0], false));
    let (built, events) = record!(context, |sink| algorithms::homomorphism::image(
        input.nfa(),
        &images,
        alphabet.len(),
        sink
    ))?;
    let assembled = Assembled::of_copies(&context.inputs, built, alphabet, false)?;
    Ok(context.finish(assembled, |builder, narrator| {
        reshaping::homomorphism(builder, narrator, &map, false, &events)
    }))
}

pub fn inverse_homomorphism(context: &mut Context) -> Result<Answer> {
    let source = context.alphabet();
    let map = context
        .options
        .map(&source)?
        .into_iter()
        .sorted()
        .collect_vec();
    let images: Vec<Option<Word>> = map
        .iter()
        .map(|(_, image)| image.iter().map(|letter| source.find(letter)).collect())
        .collect();
    let strays = map.iter().zip(&images).filter(|(_, image)| image.is_none());
    context.warnings.extend(strays.map(|((symbol, _), _)| {
        format!(
            "The image of “{symbol}” uses a symbol that is not in the alphabet, so no move reads “{symbol}”."
        )
    }));
    context.introduce(|builder, letters| reshaping::introduce_map(builder, letters[0], true));
    context.remove_epsilon(0)?;
    let (input, alphabet) = (
        context.input(0),
        Rc::new(Alphabet::new(map.iter().map(|(symbol, _)| symbol.as_str()))),
    );
    let (built, events) = record!(context, |sink| algorithms::homomorphism::inverse_image(
        input.nfa(),
        &images,
        sink
    ))?;
    let assembled = Assembled::of_copies(&context.inputs, built, alphabet, false)?;
    Ok(context.finish(assembled, |builder, narrator| {
        reshaping::homomorphism(builder, narrator, &map, true, &events)
    }))
}
