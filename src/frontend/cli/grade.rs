//! `fatiga grade`.

use super::{Outcome, Output, complain, in_file, output_argument, path_argument, print};
use crate::{
    frontend::class_files::mark_class,
    ground::{file::about_file, i18n::Locale, pause::Pausable},
    platform::File,
    services::quiz::exam::Exam,
};
use clap::{ArgMatches, Command};
use std::process::ExitCode;

/// The file has them all.
const MISTAKES_PRINTED: usize = 5;

pub fn arguments(locale: Locale) -> Command {
    Command::new("grade").about(locale.word("cli.grade")).args([
        path_argument("EXAM", locale.word("cli.grade.exam")).required(true),
        path_argument("ANSWERS", locale.word("cli.grade.answers")).required(true).num_args(1..),
        output_argument("output", "MARKS.csv", locale.word("cli.grade.output")).short('o').required(true),
    ])
}

/// A file that cannot be marked is listed and does not stop the others.
pub fn run(matches: &ArgMatches, locale: Locale) -> Outcome {
    let paths = |name: &str| matches.get_many::<File>(name).into_iter().flatten().cloned();
    let exam_file = paths("EXAM").next().unwrap_or_default();
    let output = matches.get_one::<Output>("output").cloned().unwrap_or_default();
    let exam = Exam::open(&exam_file).without_pauses().map_err(in_file(&exam_file))?;
    let class = mark_class(&exam, &exam_file, &paths("ANSWERS").collect::<Vec<_>>()).without_pauses();
    for refusal in &class.refused {
        complain(&about_file(refusal.location.clone(), refusal.reason.clone()), locale);
    }
    if class.students.is_empty() {
        return Err(class.summary());
    }
    output.write(class.csv(&exam, locale).as_bytes(), locale)?;
    print(&format!("{}\n", locale.plain(&class.summary())))?;
    for (mistake, count) in class.commonest_mistakes().iter().take(MISTAKES_PRINTED) {
        print(&format!("{count:>5} × {}\n", locale.plain(mistake)))?;
    }
    Ok(ExitCode::SUCCESS)
}
