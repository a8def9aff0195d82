//! Puts an algorithm's events into words and panels.

pub mod antichains;
pub mod brzozowski;
pub mod compare;
pub mod complete;
pub mod convert;
pub mod counting;
pub mod derivatives;
pub mod determinize;
pub mod diagnosis;
pub mod eliminate;
pub mod exploration;
pub mod from_regex;
pub mod joining;
pub mod member;
pub mod merge;
pub mod nfa_builder;
pub mod pairing;
pub mod pebbles;
pub mod pitfall;
pub mod product;
pub mod refinement;
pub mod reshaping;
pub mod syntax;
pub mod table_filling;
pub mod trim;
