//! Exercises that travel in a link, and the grading of answers to them.

mod alphabet;
mod conditions;
pub mod exercise;
pub mod grade;
pub mod ready;
pub mod row;
#[cfg(test)]
mod tests;
