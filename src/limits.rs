//! Every bound on size, in one place. Together they keep a run within about 1 GB.

pub const INPUT_BYTES: usize = 32 << 20;
/// Moves in one text, which ranges and lists multiply.
pub const READ_MOVES: usize = 5_000_000;
/// What a link may unpack to.
pub const LINK_BYTES: usize = 4 << 20;
/// Inputs of one operation. A product's truth values fit in a `u32`.
pub const INPUTS: usize = 26;
/// States in a result. 2²¹ and the trap fit.
pub const STATES: usize = 2_100_000;
pub const MOVES: usize = 20_000_000;
/// Members of all subsets or tuples together.
pub const MEMBERS: usize = 64_000_000;
/// Inner-loop turns of an algorithm whose time can outgrow its memory: a few seconds.
pub const WORK: usize = 600_000_000;
pub const NAME_BYTES: usize = 256 << 20;
/// States in a table of pairs, which has about half the square of this many cells.
pub const PAIR_TABLE_STATES: usize = 2_000;
pub const STEPS: usize = 200_000;
pub const TRACE_BYTES: usize = 96 << 20;
/// Characters of a produced expression, and parts of one that is written out.
pub const EXPRESSION: usize = 1_000_000;
pub const WORDS: usize = 100_000;
pub const NESTING: usize = 200;
pub const DRAWN_STATES: usize = 300;
pub const DRAWN_ARROWS: usize = 1_500;
/// Moves in a result that can be kept in the workspace, which must fit browser storage.
pub const KEPT_MOVES: usize = 20_000;

/// Of a handout, or slides.
pub const PAGES: usize = 300;

/// Pixels for each unit of a picture: 2, or fewer where a browser could not hold the image.
pub fn png_scale(width: f32, height: f32) -> f32 {
    (4_000.0 / (width * height).sqrt())
        .min(16_000.0 / width.max(height))
        .min(2.0)
}
