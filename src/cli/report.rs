//! `fatiga report`: not built yet.

use super::Outcome;
use crate::i18n::{Locale, Text};
use clap::{ArgMatches, Command};

pub fn arguments(_locale: Locale) -> Command {
    Command::new("report")
}

pub fn run(_matches: &ArgMatches, _locale: Locale) -> Outcome {
    Err(Text::plain("not built yet"))
}
