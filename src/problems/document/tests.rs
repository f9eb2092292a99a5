use super::*;
use crate::{
    ground::{
        i18n::{Language, Locale},
        random::Random,
    },
    testing::*,
};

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
fn a_refusal_shows_the_right_way_to_write_the_field() {
    const SHAFT: &str = r#"(version: 1, problem: Shaft(material: (name: "C45", ultimate: 700, yield_strength: 490),
        finish: Ground, segments: [(length: 400, diameter: 40)], bearings: (20, 380), speed: 1000,
        loads: [Gear(x: 100, power: 10, flow: Input, diameter: 120), Pulley(x: 300, power: 10, flow: Output, diameter: 200)],
        safety: (n1: 1.2, n2: 1.5, n3: 1)))"#;
    for (from, to, shown) in [
        ("Ground", r#""Ground""#, "“finish: Ground”"),
        ("Ground", "3", "example: “finish: "),
        ("(20, 380)", "[20, 380]", "“bearings: (20, 380)”"),
        ("(20, 380)", "(20,5, 380)", "“20.5”"),
        ("1000", r#""1000""#, "“speed: 1000”"),
        (r#""C45""#, "C45", r#"“name: "C45"”"#),
        ("[(length: 400, diameter: 40)]", "(length: 400, diameter: 40)", "“segments: [(length: 400, diameter: 40)]”"),
        ("(n1: 1.2, n2: 1.5, n3: 1)", "[1.2, 1.5, 1]", "example: “safety: (n1: "),
        ("(n1: 1.2, n2: 1.5, n3: 1)", "1.8", "example: “safety: (n1: "),
        // 20·π/180.
        ("diameter: 120", "diameter: 120, pressure_angle: 20", "radians: 20° is written 0.34907"),
    ] {
        let message = refusal(&SHAFT.replacen(from, to, 1));
        assert!(message.contains(shown), "{to}: {message}");
        assert!(!message.contains("Fatiga file") && !message.contains("not a comma"), "{to}: {message}");
    }
}

#[test]
fn decimal_commas_in_a_list_are_refused_and_plain_commas_are_not() {
    let history = |list| format!("(version: 1, problem: History(curve: Eurocode(category: 80), stresses: {list}))");
    for (list, line, shown) in [
        ("[105,5, 33,2, 91,7]", 1, "“105.5”"),
        ("[105, 33,\n-91,7,\n20]", 2, "“-91.7”"),
        ("[1,05e2, 3,3e1]", 1, "“1.05e2”"),
    ] {
        let message = refusal(&history(list));
        assert!(message.starts_with(&format!("line {line}")) && message.contains(shown), "{message}");
    }
    for list in ["[105,33,91,20]", "[105, 33, 91, 20]", "[105,33,91,\n20]", "[105.5,33.2, 91.7,20.4]", "[9,-9, 5,-5]"] {
        assert_eq!(
            Document::parse(&history(list)).unwrap().solve().unwrap().value("sample_count"),
            Some(4.0),
            "{list}"
        );
    }
}

#[test]
fn every_kind_of_line_end_opens() {
    for end in ["\r\n", "\r"] {
        let source = format!("// A comment\n{}", shoulder()).replace('\n', end);
        assert_eq!(Document::parse(&source), Document::parse(&shoulder()));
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
    std::fs::write(&path, document.to_ron()).unwrap();
    assert_eq!(Document::open(&path), Ok(document));
}

fn frozen_documents() -> Vec<std::path::PathBuf> {
    let folders = ["v1/documents", "field", "find", "methods", "part", "shafts"];
    let entries = folders.iter().flat_map(|folder| std::fs::read_dir(samples().join(folder)).unwrap());
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

#[test]
fn every_frozen_document_of_version_1_opens_whole_and_solves() {
    for path in frozen_documents() {
        let document = Document::open(&path).unwrap();
        assert!(document.solve().is_ok(), "{}", path.display());
        assert_eq!(Document::parse(&document.to_ron()), Ok(document));
    }
    let section = Document::open(&samples().join("v1/documents/section-loads.ron")).unwrap();
    assert_eq!(section.title, "Árbol «nº 1» <&$\\>");
    assert_steps(&section.solve().unwrap(), &[("n", 2.25635), ("n_yield", 3.94788)], 1e-5);
}

#[test]
fn a_damaged_document_is_solved_or_refused_with_a_reason() {
    let originals: Vec<Vec<u8>> = frozen_documents().iter().map(|path| std::fs::read(path).unwrap()).collect();
    let mut random = Random::new(5);
    for _ in 0..fuzz_rounds(1500) {
        let bytes = mutated(&originals[random.below(originals.len())], &mut random);
        let source = encoding::decode(&bytes);
        if let Err(error) = Document::parse(&source).and_then(|document| document.solve()) {
            assert_not_undefined(&error, &source);
            assert!(!Locale::default().plain(&error.reason).is_empty(), "{source}");
        }
    }
}
