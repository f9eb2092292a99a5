//! Marks a class's answer files against the instructor's own copy of the exam.

use super::{
    exam::{AnswerSheet, Exam, identity},
    grade::{Percentage, Score},
    marking::Marks,
    question::{Answer, Part, Question},
};
use crate::{
    ground::{
        file::Readable,
        i18n::{Locale, Text, text},
        pause::pause,
    },
    services::export::csv::{Cell, Csv},
};
use std::collections::{BTreeMap, btree_map::Entry};

#[derive(Clone, Debug, PartialEq)]
pub struct Student {
    pub name: String,
    /// The location of the answers.
    pub file: String,
    /// From 0.
    pub variant: usize,
    pub score: Score,
    /// Each once.
    pub mistakes: Vec<Text>,
}

/// A file that was not marked.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    pub name: String,
    pub location: String,
    pub reason: Text,
}

impl Refusal {
    pub fn of(file: &impl Readable, reason: Text) -> Self {
        Self { name: file.name(), location: file.location(), reason }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Class {
    /// By name.
    pub students: Vec<Student>,
    pub refused: Vec<Refusal>,
}

impl Class {
    /// `refused` are the files that were set aside beforehand.
    pub async fn mark(exam: &Exam, files: &[impl Readable], mut refused: Vec<Refusal>) -> Self {
        // By their names, however those were typed.
        let mut students = BTreeMap::new();
        for file in files {
            let outcome = Student::mark(exam, file).and_then(|student| match students.entry(identity(&student.name)) {
                Entry::Vacant(place) => {
                    place.insert(student);
                    Ok(())
                }
                Entry::Occupied(first) => Err(student.repeats(first.get())),
            });
            refused.extend(outcome.err().map(|reason| Refusal::of(file, reason)));
            pause().await;
        }
        Self { students: students.into_values().collect(), refused }
    }

    /// With the number of students who made each, the commonest first.
    pub fn commonest_mistakes(&self) -> Vec<(Text, usize)> {
        let mut counts: Vec<(Text, usize)> = Vec::new();
        for mistake in self.students.iter().flat_map(|student| &student.mistakes) {
            match counts.iter_mut().find(|(known, _)| known == mistake) {
                Some((_, count)) => *count += 1,
                None => counts.push((mistake.clone(), 1)),
            }
        }
        counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
        counts
    }

    pub fn summary(&self) -> Text {
        let sum: f64 = self.students.iter().map(|student| student.score.percentage().0).sum();
        let (marked, refused) = (self.students.len(), self.refused.len());
        match marked {
            0 => text!("quiz.class.none_marked", refused = refused),
            _ => text!(
                "quiz.class.summary",
                marked = marked,
                refused = refused,
                mean = Percentage::of(sum / 100.0 / marked as f64).text()
            ),
        }
    }

    /// The marks, then the commonest mistakes, then the files that were not marked.
    pub fn csv(&self, exam: &Exam, locale: Locale) -> String {
        let words = |text: &Text| Cell::from(locale.plain(text));
        let hundredths = |value: f64| Cell::from((100.0 * value).round() / 100.0);
        let mut csv = Csv::new(locale);
        let headings = [
            text!("quiz.class.student"),
            text!("quiz.class.variant"),
            text!("quiz.class.grade"),
            text!("quiz.class.percent"),
            text!("quiz.class.points"),
        ];
        let questions = (1..=exam.variants()[0].len()).map(|number| text!("quiz.class.question", number = number));
        csv.row(
            headings
                .into_iter()
                .chain(questions)
                .chain([text!("quiz.class.mistakes"), text!("quiz.class.file")])
                .map(|text| words(&text)),
        );
        for Student { name, file, variant, score, mistakes } in &self.students {
            let totals = [(variant + 1) as f64, score.percentage().on(exam.scale), score.percentage().0, score.earned];
            let points = exam.variants()[*variant]
                .iter()
                .zip(&score.marks)
                .map(|(question, marks)| question.points() * marks.share());
            let mistakes = Text::separated(" | ", mistakes.iter().cloned());
            let numbers = totals.into_iter().chain(points).map(hundredths);
            csv.row([name.as_str().into()].into_iter().chain(numbers).chain([words(&mistakes), file.as_str().into()]));
        }
        let mistakes =
            self.commonest_mistakes().into_iter().map(|(mistake, count)| [words(&mistake), (count as f64).into()]);
        let refusals = self.refused.iter().map(|refusal| [refusal.location.as_str().into(), words(&refusal.reason)]);
        let lists: [([Text; 2], Vec<[Cell; 2]>); 2] = [
            ([text!("quiz.class.commonest"), text!("quiz.class.students")], mistakes.collect()),
            ([text!("quiz.class.refused"), text!("quiz.class.reason")], refusals.collect()),
        ];
        for (headings, rows) in lists.into_iter().filter(|(_, rows)| !rows.is_empty()) {
            csv.row([Cell::Empty]);
            csv.row(headings.iter().map(words));
            rows.into_iter().for_each(|row| csv.row(row));
        }
        csv.finish()
    }
}

impl Student {
    fn mark(exam: &Exam, file: &impl Readable) -> Result<Self, Text> {
        let sheet = AnswerSheet::open(file).map_err(|error| error.message())?;
        if sheet.exam != exam.id {
            return Err(text!("quiz.class.foreign"));
        }
        if identity(&sheet.student).is_empty() {
            return Err(text!("quiz.class.nameless"));
        }
        let variant = exam.variant_of(&sheet.student);
        let questions = &exam.variants()[variant];
        if !questions.iter().map(|question| question.parts.len()).eq(sheet.answers.iter().map(Vec::len)) {
            return Err(text!("quiz.class.misfit"));
        }
        let score = Score::of(questions, &sheet.answers);
        let named = score.marks.iter().flat_map(Marks::mistake_names).cloned();
        let believed =
            questions.iter().zip(&sheet.answers).flat_map(|(question, answers)| misconceptions(question, answers));
        let mut mistakes = Vec::new();
        for mistake in named.chain(believed) {
            if !mistakes.contains(&mistake) {
                mistakes.push(mistake);
            }
        }
        Ok(Self { name: sheet.student.trim().to_owned(), file: file.location(), variant, score, mistakes })
    }

    fn repeats(&self, first: &Self) -> Text {
        let file = first.file.clone();
        text!(
            "quiz.class.duplicate",
            student = self.name.clone(),
            file = file,
            percent = self.score.percentage().text()
        )
    }
}

/// The wrong options picked in a concept question.
fn misconceptions(question: &Question, answers: &[Answer]) -> Vec<Text> {
    let ([Part::Choice(choice)], [Answer::Picked(picked)], None) = (&question.parts[..], answers, &question.document)
    else {
        return Vec::new();
    };
    let wrong =
        picked.iter().filter(|index| !choice.right.contains(index)).filter_map(|index| choice.options.get(*index));
    wrong
        .map(|option| text!("quiz.class.misconception", option = option.clone(), prompt = question.prompt.clone()))
        .collect()
}
