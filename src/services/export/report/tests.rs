use super::*;
use crate::{
    ground::{i18n::Language, units::UnitSystem},
    services::export::pdf::Page,
    testing::{all_examples, example},
};
use std::sync::LazyLock;

const DATE: Date = Date { year: 2026, month: 3, day: 9 };

const EVERYTHING: Contents = Contents { full_working: true, other_methods: true };
const SHORT: Contents = Contents { full_working: false, other_methods: false };
static SIGNED: LazyLock<TitleBlock> = LazyLock::new(|| TitleBlock {
    drawing_number: "GB-104".into(),
    author: "Ana Pérez".into(),
    checker: "Luis Gil".into(),
});

fn report<'a>(document: &'a Document, solution: &'a Solution) -> Report<'a> {
    let (paper, locale) = (Paper::A4, Locale::default());
    Report { document, solution, title_block: &SIGNED, contents: EVERYTHING, date: DATE, paper, locale }
}

fn pages(report: Report) -> Vec<Page> {
    report.flow().unwrap().into_pages()
}

#[test]
fn a_short_report_says_what_was_sought_and_prints_no_rounding_noise() {
    let mut document = example("section-1-shoulder");
    let vary = ["diameter", "notches[0].large_diameter", "notches[0].fillet_radius"];
    document.find = ron::from_str(&format!("Some((vary: {vary:?}, step: \"n\", equals: 1.8))")).unwrap();
    let solution = document.solve().unwrap();
    assert_eq!(solution.value("margin_percent"), Some(0.0));
    let words = words(&pages(Report { contents: SHORT, ..report(&document, &solution) }));
    assert!(words.contains("Se busca el valor de «Diámetro»") && words.contains("como se pedía"), "{words}");
}

/// With a bar between one run and the next.
fn words(pages: &[Page]) -> String {
    pages.iter().flat_map(Page::runs).collect::<Vec<_>>().join("|").replace('\u{a0}', " ")
}

#[test]
fn a_short_report_is_of_three_pages_at_most_and_of_two_for_all_but_a_shaft() {
    for example in all_examples() {
        let document = example.document(Language::Spanish);
        let (solution, title_block) = (document.solve().unwrap(), &TitleBlock::default());
        let pages =
            pages(Report { contents: SHORT, title_block, paper: Paper::Letter, ..report(&document, &solution) });
        let most = if document.problem.kind() == Kind::Shaft { 3 } else { 2 };
        assert!(pages.len() <= most, "{} takes {} pages", example.name, pages.len());
        pages.iter().for_each(|page| page.assert_within(Paper::Letter, example.name));
        assert!(words(&pages[pages.len() - 1..]).contains("Método y límites"), "{} ends on stray lines", example.name);
    }
}

#[test]
fn a_short_report_opens_with_its_title_block_and_warnings() {
    let mut document = example("shaft-1-reducer");
    document.overrides.insert("thrust_1".into(), 1.0);
    let solution = document.solve().unwrap();
    let pages = pages(Report { contents: SHORT, ..report(&document, &solution) });
    let (first, all) = (words(&pages[..1]), words(&pages));
    assert!(["GB-104", "Ana Pérez", "Luis Gil", "⚠", "thrust_1"].iter().all(|part| first.contains(part)), "{first}");
    assert!(all.contains("Secciones comprobadas") && all.contains("Pasos principales") && !all.contains("Gerber"));
}

#[test]
fn a_report_without_a_verdict_has_no_empty_headings() {
    let document = crate::testing::document(
        "Section(material: (name: \"\", ultimate: 600, yield_strength: 400), diameter: 40, finish: Ground,
         notches: [Groove(large_diameter: 50, radius: 1)], bending: (max: 100, min: -100), safety: (n1: 2, n2: 1, n3: 1))",
    );
    let pages = pages(Report { contents: SHORT, ..report(&document, &document.solve().unwrap()) });
    let headings: Vec<&str> = pages.iter().flat_map(|page| &page.bookmarks).map(|it| it.title.as_str()).collect();
    assert_eq!(headings, ["Datos"]);
}

#[test]
fn holds_all_that_a_checker_needs() {
    let mut document = example("section-1-shoulder");
    document.title = r"D < 50 & $x_{1}$ \n".into();
    document.overrides.insert("n_rec".into(), 1.7);
    let words = words(&pages(report(&document, &document.solve().unwrap())));
    for expected in [
        r"D < 50 & $x_{1}$ \n|",
        "9 de marzo de 2026",
        PROGRAM,
        "|r|2 mm|",
        "Material|Acero CT4",
        "de −250 a 250 N·m",
        "Torneado fino",
        "Recomendado|n|rec|1,8|1,7|",
        "✓ Resiste a la fatiga",
        "|1,852|",
        "se estimó como 0,58",
        "Diagrama de Haigh",
        "|39,789| MPa|",
        "Valor propio, en lugar del calculado",
        "Almaguer-Zaldivar",
        "Página 1 de",
    ] {
        assert!(words.contains(expected), "{expected} is not in {words}");
    }
}

#[test]
fn every_example_stays_within_the_margins() {
    let settings =
        [(Paper::A4, Language::Spanish, UnitSystem::KgfMm), (Paper::Letter, Language::English, UnitSystem::Si)];
    for (example, (paper, language, units)) in all_examples().zip(settings.into_iter().cycle()) {
        let document = example.document(language);
        let solution = document.solve().unwrap();
        let report = Report { paper, locale: Locale { units, ..Locale::si(language) }, ..report(&document, &solution) };
        pages(report).iter().for_each(|page| page.assert_within(paper, example.name));
    }
}

#[test]
fn any_title_and_author_make_a_pdf_with_embedded_fonts() {
    let mut document = example("section-2-keyway");
    document.title = "\0\t<&> 軸 🙂 \u{ffff}".to_owned() + &"árbol ".repeat(400);
    let (solution, author) = (document.solve().unwrap(), "W".repeat(500));
    let report = Report { title_block: &TitleBlock { author, ..SIGNED.clone() }, ..report(&document, &solution) };
    pages(report).iter().for_each(|page| page.assert_within(Paper::A4, "long title"));
    let pdf = report.pdf().unwrap();
    let pdf = String::from_utf8_lossy(&pdf);
    assert!(["%PDF-", "/FontFile3", "/ToUnicode"].iter().all(|part| pdf.contains(part)));
    // In UTF-16, with spaces for the two control characters, and then "<&>".
    assert!(pdf.contains("/Title <FEFF00200020003C0026003E"));
    assert!(!pdf.contains("/XObject"));
}
