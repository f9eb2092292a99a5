use super::*;
use crate::{
    ground::{
        i18n::{Language, Locale},
        random::Random,
        scene::has_glyph,
        worksheet::Place as InFile,
    },
    problems::document::{examples, from_ron},
    services::quiz::syllabus,
    testing::{fuzz_rounds, mutated},
};

const SMALL_LESSON: &str = "lesson trial\n es Prueba\n en Trial\nproblem impact-1-bar\nquestions impact stiffer\n\
    page drop\n es Caída\n en Drop\nexample impact-1-bar factor\ndrag case.drop.height 0 10 1\n\
    text\n es El [factor](impact_factor) es {impact_factor}.\n en The [factor](impact_factor) is {impact_factor}.\n\
    ask\n es ¿Sin caída?\n en With no drop?\noptions\n es 1 | *2\n en 1 | *2\ncheck impact_factor@0 1.99 2.01\n\
    explain\n es Vale {impact_factor@0}.\n en It is {impact_factor@0}.\n";

fn refusal(source: &str) -> Option<(InFile, String)> {
    let error = syntax::parse(source).and_then(|lesson| lesson.pages.iter().try_for_each(faults::check)).err()?;
    Some((error.place, Locale::si(Language::English).plain(&error.reason)))
}

#[test]
fn every_page_works_is_short_and_agrees_with_its_solver() {
    let mut found = Vec::new();
    for (name, source) in FILES {
        assert_eq!(source.chars().filter(|c| *c != '\n' && !has_glyph(*c)).collect::<String>(), "", "{name}");
        let errors = match syntax::parse(source) {
            Ok(lesson) => lesson.pages.iter().filter_map(|page| faults::check(page).err()).collect(),
            Err(error) => vec![error],
        };
        found.extend(
            errors.iter().map(|error| format!("{name}: {}", Locale::si(Language::English).plain(&error.message()))),
        );
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn every_topic_subject_concept_question_and_mistake_has_one_page() {
    let mut wanted = Vec::new();
    for &topic in Kind::ALL {
        let (syllabus, concepts) = (syllabus(topic), &Bank::built_in(topic).questions);
        let subjects = syllabus
            .templates
            .iter()
            .map(|template| template.subject)
            .chain(concepts.iter().map(|concept| &*concept.subject));
        wanted.push(Taught::Topic(topic));
        wanted.extend(subjects.map(|id| Taught::Subject(topic, id.into())));
        wanted.extend(concepts.iter().map(|concept| Taught::Concept(topic, concept.id.clone())));
        wanted.extend(syllabus.mistakes.iter().map(|mistake| Taught::Mistake(topic, mistake.id.into())));
    }
    wanted.retain(|taught| Course::built_in().pages().filter(|page| page.teaches.contains(taught)).count() != 1);
    assert_eq!(wanted, [], "name each on one page of assets/lessons");
}

#[test]
fn the_figures_that_lead_to_a_page_exist() {
    let mut wanted: Vec<&Taught> = Course::built_in().pages().flat_map(|page| &page.teaches).collect();
    wanted.retain(|taught| match taught {
        Taught::Figure(_, id) if id == FIELD_FIGURE => false,
        Taught::Figure(topic, id) => {
            !examples(*topic).any(|example| example.untitled_document().solve().unwrap().figure(id).is_some())
        }
        _ => false,
    });
    assert!(wanted.is_empty(), "{wanted:?}");
}

#[test]
fn a_lesson_closes_with_what_it_has_taught_and_every_link_leads_back() {
    let course = Course::built_in();
    for lesson in &course.lessons {
        assert!((3..=5).contains(&lesson.questions().len()), "{}", lesson.id);
        for question in lesson.questions() {
            assert!(course.page_for(&question, &[]).unwrap().id.starts_with(&lesson.id), "{}", question.template);
        }
        assert!(lesson.pages.iter().all(|page| !page.controls.is_empty()), "{}", lesson.id);
    }
    assert!(course.places().all(|place| course.follow(&course.link_to(place)) == Some(place)));
    assert_eq!(course.follow("notches"), Some(Place { lesson: 3, page: 0 }));
    assert_eq!(course.follow("notches.nothing"), None);
}

#[test]
fn the_words_follow_the_controls() {
    let lesson = syntax::parse(SMALL_LESSON).unwrap();
    let mut open = OpenPage::new(&lesson.pages[0]).unwrap();
    let mut at = |height| {
        open.move_control(0, height);
        open.draw();
        let words = open
            .page
            .passages()
            .map(|passage| Locale::si(Language::English).plain(&open.words(passage, Language::English)));
        words.collect::<Vec<_>>().join(" ")
    };
    // φ = 1 + √(1 + 2h/0.05).
    assert_eq!(at(2.0), "The factor is 10. With no drop? 1 2 It is 2.");
    assert_eq!(at(3.0), "The factor is 12. With no drop? 1 2 It is 2.");
}

#[test]
fn a_faulty_lesson_is_refused_at_its_line() {
    assert_eq!(refusal(SMALL_LESSON), None);
    assert_eq!(refusal(&format!("\u{feff}{}", SMALL_LESSON.replace('\n', "\r\n"))), None);
    let long = format!("It is {}", "very ".repeat(150));
    for (from, to, line, words) in [
        (" en With no drop?\n", "", 14, "“en”"),
        ("The [factor](impact_factor)", "The [factor](factor)", 11, "glossary"),
        ("is {impact_factor}.", "is big.", 11, "same values"),
        ("is {impact_factor}.", "is {impact_factor.", 11, "closed"),
        ("en 1 | *2", "en *1 | 2", 17, "asterisk"),
        ("stiffer", "softer", 5, "softer"),
        ("bar factor", "bar fact", 6, "fact"),
        ("case.drop.height", "height", 6, "case.drop.height"),
        ("height 0 10 1", "height -5 10 1", 6, "negative"),
        ("height 0 10 1", "height 0 10 0", 10, "step"),
        ("height 0 10 1", "height 0 10 1 mirrored", 10, "maximum"),
        ("check ", "ask\n es ¿Y?\n en So?\ncheck ", 20, "ask"),
        ("@0 1.99", "@1 1.99", 6, "gives"),
        ("@0 1.99", "@11 1.99", 6, "reach"),
        ("check ", "try 1,2\ncheck ", 6, "reach"),
        ("It is ", &long, 6, "150"),
    ] {
        let (place, reason) = refusal(&SMALL_LESSON.replace(from, to)).expect(to);
        assert!(place == InFile::Line(line) && reason.contains(words), "{to}: {place:?} {reason}");
    }
    for (end, _) in SMALL_LESSON.char_indices().take_while(|(end, _)| *end < SMALL_LESSON.len() - 3) {
        assert!(syntax::parse(&SMALL_LESSON[..end]).is_err(), "cut at {end}");
    }
}

#[test]
fn a_damaged_lesson_works_or_is_refused_with_a_reason() {
    let (mut random, mut refused) = (Random::new(6), 0);
    for _ in 0..fuzz_rounds(150) {
        let original = random.pick(FILES).1;
        let source = String::from_utf8_lossy(&mutated(original.as_bytes(), &mut random)).into_owned();
        // Solving every page would be slow, so only the first that changed is checked.
        let unchanged = original.lines().zip(source.lines()).take_while(|(was, is)| was == is);
        let page = unchanged.filter(|(line, _)| line.starts_with("page ")).count().saturating_sub(1);
        if let Err(error) = syntax::parse(&source).and_then(|it| it.pages.get(page).map_or(Ok(()), faults::check)) {
            assert!(!Locale::default().plain(&error.reason).is_empty(), "{source}");
            refused += 1;
        }
    }
    assert!(refused > 0);
}

#[test]
fn released_progress_still_opens() {
    let progress: progress::Progress =
        from_ron(include_str!("../../../tests/samples/lessons/progress.ron"), 1).unwrap();
    let course = Course::built_in();
    assert_eq!(course.follow(progress.last.as_ref().unwrap()), Some(Place { lesson: 3, page: 0 }));
    assert!(progress.read.iter().all(|id| course.follow(id).is_some()));
    assert!(progress.has_finished(&course.lessons[0]) && !progress.has_finished(&course.lessons[1]));
}
