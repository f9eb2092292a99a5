use super::*;
use crate::{i18n::Language, i18n::Locale, testing::example};

fn refusal(source: &str) -> String {
    let error = Document::parse(source).and_then(|document| document.solve()).unwrap_err();
    Locale::si(Language::English).plain(&error.message())
}

fn shoulder() -> String {
    example("section-1-shoulder").to_ron()
}

#[test]
fn a_refusal_names_the_field_as_the_file_spells_it() {
    for (from, to, named) in [
        ("diameter: 40.0", "diameter: -40", "diameter"),
        ("diameter: 40.0", "diameter: NaN", "diameter"),
        ("diameter: 40.0", "diameter: \"forty\"", "diameter"),
        ("diameter: 40.0", "diameter: 40,5", "line"),
        ("diameter: 40.0,", "", "diameter"),
        ("large_diameter: 50.0", "large_diameter: 30", "notches[0].large_diameter"),
        ("yield_strength: 240.0", "yield_strength: 500", "material.yield_strength"),
        ("max: 250.0", "max: -300", "bending"),
        ("torque:", "torgue:", "torgue"),
        ("FineTurned", "Shiny", "RoughTurned"),
        ("version: 1", "version: 2, novelty: Yes", "version 2"),
        ("version: 1", "version: 1, overrides: {\"k_sigmma\": 2}", "k_sigmma"),
        ("version: 1", "version: 1, overrides: {\"beta\": 0}", "beta"),
        ("version: 1", "version: 1, overrides: {\"beta\": 0.9, \"beta\": 0.8}", "beta"),
    ] {
        assert!(shoulder().contains(from), "{from}");
        let message = refusal(&shoulder().replacen(from, to, 1));
        assert!(message.contains(named), "{to}: {message}");
    }
}

#[test]
fn huge_or_deep_documents_are_refused_before_parsing() {
    assert!(refusal(&"(".repeat(100_000)).contains("32"));
    assert!(refusal(&format!("{}{}", shoulder(), " ".repeat(LARGEST_PROBLEM))).contains("4 MB"));
}

#[test]
fn a_title_survives_saving_whatever_it_holds() {
    let mut document = example("section-1-shoulder");
    document.title = format!("\"version: 9\" \\ <a & $b> /* {} ñ\n", "(".repeat(50));
    document.overrides.insert("beta".into(), 0.1 + 0.2);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("árbol.ron");
    document.save(&path).unwrap();
    assert_eq!(Document::open(&path), Ok(document));
}
