//! Something to say, before a language and units are chosen.

use super::{Symbol, has_key};
use crate::ground::units::{Digits, Dimension, UnitSystem};
use std::borrow::Cow;

#[derive(Clone, Debug, PartialEq)]
pub enum Text {
    /// An entry of `assets/texts`.
    Message {
        key: Cow<'static, str>,
        arguments: Vec<(&'static str, Text)>,
    },
    /// The same in every language, with `_{sub}` and `^{super}`.
    Markup(&'static str),
    /// Markup that came from a file, such as an exam, in both languages.
    Written {
        spanish: String,
        english: String,
    },
    Symbol(Symbol),
    /// A user's own words, shown as typed.
    Plain(String),
    Number {
        value: f64,
        digits: Digits,
    },
    /// A value in file units, shown in the reader's.
    Measure {
        value: f64,
        dimension: &'static Dimension,
        digits: Digits,
        with_unit: bool,
    },
    Unit(&'static Dimension),
    Joined(Vec<Text>),
    /// One text for each of [`UnitSystem::ALL`].
    ByUnits(Box<[Text; UnitSystem::ALL.len()]>),
}

/// `text!("key", name = value)` is the catalogue's `key` with `{name}` filled in.
macro_rules! text {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::ground::i18n::Text::Message {
            key: std::borrow::Cow::Borrowed($key),
            arguments: vec![$((stringify!($name), $crate::ground::i18n::Text::from($value))),*],
        }
    };
}
pub(crate) use text;

impl Text {
    pub const EMPTY: Self = Self::Markup("");

    pub fn key(key: impl Into<Cow<'static, str>>) -> Self {
        Self::Message { key: key.into(), arguments: Vec::new() }
    }

    /// The catalogue's `key.part`, if it has one.
    pub fn part_of(key: &str, part: &str) -> Option<Self> {
        Some(format!("{key}.{part}")).filter(|key| has_key(key)).map(Self::key)
    }

    pub fn plain(words: impl Into<String>) -> Self {
        Self::Plain(words.into())
    }

    pub fn number(value: f64, digits: Digits) -> Self {
        Self::Number { value, digits }
    }

    pub fn exact(value: f64) -> Self {
        Self::number(value, Digits::FULL)
    }

    /// A value with its unit.
    pub fn measure(value: f64, dimension: &'static Dimension) -> Self {
        Self::Measure { value, dimension, digits: Digits::BRIEF, with_unit: true }
    }

    /// A value in the reader's unit, where an axis or a column heading already names it.
    pub fn amount(value: f64, dimension: &'static Dimension) -> Self {
        Self::Measure { value, dimension, digits: Digits::UpTo(3), with_unit: false }
    }

    /// What to say depends on the units that the reader sees.
    pub fn by_units(text: impl Fn(UnitSystem) -> Self) -> Self {
        Self::ByUnits(Box::new(UnitSystem::ALL.map(text)))
    }

    /// Changes the precision of a number or a measure.
    pub fn with_digits(mut self, wanted: Digits) -> Self {
        if let Self::Number { digits, .. } | Self::Measure { digits, .. } = &mut self {
            *digits = wanted;
        }
        self
    }

    /// "symbol = value".
    pub fn equals(symbol: impl Into<Self>, value: impl Into<Self>) -> Self {
        Self::Joined(vec![symbol.into(), Self::Markup("\u{a0}=\u{a0}"), value.into()])
    }

    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::separated(", ", items)
    }

    pub fn separated(separator: &'static str, items: impl IntoIterator<Item = Self>) -> Self {
        Self::Joined(items.into_iter().flat_map(|item| [Self::Markup(separator), item]).skip(1).collect())
    }

    /// The catalogue key of a message, which is also a notice's id.
    pub fn message_key(&self) -> Option<&str> {
        match self {
            Self::Message { key, .. } => Some(key),
            _ => None,
        }
    }
}

impl From<f64> for Text {
    fn from(value: f64) -> Self {
        Self::number(value, Digits::BRIEF)
    }
}

impl From<usize> for Text {
    fn from(count: usize) -> Self {
        Self::Plain(count.to_string())
    }
}

impl From<String> for Text {
    fn from(words: String) -> Self {
        Self::Plain(words)
    }
}

impl From<Symbol> for Text {
    fn from(symbol: Symbol) -> Self {
        Self::Symbol(symbol)
    }
}
