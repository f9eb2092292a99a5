//! Finds a class's answers among the files and folders that an instructor names, and marks them.

use crate::{
    ground::{file::Readable, i18n::text},
    platform::File,
    services::quiz::{
        class::{Class, Refusal},
        exam::{Exam, FileKind},
    },
};
use std::collections::BTreeSet;

/// A learning platform puts each student's file in a folder of its own.
const DEEPEST_FOLDER: usize = 3;

/// `sources` are files and folders of them. The exam's own file among them is passed over, and so is the
/// students' copy beside it.
pub async fn mark_class(exam: &Exam, exam_file: &File, sources: &[File]) -> Class {
    let mut refused = Vec::new();
    let files = answer_files(exam_file, sources, &mut refused);
    Class::mark(exam, &files, refused).await
}

fn answer_files(exam_file: &File, sources: &[File], refused: &mut Vec<Refusal>) -> Vec<File> {
    let mut files = Vec::new();
    sources.iter().for_each(|source| gather(source, 0, &mut files, refused));
    let mut seen: BTreeSet<File> = exam_file.canonical().into_iter().collect();
    // A students' copy anywhere but beside the exam was handed in by mistake, and is listed.
    let is_beside_exam = |file: &File| exam_file.parent().is_some_and(|folder| file.parent() == Some(folder));
    files.retain(|file| !is_beside_exam(file) || FileKind::at(file) != Some(FileKind::StudentCopy));
    files.retain(|file| seen.insert(file.canonical().unwrap_or_else(|| file.clone())));
    files
}

/// In a folder, hidden files and earlier lists of marks are nobody's answers.
fn gather(source: &File, depth: usize, files: &mut Vec<File>, refused: &mut Vec<Refusal>) {
    let mut refuse = |reason| refused.push(Refusal::of(source, reason));
    if !source.is_folder() {
        // Reading a pipe that nobody writes to would never end.
        let is_readable = depth == 0 || source.can_be_read_twice();
        return if is_readable { files.push(source.clone()) } else { refuse(text!("quiz.class.not_a_file")) };
    }
    if depth > DEEPEST_FOLDER {
        return refuse(text!("quiz.class.too_deep"));
    }
    for entry in source.entries().map_err(refuse).unwrap_or_default().iter().filter(|entry| !entry.has_extension("csv"))
    {
        gather(entry, depth + 1, files, refused);
    }
}
