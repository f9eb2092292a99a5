//! The course of `assets/lessons`, whose format docs/lessons.md describes.
//!
//! [`syntax`] reads a file as a [`Lesson`]. Each [`Page`] names a [`Model`], which gives figures and numbers for the
//! positions of the page's controls. An [`OpenPage`] puts those numbers into the page's words.

mod booklet;
mod drawings;
mod faults;
mod glossary;
mod model;
mod open_page;
mod passage;
mod progress;
mod syntax;
#[cfg(test)]
mod tests;

pub use booklet::booklet;
pub use glossary::{heading_of, other_names};
pub use model::{Input, Model};
pub use open_page::OpenPage;
#[cfg(feature = "gui")]
pub use passage::{Run, set_with_links};
#[cfg(feature = "gui")]
pub use progress::Progress;

use crate::{
    ground::{
        encoding,
        file::Readable,
        i18n::{Language, Text},
        random::Random,
        worksheet::InputError,
    },
    problems::{document::Example, topics::Kind},
    services::quiz::{
        bank::Bank,
        question::{Question, Subject},
    },
};
use passage::{Passage, Reference};
use std::sync::{Arc, LazyLock};

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));
const LARGEST_FILE: usize = 1 << 20;
/// In a link, what follows a lesson's id to name its closing questions.
const ENDING: &str = "check";
/// The figure by which a page names the Section's tab of the stress field, which is no part of its solution.
pub const FIELD_FIGURE: &str = "field-map";

#[derive(Clone, Debug, Default)]
pub struct Course {
    pub lessons: Vec<Lesson>,
}

#[derive(Clone, Debug)]
pub struct Lesson {
    pub id: String,
    pub title: Text,
    /// The problem that its last button opens.
    pub problem: Example,
    /// The concept questions that close it.
    asked: Vec<(Kind, String)>,
    /// Never empty.
    pub pages: Vec<Arc<Page>>,
}

#[derive(Clone, Debug)]
pub struct Page {
    /// `<lesson>.<page>`, by which links and saved progress name it.
    pub id: String,
    /// Where it starts in its file.
    line: usize,
    pub title: Text,
    pub model: Model,
    /// Inputs of the model that start at another value than its own.
    settings: Vec<(String, f64)>,
    pub controls: Vec<Control>,
    /// The ids of the values shown beside the controls.
    shown: Vec<String>,
    pub introduction: Vec<Passage>,
    pub prediction: Prediction,
    pub explanation: Vec<Passage>,
    teaches: Vec<Taught>,
}

/// An input of the model that the reader may change.
#[derive(Clone, Debug)]
pub struct Control {
    input: String,
    /// In place of the input's own name.
    label: Option<Text>,
    /// `None` for a choice among the input's options.
    pub travel: Option<Travel>,
    /// The input is the maximum of a cycle whose minimum follows it with the other sign.
    is_mirrored: bool,
}

/// Of a slider, in file units.
#[derive(Clone, Copy, Debug)]
pub struct Travel {
    pub least: f64,
    pub most: f64,
    pub step: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Prediction {
    pub question: Passage,
    pub options: Vec<Passage>,
    pub right: usize,
    /// Where the first controls go to show the answer. Empty if the figure shows it as it starts.
    pub trial: Vec<f64>,
    /// What the model must give for the right option to be right.
    claims: Vec<Claim>,
}

/// A value, or the ratio of two, lies within limits.
#[derive(Clone, Debug)]
struct Claim {
    value: Reference,
    divisor: Option<Reference>,
    least: f64,
    most: f64,
}

/// What a link from elsewhere in the program may ask for.
#[derive(Clone, Debug, PartialEq)]
pub enum Taught {
    Topic(Kind),
    /// A figure of a topic's solution.
    Figure(Kind, String),
    Subject(Kind, String),
    Concept(Kind, String),
    Mistake(Kind, String),
}

/// A page by its number, from 0. The one after a lesson's last is its closing questions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Place {
    pub lesson: usize,
    pub page: usize,
}

impl Course {
    pub fn built_in() -> &'static Arc<Self> {
        static COURSE: LazyLock<Arc<Course>> = LazyLock::new(|| {
            let lessons = FILES.iter().map(|(_, source)| syntax::parse(source).expect("the tests read every lesson"));
            Arc::new(Course { lessons: lessons.collect() })
        });
        &COURSE
    }

    /// Puts `lesson` in the place of the one with its id, or else last, and returns that place.
    pub fn put(&mut self, lesson: Lesson) -> Place {
        let index = self.lessons.iter().position(|known| known.id == lesson.id).unwrap_or(self.lessons.len());
        self.lessons.splice(index..self.lessons.len().min(index + 1), [lesson]);
        Place { lesson: index, page: 0 }
    }

    pub fn pages(&self) -> impl Iterator<Item = &Arc<Page>> {
        self.lessons.iter().flat_map(|lesson| &lesson.pages)
    }

    pub fn places(&self) -> impl Iterator<Item = Place> {
        let of_lesson = |(lesson, own): (usize, &Lesson)| (0..=own.pages.len()).map(move |page| Place { lesson, page });
        self.lessons.iter().enumerate().flat_map(of_lesson)
    }

    /// `None` at a lesson's closing questions.
    pub fn page(&self, place: Place) -> Option<&Arc<Page>> {
        self.lessons.get(place.lesson)?.pages.get(place.page)
    }

    pub fn link_to(&self, place: Place) -> String {
        self.page(place).map_or_else(|| format!("{}.{ENDING}", self.lessons[place.lesson].id), |page| page.id.clone())
    }

    /// A link is `<lesson>`, `<lesson>.<page>` or `<lesson>.check`.
    pub fn follow(&self, link: &str) -> Option<Place> {
        self.places().find(|place| self.lessons[place.lesson].id == link || self.link_to(*place) == link)
    }

    pub fn page_teaching(&self, taught: &Taught) -> Option<&Arc<Page>> {
        self.pages().find(|page| page.teaches.contains(taught))
    }

    /// The page on the mistake made, or on the question itself, or on its subject, or on its topic.
    pub fn page_for(&self, question: &Question, mistakes: &[&str]) -> Option<&Arc<Page>> {
        let topic = question.subject.topic;
        let own = question.template.split_once('.').map(|(_, id)| Taught::Concept(topic, id.to_owned()));
        let mistakes = mistakes.iter().map(|id| Taught::Mistake(topic, (*id).to_owned()));
        mistakes.chain(own).find_map(|taught| self.page_teaching(&taught)).or_else(|| self.page_on(&question.subject))
    }

    /// The page on a subject, or on its topic if the subject is an instructor's own.
    pub fn page_on(&self, Subject { topic, id }: &Subject) -> Option<&Arc<Page>> {
        self.page_teaching(&Taught::Subject(*topic, id.clone())).or_else(|| self.page_teaching(&Taught::Topic(*topic)))
    }
}

impl Lesson {
    /// A lecturer's file, refused unless every page of it works.
    pub fn open(file: &impl Readable) -> Result<Self, InputError> {
        let lesson = syntax::parse(&encoding::decode_prose(&file.read_whole(LARGEST_FILE)?)?)?;
        lesson.pages.iter().try_for_each(faults::check)?;
        Ok(lesson)
    }

    /// The options come in the same order every time.
    pub fn questions(&self) -> Vec<Question> {
        let mut random = Random::new(self.id.bytes().map(u64::from).sum());
        let question = |(topic, id): &(Kind, String)| {
            let concept = Bank::built_in(*topic).questions.iter().find(|concept| concept.id == *id)?;
            Some(concept.question(*topic, &mut random))
        };
        self.asked.iter().filter_map(question).collect()
    }

    /// Those of the quiz that its pages teach.
    pub fn subjects(&self) -> Vec<Subject> {
        let subject = |taught: &Taught| match taught {
            Taught::Subject(topic, id) => Some(Subject { topic: *topic, id: id.clone() }),
            _ => None,
        };
        self.pages.iter().flat_map(|page| &page.teaches).filter_map(subject).collect()
    }
}

impl Page {
    fn passages(&self) -> impl Iterator<Item = &Passage> {
        let Prediction { question, options, .. } = &self.prediction;
        self.introduction.iter().chain([question]).chain(options).chain(&self.explanation)
    }

    /// The values that its words quote, which are the same in both languages.
    fn references(&self) -> impl Iterator<Item = &Reference> {
        self.passages().flat_map(|passage| passage.references(Language::English))
    }
}
