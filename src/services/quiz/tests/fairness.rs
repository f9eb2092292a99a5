//! Guessing and copying must not pay, and a statement must hold all that its key assumes.

use crate::{
    ground::{
        i18n::{Language, Locale, Text},
        pause::Pausable,
        random::Random,
    },
    problems::topics::{Kind, Problem},
    services::quiz::{
        bank::{Bank, Concept},
        compose::Recipe,
        question::{Part, Question, Style},
        template::{Drawings, Template},
        templates,
    },
};

fn every_template() -> impl Iterator<Item = (Kind, &'static Template)> {
    Kind::ALL.iter().flat_map(|&topic| templates::of(topic).templates.iter().map(move |template| (topic, template)))
}

fn drawn(topic: Kind, template: &Template, count: u64) -> Vec<Question> {
    (0..count).map(|seed| template.question(topic, &mut Random::new(seed), None, Drawings::Without).unwrap()).collect()
}

fn questions_of(id: &str, count: u64) -> Vec<Question> {
    let (topic, template) = every_template().find(|(topic, it)| format!("{}.{}", topic.id(), it.id) == id).unwrap();
    drawn(topic, template, count)
}

fn single_answer_concepts() -> Vec<&'static Concept> {
    Kind::ALL.iter().flat_map(|topic| &Bank::built_in(*topic).questions).filter(|it| it.right.len() == 1).collect()
}

#[test]
fn the_right_option_is_as_often_the_longest_as_the_second_third_or_fourth() {
    for language in Language::ALL {
        let length = |text: &Text| Locale::si(language).plain(text).chars().count();
        let (mut ranks, mut count) = ([0.0; 4], 0.0);
        for concept in single_answer_concepts().into_iter().filter(|concept| concept.wrong.len() == 3) {
            let right = length(&concept.right[0]);
            let longer = concept.wrong.iter().filter(|wrong| length(wrong) > right).count();
            let equal = concept.wrong.iter().filter(|wrong| length(wrong) == right).count();
            // A guesser picks among equally long options by chance.
            ranks[longer..=longer + equal].iter_mut().for_each(|rank| *rank += 1.0 / (equal + 1) as f64);
            count += 1.0;
        }
        let shares = ranks.map(|rank| rank / count);
        assert!(shares.iter().all(|share| (0.19..0.31).contains(share)), "{language:?}: {shares:?}");
    }
}

#[test]
fn that_nothing_changes_is_right_about_as_often_as_any_option() {
    let says_same = |text: &Text| {
        let words = Locale::si(Language::Spanish).plain(text).to_lowercase();
        ["no cambia", "igual"].iter().any(|same| words.contains(same))
    };
    let says_no_change = |text: &Text| Locale::si(Language::Spanish).plain(text).to_lowercase().contains("no cambia");
    for says in [&says_same as &dyn Fn(&Text) -> bool, &says_no_change] {
        let mut offering = single_answer_concepts();
        offering.retain(|concept| concept.right.iter().chain(&concept.wrong).any(says));
        let share = offering.iter().filter(|concept| says(&concept.right[0])).count() as f64 / offering.len() as f64;
        assert!((0.2..0.45).contains(&share), "{share} of {}", offering.len());
    }
}

#[test]
fn no_two_concept_questions_share_an_id_or_a_right_answer() {
    let answer = |concept: &Concept| Locale::si(Language::Spanish).plain(&concept.right[0]);
    let concepts = single_answer_concepts();
    for (index, concept) in concepts.iter().enumerate().filter(|(_, concept)| answer(concept).len() > 25) {
        assert!(concepts[..index].iter().all(|earlier| answer(earlier) != answer(concept)), "{}", concept.id);
    }
}

#[test]
fn in_moodle_no_mark_of_a_click_question_is_right_more_often() {
    let (mut named, mut in_middle, mut count) = ([0.0; 4], 0.0, 0.0);
    for (topic, template) in every_template().filter(|(_, template)| template.style == Style::Click) {
        for question in drawn(topic, template, 16) {
            let [Part::Click(click_part)] = &question.parts[..] else { continue };
            let (figure, choice) = click_part.as_choice(count as usize);
            let marks = || figure.marks.iter().rev().take(choice.options.len()).map(|mark| mark.points()[0]);
            let has_both_sides = |axis: usize| {
                marks().any(|at| at[axis] < click_part.target[axis])
                    && marks().any(|at| at[axis] > click_part.target[axis])
            };
            in_middle += f64::from(has_both_sides(usize::from(marks().all(|at| at[0] == click_part.target[0]))));
            named[choice.right[0]] += 1.0;
            count += 1.0;
        }
    }
    assert!(named.iter().all(|times| (0.17..0.33).contains(&(times / count))), "{named:?}");
    assert!(in_middle / count < 0.62, "{in_middle} of {count}");
}

/// The answers that the problem's kind fixes, and that the question is there to teach.
const CONSTANT_BY_NATURE: [(&str, &str); 1] = [("impact.sudden", "impact_factor")];

#[test]
fn no_answer_can_be_learnt_by_heart() {
    const DRAWS: usize = 16;
    let mut predictable = Vec::new();
    for (topic, template) in every_template().filter(|(_, template)| template.style != Style::Click) {
        let questions = drawn(topic, template, DRAWS as u64);
        for (index, part) in questions[0].parts.iter().enumerate() {
            let is_same = |other: &Part| match (part, other) {
                (Part::Number(own), Part::Number(other)) => (&own.step, own.answer) == (&other.step, other.answer),
                (Part::Choice(own), Part::Choice(other)) => own.right == other.right,
                _ => false,
            };
            let name = (questions[0].template.as_str(), part.number().map_or("", |number| number.step.as_str()));
            let same = questions.iter().filter(|question| question.parts.get(index).is_some_and(is_same)).count();
            if same >= DRAWS - 1 && !CONSTANT_BY_NATURE.contains(&name) {
                predictable.push(format!("{name:?}"));
            }
        }
    }
    assert_eq!(predictable, Vec::<String>::new());
}

#[test]
fn no_question_has_the_same_numbers_in_two_variants_of_two() {
    let count = every_template().count() + single_answer_concepts().len();
    let variants = Recipe::on(Kind::ALL, count).variants(3, 2, Drawings::Without).without_pauses().unwrap();
    for (first, second) in variants[0].iter().zip(&variants[1]) {
        assert!(!first.has_answers_of(second), "{}", first.template);
    }
}

#[test]
fn a_statement_holds_the_conventions_that_its_key_assumes() {
    let always: fn(&Problem) -> bool = |_| true;
    let keyed: fn(&Problem) -> bool = |problem| matches!(problem, Problem::Section(section) if section.has_keyway());
    let twisted: fn(&Problem) -> bool = |problem| crate::problems::document::to_ron(problem).contains("Torsion");
    let crack = ["life", "rate", "allowed_length", "exponent_two", "finite_plate", "total_life"];
    let history = ["life", "limits", "two_ranges", "equivalent", "years", "factors"];
    let cases = [
        ("section.check".to_owned(), keyed, "net"),
        ("section.torsion_bar".to_owned(), keyed, "net"),
        ("section.check".to_owned(), always, "15 %"),
        ("section.from_power".to_owned(), always, "from 0 to"),
        ("stress-life.life".to_owned(), twisted, "ultimate strength in shear is 0.8"),
        ("cycle.smith_points".to_owned(), always, "0.8"),
        ("strain-life.hardening".to_owned(), always, "1.4"),
    ];
    let crack = crack.map(|id| (format!("crack.{id}"), always, "tensile part"));
    let history = history.map(|id| (format!("history.{id}"), always, "m = 5"));
    for (id, applies, words) in cases.into_iter().chain(crack).chain(history) {
        let questions = questions_of(&id, 8);
        let applies = |question: &Question| applies(&question.document.as_ref().unwrap().problem);
        assert!(questions.iter().any(applies), "{id}");
        for question in questions {
            let prompt = Locale::si(Language::English).plain(&question.prompt).replace('\u{a0}', " ");
            assert_eq!(prompt.contains(words), applies(&question), "{id}: {prompt}");
        }
    }
}

#[test]
fn what_follows_from_a_reading_by_eye_is_given_its_tolerance() {
    for (id, least) in [("sizing.read_coefficient", 0.06), ("crack.total_life", 0.05)] {
        let question = questions_of(id, 1).remove(0);
        assert!(question.parts.iter().filter_map(Part::number).all(|number| number.tolerance >= least), "{id}");
    }
}
