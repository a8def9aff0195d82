use super::Reading;
use crate::error::Result;

pub fn detect(_: &str) -> bool {
    false
}

pub fn read(_: &str, _: &[String]) -> Result<Reading> {
    unreachable!("nothing is detected")
}
