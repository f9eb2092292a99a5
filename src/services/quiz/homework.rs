//! "Check my working": a student's own values for their own problem, marked without giving the answers away.

use super::{
    draft::Wording,
    marking::{Judgement, Marks, mark},
    posing,
    question::{Answer, Part, Question, Style, Subject},
    review::{Feedback, feedback, feedback_without_key},
    template::Drawings,
    typed::{is_unreadable, retyped},
};
use crate::{
    ground::{
        i18n::{Locale, Text, text},
        units::UnitSystem,
        worksheet::Tone,
    },
    problems::document::Document,
};

pub struct Homework {
    pub question: Question,
    /// One for each part. Any may be left blank.
    pub answers: Vec<Answer>,
    /// For each part, the first wrong answer that was checked.
    first_errors: Vec<Option<Answer>>,
    /// For each part, whether its answer has been shown.
    is_revealed: Vec<bool>,
    pub report: Option<Report>,
}

/// What the last check found.
pub struct Report {
    pub tone: Tone,
    pub summary: Text,
    /// The place of the first wrong part.
    pub first_wrong: Option<usize>,
    /// One for each part. A skipped one has none until the answers are shown.
    pub feedback: Vec<Option<Feedback>>,
    /// The answers as they were then.
    checked: Vec<Answer>,
}

impl Homework {
    /// It asks for the main steps and for the `further` ones, by id.
    pub fn on(document: &Document, further: &[String], units: UnitSystem) -> Result<Self, Text> {
        if !posing::can_be_stated(&document.problem) {
            return Err(text!("quiz.homework.too_long"));
        }
        let solution = document.solve().map_err(|error| error.message())?;
        further.iter().try_for_each(|id| posing::check_ask(document, &solution, id))?;
        let asks = [&posing::main_asks(document, &solution), further].concat();
        let subject = Subject { topic: document.problem.kind(), id: String::new() };
        let wording = Wording { prompt: text!("quiz.homework.prompt"), hint: None, explanation: None };
        let draft = posing::pose(document, &solution, &asks).kept_as_given(units);
        let question = draft.worded("homework", subject, Style::Calculation, Drawings::With, wording);
        let question = question.ok_or_else(|| text!("quiz.homework.nothing"))?;
        let count = question.parts.len();
        let (answers, first_errors, is_revealed) = (vec![Answer::Blank; count], vec![None; count], vec![false; count]);
        Ok(Self { question, answers, first_errors, is_revealed, report: None })
    }

    /// Takes the values typed for the same problem in other units, and writes them with `locale`'s decimal mark.
    pub fn continue_from(&mut self, earlier: &Self, locale: Locale) {
        for (index, part) in self.question.parts.iter().enumerate() {
            let converted = |answer: &Answer| retyped(answer, part, &earlier.question, self.question.units, locale);
            self.first_errors[index] = earlier.first_errors[index].as_ref().map(converted);
            self.answers[index] = converted(&earlier.answers[index]);
        }
        self.is_revealed.clone_from(&earlier.is_revealed);
    }

    /// Whether an answer has changed since the last check, whose summary then says nothing about it.
    pub fn has_changed(&self) -> bool {
        self.report.as_ref().is_some_and(|report| report.checked != self.answers)
    }

    pub fn is_started(&self) -> bool {
        self.answers.iter().any(|answer| !answer.is_blank())
    }

    pub fn has_unreadable(&self) -> bool {
        is_unreadable(&self.question, &self.answers)
    }

    /// A step's answer is shown once two different values for it have been wrong.
    pub fn check(&mut self) {
        let marks = mark(&self.question, &self.answers);
        for (index, _) in marks.0.iter().enumerate().filter(|(_, mark)| mark.judgement == Judgement::Wrong) {
            let first = self.first_errors[index].get_or_insert_with(|| self.answers[index].clone());
            self.is_revealed[index] |= *first != self.answers[index];
        }
        self.report = Some(self.report_on(&marks));
    }

    pub fn reveal(&mut self) {
        self.is_revealed.fill(true);
        self.check();
    }

    fn report_on(&self, marks: &Marks) -> Report {
        let with_key = feedback(&self.question, &self.answers, marks);
        let without_key = feedback_without_key(&self.question, &self.answers, marks);
        let told = with_key.into_iter().zip(without_key).zip(&self.is_revealed);
        let feedback = told.map(|((with, without), is_revealed)| if *is_revealed { Some(with) } else { without });
        let count = |judgement: Judgement| marks.0.iter().filter(|mark| mark.judgement == judgement).count();
        let first_wrong = marks.0.iter().position(|mark| mark.judgement == Judgement::Wrong);
        let (skipped, carried) = (count(Judgement::Blank), count(Judgement::Carried));
        let (tone, summary) = match first_wrong {
            Some(index) => {
                let step = name_of(&self.question.parts[index]);
                let summary = match self.is_revealed[index] {
                    true => text!("quiz.homework.first_wrong.shown", step = step),
                    false => text!("quiz.homework.first_wrong", step = step),
                };
                (Tone::Bad, summary)
            }
            None if skipped == marks.0.len() => (Tone::Neutral, text!("quiz.homework.blank")),
            None if carried > 0 => (Tone::Caution, text!("quiz.homework.drifted")),
            None if skipped > 0 => (Tone::Good, text!("quiz.homework.right_so_far", count = skipped)),
            None => (Tone::Good, text!("quiz.homework.right")),
        };
        Report { tone, summary, first_wrong, feedback: feedback.collect(), checked: self.answers.clone() }
    }
}

fn name_of(part: &Part) -> Text {
    match part {
        Part::Number(number) => text!("quiz.homework.step", name = number.name.clone(), symbol = number.symbol.clone()),
        _ => part.name().cloned().unwrap_or(Text::EMPTY),
    }
}
