//! Questions on this topic.

use super::prelude::*;

pub static TEMPLATES: &[Template] = &[];

pub static MISTAKES: &[Mistake] = &[];
