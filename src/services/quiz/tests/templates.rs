//! What must hold for every topic's questions. Each topic has its own tests, named after it.

use super::{right_answers, worked_answers};
use crate::{
    ground::{
        i18n::{Language, Locale, Text, has_key},
        pause::Pausable,
        random::Random,
    },
    problems::{
        document::to_ron,
        topics::{Kind, with_topics},
    },
    services::quiz::{
        bank::Bank,
        compose::Recipe,
        marking::{Judgement, mark},
        mistake::Mistake,
        question::{Answer, Part, Question},
        template::Drawings,
        templates,
        wording::has_repeats,
    },
    testing::{all_examples, fuzz_rounds},
};
use std::collections::BTreeSet;

/// The questions marked for each topic. `FATIGA_FUZZ=10` makes them a thousand.
const SEEDS: usize = 100;
/// Within this many seeds, each known mistake must be told from the others at least once.
const MOST_SEEDS_TO_NAME: u64 = 1000;

/// A question for each seed, from the topic's templates in turn.
fn drawn(topic: Kind, seeds: impl Iterator<Item = u64>, drawings: Drawings) -> impl Iterator<Item = (u64, Question)> {
    seeds.zip(templates::of(topic).templates.iter().cycle()).map(move |(seed, template)| {
        let question = template.question(topic, &mut Random::new(seed), None, drawings);
        (seed, question.unwrap_or_else(|| panic!("{} draws nothing fair from seed {seed}", template.id)))
    })
}

/// Drawing the questions is the slow part, so both checks share them. Every mistake must be named by some question,
/// and seeds beyond the usual number are drawn only while one has not been.
fn marks_fairly_and_names_mistakes(topic: Kind) {
    let (mistakes, usual) = (templates::of(topic).mistakes, fuzz_rounds(SEEDS) as u64);
    let mut unnamed: BTreeSet<&str> = mistakes.iter().map(|mistake| mistake.id).collect();
    let mut random = Random::new(1);
    for (seed, question) in drawn(topic, 0..usual.max(MOST_SEEDS_TO_NAME), Drawings::Without) {
        if seed < usual {
            assert_marks_fairly(&question, seed);
        } else if unnamed.is_empty() {
            break;
        }
        let chosen = random.below(mistakes.len());
        for (index, mistake) in mistakes.iter().enumerate() {
            let is_planted = (index == chosen && seed < usual) || unnamed.contains(mistake.id);
            if is_planted && is_named(mistake, &question, seed) {
                unnamed.remove(mistake.id);
            }
        }
    }
    assert!(unnamed.is_empty(), "no question tells these mistakes from the others: {unnamed:?}");
}

fn assert_marks_fairly(question: &Question, seed: u64) {
    let context = format!("{}, seed {seed}", question.template);
    assert_eq!(mark(question, &right_answers(question)).share(), 1.0, "{context}");
    assert_eq!(mark(question, &vec![Answer::Blank; question.parts.len()]).share(), 0.0, "{context}");
    for part in &question.parts {
        assert!(!matches!(part, Part::Choice(choice) if has_repeats(&choice.options)), "{context}");
    }
    let is_number = |part: &Part| matches!(part, Part::Number(number) if number.answer != 0.0);
    let Some(wrong) = question.parts.iter().position(is_number) else { return };
    let answers = worked_answers(question, None, |index| if index == wrong { 1.37 } else { 1.0 });
    let marks = mark(question, &answers).0;
    let lost: Vec<usize> = (0..marks.len()).filter(|index| marks[*index].judgement.share() < 1.0).collect();
    assert_eq!(lost, [wrong], "{context}: one error must cost only its own part");
}

/// Whether marking singles out `mistake` in the answers of a student who makes it. It must never name only others.
fn is_named(mistake: &Mistake, question: &Question, seed: u64) -> bool {
    let marks = mark(question, &worked_answers(question, Some(mistake), |_| 1.0));
    let named: Vec<Vec<&str>> = marks.0.into_iter().filter_map(|part| Some(part.diagnosis?.ids)).collect();
    assert!(named.iter().all(|ids| ids.contains(&mistake.id)), "{}, seed {seed}: {named:?}", question.template);
    named.iter().any(|ids| ids.len() == 1)
}

fn is_worded(topic: Kind) {
    let syllabus = templates::of(topic);
    for mistake in syllabus.mistakes {
        let key = format!("quiz.{}.mistake.{}", topic.id(), mistake.id);
        assert!(has_key(&key) && has_key(&format!("{key}.why")), "{key} and its .why");
    }
    let bank = Bank::built_in(topic);
    assert_eq!(bank.topic, topic);
    assert_eq!(Bank::parse(syllabus.bank).err(), None);
    assert!(syllabus.templates.len() + bank.questions.len() >= 8);
    let concepts = bank.questions.iter().map(|concept| concept.question(topic, &mut Random::new(0)));
    let generated = drawn(topic, 0..syllabus.templates.len() as u64, Drawings::With).map(|(_, question)| question);
    let mut ids = BTreeSet::new();
    for question in generated.chain(concepts) {
        let id = &question.template;
        assert!(ids.insert(id.clone()), "{id} stands twice");
        assert!(question.subject.name().message_key().is_some(), "{id} has a subject without a name");
        assert!(question.hint.is_some(), "{id} has no hint");
        let shows_steps = question.parts.iter().any(|part| matches!(part, Part::Number(_)));
        assert!(shows_steps || question.explanation.is_some(), "{id} has no explanation");
        let written = to_ron(&(&question, &question.references));
        assert!(!written.contains("quiz."), "{id} lacks a text: {written}");
        for words in
            [Some(&question.prompt), question.hint.as_ref(), question.explanation.as_ref()].into_iter().flatten()
        {
            let words = Language::ALL.map(|language| Locale::si(language).plain(words)).concat();
            assert!(!words.contains('{') && words.chars().all(crate::ground::scene::has_glyph), "{id}: {words}");
        }
        for part in &question.parts {
            let Part::Click(click_part) = part else { continue };
            for decoy in &click_part.decoys {
                let marks =
                    mark(&Question { parts: vec![part.clone()], ..question.clone() }, &[Answer::Clicked(decoy.at)]);
                assert_eq!(marks.0[0].judgement, Judgement::Wrong, "{id}");
            }
        }
    }
}

/// Picking the longest option, or the shortest, must do little better than chance, and none may stand out.
fn length_gives_nothing_away(topic: Kind) {
    for language in Language::ALL {
        let length = |text: &Text| Locale::si(language).plain(text).chars().count();
        let single: Vec<_> =
            Bank::built_in(topic).questions.iter().filter(|concept| concept.right.len() == 1).collect();
        let (mut longest, mut shortest) = (Vec::new(), Vec::new());
        for concept in &single {
            let (right, wrong) = (length(&concept.right[0]), concept.wrong.iter().map(length));
            let (least, most) = (wrong.clone().min().unwrap(), wrong.max().unwrap());
            assert!(
                right <= most + most / 4 + 3,
                "{}: the right option is much the longest in {language:?}",
                concept.id
            );
            longest.extend((right > most).then_some(&concept.id));
            shortest.extend((right < least).then_some(&concept.id));
        }
        for standing_out in [longest, shortest] {
            assert!(standing_out.len() <= 1 + single.len() / 3, "{language:?}: {standing_out:?}");
        }
    }
}

fn follows_every_example(topic: Kind) {
    let documents = all_examples().map(|example| example.document(Language::English));
    for (seed, document) in (0..).zip(documents.filter(|document| document.problem.kind() == topic)) {
        let quiz =
            Recipe::after(&document.problem).variants(seed, 1, Drawings::Without).without_pauses().unwrap().concat();
        assert_eq!(quiz.len(), 10, "{}", document.title);
        for question in quiz {
            assert_ne!(
                question.document.as_ref().map(|own| &own.problem),
                Some(&document.problem),
                "the numbers are fresh"
            );
            assert_eq!(mark(&question, &right_answers(&question)).share(), 1.0);
        }
    }
}

#[test]
fn a_key_on_smiths_diagram_names_only_the_extreme_asked_for() {
    for (topic, id, asked, other) in
        [(Kind::Cycle, "smith_limit", "mín =", "máx"), (Kind::Section, "smith_peak", "máx =", "mín")]
    {
        let template = templates::of(topic).templates.iter().find(|template| template.id == id).unwrap();
        let question = template.question(topic, &mut Random::new(1), None, Drawings::Without).unwrap();
        let key = Locale::si(Language::Spanish).plain(&question.key(&question.parts[0])).replace('\u{a0}', " ");
        assert!(key.contains(asked) && !key.contains(other), "{key}");
    }
}

/// A module of tests for each topic, so that a failure names its topic and the topics run in parallel.
macro_rules! topic_tests {
    ($($topic:ident in $module:ident as $id:literal,)+) => {$(
        mod $module {
            topic_tests!(@each $topic: marks_fairly_and_names_mistakes, is_worded, length_gives_nothing_away, follows_every_example);
        }
    )+};
    (@each $topic:ident: $($test:ident),+) => {$(
        #[test]
        fn $test() {
            super::$test(crate::problems::topics::Kind::$topic);
        }
    )+};
}

with_topics!(topic_tests);
