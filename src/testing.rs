//! What the tests of several modules share.

use crate::{
    document::{Document, Example, examples},
    i18n::Language,
    topics::Kind,
    worksheet::Solution,
};

/// Within a relative `tolerance`.
#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!(is_close(actual, expected, tolerance), "{actual} is not within {tolerance} of {expected}");
}

fn is_close(actual: f64, expected: f64, tolerance: f64) -> bool {
    actual == expected || (expected.is_finite() && (actual - expected).abs() <= tolerance * expected.abs())
}

/// Each step has its value, within a relative `tolerance`.
#[track_caller]
pub fn assert_steps(solution: &Solution, expected: &[(&str, f64)], tolerance: f64) {
    for (id, expected) in expected {
        let actual = solution.value(id);
        assert!(
            actual.is_some_and(|actual| is_close(actual, *expected, tolerance)),
            "{id} is {actual:?}, not {expected}"
        );
    }
}

pub fn all_examples() -> impl Iterator<Item = Example> {
    Kind::ALL.iter().flat_map(|kind| examples(*kind))
}

/// The example with this file name.
pub fn example(name: &str) -> Document {
    all_examples().find(|example| example.name == name).expect("an example's name").document(Language::English)
}

/// A document holding `problem`, written in RON.
#[track_caller]
pub fn document(problem: &str) -> Document {
    Document::parse(&format!("(version: 1, problem: {problem})")).unwrap()
}
