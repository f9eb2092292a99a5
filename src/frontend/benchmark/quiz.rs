//! Writing a quiz and an exam, and marking a large class from its files.

use super::measure;
use crate::{
    frontend::class_files::mark_class,
    ground::{i18n::Locale, pause::Pausable, random::Random},
    platform::File,
    problems::topics::Kind,
    services::quiz::{
        compose::{Recipe, USUAL_COUNT},
        exam::{AnswerSheet, Blueprint, Exam},
        grade::Scale,
        question::{Answer, Part},
    },
};
use std::{fs, io, path::Path};

const STUDENTS: usize = 500;
const VARIANTS: usize = 30;
/// A wrong answer costs far more to mark than a right one, as every known mistake is tried on it.
const SHARE_WRONG: f64 = 0.4;

pub fn run() {
    for (name, topics) in [("section", &[Kind::Section][..]), ("all topics", Kind::ALL)] {
        let recipe = Recipe::on(topics, USUAL_COUNT);
        let mut seeds = 0..;
        measure(&format!("write a quiz, {name}"), || recipe.questions(seeds.next().unwrap_or_default()));
        let blueprint = Blueprint {
            title: name.into(),
            recipe,
            seed: 1,
            variants: VARIANTS,
            scale: Scale::Cuban,
            shows_result: true,
        };
        measure(&format!("compose {VARIANTS} variants, {name}"), || blueprint.exam().without_pauses());
        let exam = blueprint.exam().without_pauses().expect("the tests draw every template");
        let folder = tempfile::tempdir().expect("a folder for the class");
        let exam_file = folder.path().join("exam.ron");
        write_class(&exam, &exam_file, folder.path()).expect("room for the class's files");
        measure(&format!("open the exam and mark {STUDENTS} files, {name}"), || {
            let exam_file = File::from(&exam_file);
            let exam = Exam::open(&exam_file).without_pauses().expect("the exam was just written");
            let class = mark_class(&exam, &exam_file, &[folder.path().into()]).without_pauses();
            assert_eq!(class.students.len(), STUDENTS);
            class.csv(&exam, Locale::default())
        });
    }
}

fn write_class(exam: &Exam, exam_file: &Path, folder: &Path) -> io::Result<()> {
    let mut random = Random::new(1);
    fs::write(exam_file, exam.to_ron().without_pauses())?;
    (0..STUDENTS).try_for_each(|number| {
        let name = format!("Student {number}");
        let questions = exam.variants()[exam.variant_of(&name)].iter();
        let answers =
            questions.map(|question| question.parts.iter().map(|part| answer(part, &mut random)).collect()).collect();
        fs::write(folder.join(format!("{name}.ron")), AnswerSheet::new(&name, &exam.id, answers).to_ron())
    })
}

fn answer(part: &Part, random: &mut Random) -> Answer {
    let factor = if random.chance(SHARE_WRONG) { random.pick(&[0.5, 0.8, 1.3, 2.0]) } else { 1.0 };
    match part {
        Part::Number(number) => Answer::Typed(format!("{:.2e}", factor * number.answer)),
        Part::Choice(choice) => Answer::Picked(vec![random.below(choice.options.len())]),
        Part::Click(click_part) => Answer::Clicked(click_part.target.map(|coordinate| factor * coordinate)),
    }
}
