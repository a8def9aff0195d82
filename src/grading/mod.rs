//! Exercises that travel in a link, and the grading of answers to them.

pub mod exercise;
pub mod grade;
pub mod ready;
#[cfg(test)]
mod tests;
