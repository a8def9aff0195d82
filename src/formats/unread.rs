use crate::error::Error;

pub fn refusal(_: &str) -> Option<Error> {
    None
}
