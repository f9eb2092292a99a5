//! The section's problems look like a textbook's, and quizzes are composed as promised.

use crate::{
    ground::{
        i18n::{Language, Locale},
        numeric::rounded,
        pause::Pausable,
        random::Random,
        worksheet::Detail,
    },
    problems::{
        standard,
        topics::{Kind, Problem, fields::numeric_fields},
    },
    services::quiz::{
        bank::Bank,
        compose::Recipe,
        question::{Part, Question, Style, Subject},
        template::Drawings,
        templates,
    },
    testing::{example, fuzz_rounds},
};
use std::collections::BTreeSet;

fn quiz(recipe: &Recipe, seed: u64) -> Vec<Question> {
    recipe.variants(seed, 1, Drawings::Without).without_pauses().unwrap().concat()
}

#[test]
fn there_are_forty_templates_and_a_dozen_mistakes() {
    let syllabus = templates::of(Kind::Section);
    assert!(syllabus.templates.len() + Bank::built_in(Kind::Section).questions.len() >= 40);
    assert!(syllabus.mistakes.iter().map(|mistake| mistake.id).collect::<BTreeSet<_>>().len() >= 12);
}

#[test]
fn checks_have_round_values_standard_sizes_and_every_verdict() {
    let (mut verdicts, seeds) = ([0; 3], fuzz_rounds(100) as u64);
    for seed in 0..seeds {
        let question = templates::of(Kind::Section).templates[0]
            .question(Kind::Section, &mut Random::new(seed), None, Drawings::Without)
            .unwrap();
        let document = question.document.unwrap();
        let Problem::Section(section) = &document.problem else { unreachable!() };
        assert!(standard::diameters().any(|size| size == section.diameter));
        assert!(
            numeric_fields(&document.problem)
                .iter()
                .all(|field| field.value == rounded(field.value, if field.path.ends_with("diameter") { 3 } else { 2 })),
            "{section:?}"
        );
        let solution = document.solve_with(Detail::Values).unwrap();
        assert!(!solution.has_notice("table.held") && !solution.has_notice("table.extended"));
        let margin = solution.value("margin_percent").unwrap();
        assert!(margin.abs() > 3.0 && (margin - 15.0).abs() > 2.5, "seed {seed}: {margin}");
        let Some(Part::Choice(verdict)) = question.parts.last() else { unreachable!() };
        assert_eq!(verdict.right, [usize::from(margin > 0.0) + usize::from(margin > 15.0)]);
        verdicts[verdict.right[0]] += 1;
    }
    assert!(verdicts.iter().all(|count| *count > seeds / 5), "{verdicts:?}");
}

#[test]
fn a_quiz_has_every_style_and_repeats_nothing() {
    let recipe = Recipe::on(&[Kind::Section], 10);
    for seed in 0..fuzz_rounds(6) as u64 {
        let questions = quiz(&recipe, seed);
        assert_eq!(questions.iter().map(|question| question.style).collect::<BTreeSet<_>>().len(), 4);
        assert_eq!(questions.iter().map(|question| &question.template).collect::<BTreeSet<_>>().len(), 10);
    }
    let seventh = quiz(&recipe, 7);
    assert_eq!(seventh, quiz(&recipe, 7));
    assert_ne!(seventh, quiz(&recipe, 8));
    let long = quiz(&Recipe::on(&[Kind::Section], 150), 1);
    let concepts = long.iter().filter(|question| question.style == Style::Concept).count();
    assert_eq!((long.len(), concepts), (150, Bank::built_in(Kind::Section).questions.len()));
}

#[test]
fn the_right_option_stands_anywhere() {
    let (concept, mut places) = (&Bank::built_in(Kind::Section).questions[0], [0; 4]);
    for seed in 0..1000 {
        let [Part::Choice(choice)] = &concept.question(Kind::Section, &mut Random::new(seed)).parts[..] else {
            unreachable!()
        };
        assert_eq!(choice.options[choice.right[0]], concept.right[0]);
        places[choice.right[0]] += 1;
    }
    assert!(places.iter().all(|count| (200..300).contains(count)), "{places:?}");
}

#[test]
fn a_quiz_after_a_keyway_checks_a_keyway_and_reads_no_shoulder() {
    for seed in 0..fuzz_rounds(5) as u64 {
        let questions = quiz(&Recipe::after(&example("section-2-keyway").problem), seed);
        let check = questions.iter().find(|question| question.template == "section.check").unwrap();
        assert!(matches!(&check.document.as_ref().unwrap().problem, Problem::Section(section) if section.has_keyway()));
        assert!(questions.iter().all(|question| question.template != "section.read_xi"));
    }
}

#[test]
fn practice_keeps_to_its_subjects() {
    let subject = Subject { topic: Kind::Section, id: "notches".into() };
    let questions = quiz(&Recipe::practising(std::slice::from_ref(&subject)), 3);
    assert_eq!(questions.iter().map(|question| &question.subject).collect::<Vec<_>>(), [&subject; 5]);
}

#[test]
fn an_instructors_bank_comes_first_and_its_faults_are_named() {
    let source = |question: &str| format!("(version: 1, questions: [(id: \"own\", {question})])");
    let bank =
        Bank::parse(&source(r#"prompt: (es: "¿Qué es σ_{a}?"), right: ["La amplitud"], wrong: ["La media"]"#)).unwrap();
    let questions = quiz(&Recipe { bank: Some(bank.clone()), ..Recipe::on(&[Kind::Section], 3) }, 1);
    assert_eq!(Locale::si(Language::English).plain(&questions[0].prompt), "¿Qué es σ_a?");
    assert!(Recipe { bank: Some(bank), ..Recipe::on(&[], 2) }.questions(1).is_err(), "one question cannot make two");
    for (question, named) in [
        (r#"prompt: " ", right: ["a"], wrong: ["b"]"#, "questions[0].prompt"),
        (r#"prompt: "?", right: [], wrong: ["b"]"#, "questions[0].right"),
        (r#"prompt: "?", right: ["a"], wrong: ["b", "a "]"#, "questions[0].wrong"),
        (r#"prompt: (fr: "?"), right: ["a"], wrong: ["b"]"#, "fr"),
        (r#"prompt: "?", rigth: ["a"], wrong: ["b"]"#, "rigth"),
    ] {
        let message = Locale::default().plain(&Bank::parse(&source(question)).unwrap_err().message());
        assert!(message.contains(named), "{message}");
    }
}

/// Pinned as drawn on x86-64 Linux: any platform that draws otherwise fails here.
#[test]
fn a_seed_gives_the_same_problem_everywhere() {
    let template = templates::of(Kind::Section).templates.iter().find(|template| template.id == "check").unwrap();
    let question = template.question(Kind::Section, &mut Random::new(2009), None, Drawings::Without).unwrap();
    let Problem::Section(section) = question.document.unwrap().problem else { unreachable!() };
    let values =
        [section.diameter, section.material.ultimate, section.bending.max, section.torque.min, section.safety.n2];
    assert_eq!(values, [67.0, 850.0, 720.0, -1300.0, 1.8]);
}
