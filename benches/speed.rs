//! `cargo bench -- [GROUP]`; docs/performance.md has the figures.

fn main() {
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    fatiga::benchmark::run(&filter.unwrap_or_default());
}
