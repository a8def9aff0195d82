//! One file for each construction. Each reports typed events to a sink, and knows no names or
//! prose.

pub mod antichains;
pub mod budget;
pub mod compare;
pub mod complete;
pub mod concat;
pub mod derivatives;
pub mod determinize;
pub mod eliminate;
pub mod explorer;
pub mod facts;
pub mod finals;
pub mod finite;
pub mod formula;
pub mod from_regex;
pub mod glushkov;
pub mod homomorphism;
pub mod hopcroft;
pub mod inclusion;
pub mod interner;
pub mod intersect;
pub mod member;
pub mod moore;
pub mod nfa_builder;
pub mod partition;
pub mod pebbles;
pub mod pitfalls;
pub mod product;
pub mod remove_epsilon;
pub mod reverse;
pub mod sink;
pub mod table_filling;
pub mod thompson;
pub mod trim;
pub mod union;
pub mod words;
