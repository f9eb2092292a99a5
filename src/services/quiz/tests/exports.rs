//! What leaves the program: JSON, Moodle XML and paper.

use super::{exams::exam, right_answers};
use crate::{
    ground::{
        i18n::{Language, Locale},
        pause::Pausable,
    },
    problems::topics::Kind,
    services::{
        export::flow::Paper,
        quiz::{
            bank::Bank,
            compose::Recipe,
            export::{json, moodle, paper},
            marking::mark,
            question::{Answer, Part, Question},
            sitting::Sitting,
        },
    },
    testing::assert_close,
};
use base64::{Engine, engine::general_purpose::STANDARD};
use roxmltree::Node;
use std::sync::LazyLock;

const LOCALE: Locale = Locale::si(Language::Spanish);

/// Drawn once for the tests that read it.
static QUESTIONS: LazyLock<Vec<Question>> = LazyLock::new(|| Recipe::on(Kind::ALL, 30).questions(11).unwrap());

fn children<'a>(node: Node<'a, 'a>, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn text_of<'a>(node: Node<'a, 'a>, path: &[&'a str]) -> &'a str {
    path.iter().fold(node, |node, tag| children(node, tag).next().unwrap()).text().unwrap_or_default()
}

#[test]
fn a_json_answer_is_what_solving_its_document_gives() {
    let printed = json::quiz(&QUESTIONS, 11, LOCALE);
    let numeric: Vec<_> =
        printed["questions"].as_array().unwrap().iter().filter(|question| question.get("parts").is_some()).collect();
    assert!(numeric.len() >= 10);
    for question in numeric {
        let solved = crate::solve(question["document"].as_str().unwrap()).unwrap();
        for part in question["parts"].as_array().unwrap() {
            assert_close(
                part["answer"].as_f64().unwrap(),
                solved.value(part["step"].as_str().unwrap()).unwrap(),
                1e-12,
            );
        }
    }
}

/// Reads the file by the rules of Moodle's importer, and marks its keys as a student's answers.
#[test]
fn moodle_gets_each_question_with_its_figures_and_the_right_key() {
    let written = moodle::quiz(&QUESTIONS, LOCALE).without_pauses();
    let xml = roxmltree::Document::parse(&written).unwrap();
    assert_eq!(children(xml.root_element(), "question").count(), 30);
    for (node, question) in children(xml.root_element(), "question").zip(QUESTIONS.iter()) {
        let html = text_of(node, &["questiontext", "text"]);
        let files: Vec<_> = children(children(node, "questiontext").next().unwrap(), "file").collect();
        assert_eq!(files.len(), html.matches("@@PLUGINFILE@@/").count());
        for file in files {
            assert!(html.contains(file.attribute("name").unwrap()));
            assert!(STANDARD.decode(file.text().unwrap()).unwrap().starts_with(b"<svg"));
        }
        let fractions: Vec<f64> =
            children(node, "answer").map(|answer| answer.attribute("fraction").unwrap().parse().unwrap()).collect();
        let weight: f64 = text_of(node, &["defaultgrade"]).parse().unwrap();
        assert_eq!(weight, 30.0 * question.points());
        let has_numbers = question.parts.iter().any(|part| part.number().is_some());
        assert_eq!(html.contains("punto decimal (39.8)") && html.contains("2.5e6"), has_numbers);
        let keys: Vec<&str> = match node.attribute("type").unwrap() {
            "multichoice" => {
                let is_listed = |percent: &f64| {
                    *percent == 0.0
                        || (1..=10).any(|parts| (percent.abs() / 100.0 - 1.0 / f64::from(parts)).abs() < 1e-5)
                };
                assert!(fractions.len() >= 2 && fractions.iter().all(is_listed), "{}", question.template);
                assert_close(fractions.iter().filter(|fraction| **fraction > 0.0).sum(), 100.0, 1e-5);
                continue;
            }
            "numerical" => vec![text_of(node, &["answer", "text"])],
            "cloze" => {
                let gaps =
                    || html.split('{').skip(1).map(|gap| gap.split_once('}').unwrap().0.split_once(':').unwrap());
                // Moodle ignores a cloze question's default grade, and adds up the weights of its gaps.
                assert_eq!(gaps().map(|(weight, _)| weight.parse::<f64>().unwrap()).sum::<f64>(), weight);
                let gaps = gaps().map(|(_, gap)| gap.split_once(':').unwrap().1);
                let right =
                    gaps.map(|gap| gap.split('~').find_map(|alternative| alternative.strip_prefix('=')).unwrap());
                right.map(|alternative| alternative.split(':').next().unwrap()).collect()
            }
            other => panic!("{other}"),
        };
        assert_eq!(keys.len(), question.parts.len());
        let answer = |(right, key): (Answer, &str)| {
            if matches!(right, Answer::Typed(_)) { Answer::Typed(format!("{key}e0")) } else { right }
        };
        assert_eq!(
            mark(question, &right_answers(question).into_iter().zip(keys).map(answer).collect::<Vec<_>>()).share(),
            1.0
        );
    }
}

#[test]
fn an_instructors_words_stay_words_in_moodle() {
    let bank = r#"(version: 1, questions: [(id: "a<b", prompt: "<script> & ]]> {1:SA:=x}", right: ["a < b"], wrong: ["=~#}"])])"#;
    let mut question =
        Recipe { bank: Some(Bank::parse(bank).unwrap()), ..Recipe::on(&[], 1) }.questions(0).unwrap().remove(0);
    question.parts.push(question.parts[0].clone());
    let written = moodle::quiz(&[question], LOCALE).without_pauses();
    let xml = roxmltree::Document::parse(&written).unwrap();
    let html = text_of(xml.root_element(), &["question", "questiontext", "text"]);
    assert!(html.starts_with("<p>&lt;script&gt; &amp; ]]&gt; &#123;1:SA:=x}</p>"), "{html}");
    assert!(html.contains("=a &amp;lt; b") && html.contains("&#61;&#126;&#35;&#125;"), "{html}");
}

#[test]
fn moodle_is_kept_from_turning_words_into_emoticons() {
    let bank = r#"(version: 1, questions: [(id: "a", prompt: "f(n)", right: ["g(y)"], wrong: ["8-)"])])"#;
    let questions = Recipe { bank: Some(Bank::parse(bank).unwrap()), ..Recipe::on(&[], 1) }.questions(0).unwrap();
    let written = moodle::quiz(&questions, LOCALE).without_pauses();
    let xml = roxmltree::Document::parse(&written).unwrap();
    let texts: String = xml.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect();
    for words in ["f(n)", "g(y)", "8-)"] {
        assert!(texts.contains(&format!("<span class=\"nolink\">{words}</span>")), "{texts}");
    }
}

#[test]
fn a_click_becomes_a_choice_with_one_right_point() {
    for question in Recipe::on(Kind::ALL, 120)
        .variants(2, 1, crate::services::quiz::template::Drawings::Without)
        .without_pauses()
        .unwrap()
        .concat()
    {
        for part in &question.parts {
            let Part::Click(click_part) = part else { continue };
            let (figure, choice) = click_part.as_choice(1);
            let points = figure.marks.iter().rev().take(choice.options.len()).rev().map(|mark| mark.points()[0]);
            let accepted: Vec<usize> = (0..)
                .zip(points)
                .filter(|(_, at)| click_part.distance(*at, click_part.target) <= click_part.tolerance)
                .map(|(index, _)| index)
                .collect();
            assert!(choice.options.len() >= 3 && accepted == choice.right, "{}", question.template);
        }
    }
}

#[test]
fn each_variant_prints_as_a_booklet_and_the_key_apart() {
    let pages = |pdf: Vec<u8>| {
        String::from_utf8_lossy(&pdf)
            .replace("/Type /", "/Type/")
            .replace("/Type/Pages", "")
            .matches("/Type/Page")
            .count()
    };
    let exam = exam(&[Kind::Section], 2, 3);
    assert!(
        (3..=6).contains(&pages(
            paper::exam(&exam, Paper::A4, crate::platform::today(), LOCALE).without_pauses().unwrap()
        ))
    );
    assert_eq!(
        pages(
            paper::key(&exam, paper::Key::Answers, Paper::Letter, crate::platform::today(), LOCALE)
                .without_pauses()
                .unwrap()
        ),
        1
    );
    assert!(
        (1..=3).contains(&pages(
            paper::result(&Sitting::of_exam(&exam, "Ana"), Paper::A4, crate::platform::today(), LOCALE)
                .without_pauses()
                .unwrap()
        ))
    );
}
