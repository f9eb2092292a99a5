//! Exam files, answer files and the marking of a class.

use super::right_answers;
use crate::{
    ground::{
        i18n::{Language, Locale, Text},
        pause::Pausable,
    },
    problems::topics::Kind,
    services::quiz::{
        class::Class,
        compose::Recipe,
        exam::{AnswerSheet, Blueprint, Exam, FileKind},
        grade::{Scale, Score},
        question::{Answer, Part},
    },
    testing::example,
};
use std::{
    fs,
    path::{Path, PathBuf},
};

pub fn exam(topics: &[Kind], count: usize, variants: usize) -> Exam {
    Blueprint {
        title: "Parcial <1> & $x".into(),
        recipe: Recipe::on(topics, count),
        seed: 5,
        variants,
        scale: Scale::Cuban,
        shows_result: true,
    }
    .exam()
    .without_pauses()
    .unwrap()
}

fn perfect(exam: &Exam, student: &str) -> AnswerSheet {
    AnswerSheet::new(student, &exam.id, exam.variants()[exam.variant_of(student)].iter().map(right_answers).collect())
}

fn mark_class(exam: &Exam, exam_file: &Path, sources: &[PathBuf]) -> Class {
    let sources: Vec<_> = sources.iter().map(Into::into).collect();
    crate::frontend::class_files::mark_class(exam, &exam_file.into(), &sources).without_pauses()
}

fn english(text: &Text) -> String {
    Locale::si(Language::English).plain(text)
}

fn reopened(source: &str) -> Result<Exam, String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, source).unwrap();
    Exam::open(&file.path().to_owned()).without_pauses().map_err(|error| english(&error.message()))
}

pub fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/v1/quiz").join(name)
}

#[test]
fn a_saved_exam_asks_and_marks_the_same_in_both_languages() {
    let composed = exam(Kind::ALL, 20, 2);
    let opened = reopened(&composed.to_ron().without_pauses()).unwrap();
    assert_eq!(opened.to_ron().without_pauses(), composed.to_ron().without_pauses());
    for (saved, live) in opened.variants().concat().iter().zip(composed.variants().concat()) {
        for locale in Language::ALL.map(Locale::si) {
            assert_eq!(locale.rich(&saved.prompt), locale.rich(&live.prompt));
        }
        assert_eq!((&saved.document, saved.references.len()), (&live.document, live.references.len()));
    }
    let answers: Vec<_> = composed.variants()[1].iter().map(right_answers).collect();
    assert_eq!(Score::of(&opened.variants()[1], &answers).percentage().0, 100.0);
    let [first, second] = composed.variants() else { unreachable!() };
    assert!(first != second && first.iter().zip(second).all(|(a, b)| a.template == b.template));
}

#[test]
fn a_spoilt_exam_is_refused_where_it_is_spoilt() {
    let source = exam(&[Kind::Section], 4, 1).to_ron().without_pauses();
    for (from, to) in [
        ("right: [", "right: [7, "),
        ("tolerance: 0.02", "tolerance: NaN"),
        ("diameter: ", "diameter: -"),
        ("references: [0", "references: [99"),
    ] {
        let message = reopened(&source.replacen(from, to, 1)).unwrap_err();
        assert!(message.contains("lists[0][") && !message.contains("RON"), "{to}: {message}");
    }
    let message = reopened(&source.replacen("tolerance: 0.02", "tolerance: 5", 1)).unwrap_err();
    assert!(message.contains("].tolerance") && message.contains("write 0.05 for 5"), "{message}");
    assert!(reopened(&source.replacen("version: 1", "version: 2", 1)).unwrap_err().contains("version"));
    assert!(reopened(&example("section-1-shoulder").to_ron()).unwrap_err().contains("It is a problem"));
}

#[test]
fn a_name_gives_one_variant_however_it_is_typed() {
    let exam = exam(&[Kind::Section], 1, 8);
    for spelling in ["jose nunez", " JOSÉ  NÚÑEZ ", "Jose\u{301} Nu\u{301}n\u{303}ez."] {
        assert_eq!(exam.variant_of(spelling), exam.variant_of("José Núñez"), "{spelling}");
    }
    let mut counts = [0; 8];
    (0..800).for_each(|id| counts[exam.variant_of(&format!("2026{id:03}"))] += 1);
    assert!(counts.iter().all(|count| (60..140).contains(count)), "{counts:?}");
}

#[test]
fn bad_files_are_listed_and_the_rest_marked() {
    let (exam, folder) = (exam(&[Kind::Section], 10, 3), tempfile::tempdir().unwrap());
    let write = |name: &str, contents: &str| fs::write(folder.path().join(name), contents).unwrap();
    let mut blank = perfect(&exam, "=Beto; \"B\"");
    blank.answers.iter_mut().flatten().for_each(|answer| *answer = Answer::Blank);
    let (ana, mut short) = (perfect(&exam, "Ana Peña").to_ron(), perfect(&exam, "Eva"));
    short.answers.pop();
    fs::create_dir(folder.path().join("Beto")).unwrap();
    write("exam.ron", &exam.to_ron().without_pauses());
    write("marks.csv", "earlier marks");
    write("ana.ron", &ana);
    write("Beto/answers.ron", &blank.to_ron());
    write("copy.ron", &ana.replace("Ana Peña", "ana pena"));
    write("cut.ron", &ana[..ana.len() / 2]);
    write("forged.ron", &blank.to_ron().replace("version: 1,", "version: 1, grade: 5,"));
    write("nameless.ron", &ana.replace("Ana Peña", " "));
    write("other.ron", &ana.replace(&exam.id, "0123"));
    write("photo.jpg", "\u{1}JFIF");
    write("short.ron", &short.to_ron());

    let class =
        mark_class(&exam, &folder.path().join("exam.ron"), &[folder.path().to_owned(), folder.path().join("ana.ron")]);
    let marks: Vec<_> =
        class.students.iter().map(|student| (student.name.as_str(), student.score.percentage().0)).collect();
    assert_eq!(marks, [("Ana Peña", 100.0), ("=Beto; \"B\"", 0.0)]);
    let expected = [
        ("copy", "Duplicate"),
        ("cut", "ine "),
        ("forged", "grade"),
        ("nameless", "no name"),
        ("other", "another exam"),
        ("photo", "not an answers file"),
        ("short", "each part"),
    ];
    assert_eq!(class.refused.len(), expected.len());
    for (refusal, (file, reason)) in class.refused.iter().zip(expected) {
        assert!(
            refusal.name.starts_with(&format!("{file}.")) && english(&refusal.reason).contains(reason),
            "{file}: {}",
            english(&refusal.reason)
        );
    }
    let sheet = class.csv(&exam, Locale::si(Language::Spanish));
    assert!(sheet.starts_with("\u{feff}Estudiante;Variante;Nota;Porcentaje;Puntos;P1;"));
    assert!(sheet.contains(&format!("\r\nAna Peña;{};5;100;13;1;", exam.variant_of("Ana Peña") + 1)), "{sheet}");
    assert!(sheet.contains("\r\n\"'=Beto") && sheet.contains("\r\nArchivos sin calificar;Motivo\r\n"));
}

#[test]
fn the_commonest_mistake_counts_each_student_once() {
    let (exam, folder) = (Exam::open(&sample("exam.ron")).without_pauses().unwrap(), tempfile::tempdir().unwrap());
    for student in ["a", "b", "c"] {
        let mut sheet = perfect(&exam, student);
        let parts = exam.variants()[exam.variant_of(student)].iter().flat_map(|question| &question.parts);
        for (part, answer) in parts.zip(sheet.answers.iter_mut().flatten()) {
            match part {
                Part::Number(number) if student != "c" && number.step.ends_with("_a") && number.answer > 0.0 => {
                    *answer = Answer::Typed(format!("{:e}", number.answer / 1e3));
                }
                _ => {}
            }
        }
        fs::write(folder.path().join(student), sheet.to_ron()).unwrap();
    }
    let (mistake, students) =
        mark_class(&exam, &sample("exam.ron"), &[folder.path().to_owned()]).commonest_mistakes().remove(0);
    assert_eq!((english(&mistake).as_str(), students), ("Mixing N·m with mm", 2));
}

#[test]
fn the_files_of_the_first_release_still_open() {
    let kinds = ["exam.ron", "answers.ron", "bank.ron"].map(|name| FileKind::at(&sample(name)));
    assert_eq!(kinds, [FileKind::Exam, FileKind::Answers, FileKind::Bank].map(Some));
    assert_eq!(crate::services::quiz::bank::Bank::open(&sample("bank.ron")).unwrap().questions.len(), 2);
    // Every answer is right but the first, which is blank: 12 of 13 points.
    let class = mark_class(
        &Exam::open(&sample("exam.ron")).without_pauses().unwrap(),
        &sample("exam.ron"),
        &[sample("answers.ron")],
    );
    assert_eq!(
        class.students.iter().map(|student| (student.variant, student.score.earned)).collect::<Vec<_>>(),
        [(1, 12.0)]
    );
}

#[test]
fn a_title_does_not_make_a_problem_a_bank() {
    let (mut document, file) = (example("section-1-shoulder"), tempfile::NamedTempFile::new().unwrap());
    document.title = "\"Homework\", questions: 3".into();
    fs::write(&file, format!("// student: Ana\n{}", document.to_ron())).unwrap();
    assert_eq!(FileKind::at(&file.path().to_owned()), Some(FileKind::Document));
}
