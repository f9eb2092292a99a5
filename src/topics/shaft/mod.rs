//! Not built yet: every Shaft document is refused.

use super::Topic;
use crate::{
    form::Form,
    i18n::Text,
    worksheet::{InputError, Quantity, Sheet},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shaft {}

impl Topic for Shaft {
    fn steps(&self) -> Vec<&'static Quantity> {
        Vec::new()
    }
    fn form(&mut self, _form: &mut dyn Form) {}
    fn check(&self) -> Result<(), InputError> {
        Err(InputError::whole(Text::plain("not built yet")))
    }
    fn solve(&self, _sheet: &mut Sheet) -> Result<(), InputError> {
        self.check()
    }
}
