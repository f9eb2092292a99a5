//! Questions as files hold them: each shared table or chart once, and every question checked as it is read.

use super::{exhibit::Exhibit, question::Question};
use crate::ground::{i18n::text, worksheet::InputError};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use std::{borrow::Cow, sync::Arc};

/// One list of questions for each variant. There is at least one, and all are equally long.
#[derive(Clone, Debug)]
pub struct Variants(Arc<[Vec<Question>]>);

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SavedVariants<'a> {
    pub lists: Vec<Vec<SavedQuestion<'a>>>,
    references: Vec<Arc<Exhibit>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SavedQuestion<'a> {
    question: Cow<'a, Question>,
    /// Indices into the shared references, from 0.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    references: Vec<usize>,
}

impl Variants {
    /// `lists` is not empty.
    pub fn new(lists: Vec<Vec<Question>>) -> Self {
        Self(lists.into())
    }

    pub fn lists(&self) -> &[Vec<Question>] {
        &self.0
    }

    pub fn saved(&self) -> SavedVariants<'_> {
        let mut references = Vec::new();
        let mut saved = |question| SavedQuestion {
            question: Cow::Borrowed(question),
            references: question.references.iter().map(|reference| place_among(&mut references, reference)).collect(),
        };
        SavedVariants { lists: self.0.iter().map(|list| list.iter().map(&mut saved).collect()).collect(), references }
    }
}

/// The window compares a sitting with its saved copy on every frame. The two share their questions, so comparing the
/// pointers first makes that cheap.
impl PartialEq for Variants {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

/// The place of `reference` in a file's list of them, to which it is added if it is new.
pub fn place_among(held: &mut Vec<Arc<Exhibit>>, reference: &Arc<Exhibit>) -> usize {
    held.iter().position(|held| Arc::ptr_eq(held, reference) || held == reference).unwrap_or_else(|| {
        held.push(Arc::clone(reference));
        held.len() - 1
    })
}

impl Serialize for Variants {
    fn serialize<S: Serializer>(&self, writer: S) -> Result<S::Ok, S::Error> {
        self.saved().serialize(writer)
    }
}

/// For a file that only Fatiga writes, where the reason for refusing it helps nobody.
impl<'de> Deserialize<'de> for Variants {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        SavedVariants::deserialize(reader)?.restored().map_err(|_| Error::custom("lists"))
    }
}

impl SavedVariants<'_> {
    pub fn restored(self) -> Result<Variants, InputError> {
        let Self { lists, references } = self;
        let length = lists.first().map_or(0, Vec::len);
        if length == 0 || lists.iter().any(|list| list.len() != length) {
            return Err(InputError::field("variants.lists", text!("quiz.fault.lists")));
        }
        let restore = |variant: usize, (index, saved): (usize, SavedQuestion)| {
            let refuse =
                |field: &str, why| InputError::field(format!("variants.lists[{variant}][{index}].{field}"), why);
            let held = saved.references.iter().map(|place| references.get(*place).cloned());
            let references =
                held.collect::<Option<_>>().ok_or_else(|| refuse("references", text!("quiz.fault.reference")))?;
            let question = Question { references, ..saved.question.into_owned() };
            question.fault().map_or(Ok(question), |(field, why)| Err(refuse(&format!("question.{field}"), why)))
        };
        let variant = |(variant, list): (usize, Vec<SavedQuestion>)| {
            list.into_iter().enumerate().map(|entry| restore(variant, entry)).collect()
        };
        lists.into_iter().enumerate().map(variant).collect::<Result<_, _>>().map(Variants::new)
    }
}
