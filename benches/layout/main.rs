//! Times layout, and sets our pictures beside those of Graphviz's `dot`, which must be on PATH.
//! `cargo bench --bench layout` prints the figures and writes target/tmp/contact-sheet.html.

#[cfg(not(target_arch = "wasm32"))]
mod cases;
#[cfg(not(target_arch = "wasm32"))]
mod graphviz;
#[cfg(not(target_arch = "wasm32"))]
mod sheet;

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    sheet::main();
}
