//! How a file holds a [`Text`]: `(es: "…", en: "…")`, or one string for both, with `_{sub}` and `^{super}`.

use crate::ground::{
    i18n::{Language, Level, Locale, Text},
    units::UnitSystem,
};
use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{MapAccess, Visitor, value::MapAccessDeserializer},
};
use std::collections::BTreeSet;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Languages {
    #[serde(default)]
    es: String,
    #[serde(default)]
    en: String,
}

/// `text` with its measures in `units`, whatever the reader's are. In SI it is left as it is.
pub fn written_in(units: UnitSystem, text: Text) -> Text {
    if units == UnitSystem::Si {
        return text;
    }
    let [spanish, english] = Language::ALL.map(|language| markup(&text, Locale { units, ..Locale::si(language) }));
    Text::Written { spanish, english }
}

/// Whether some language has no words for it.
pub fn is_blank(text: &Text) -> bool {
    Language::ALL.into_iter().any(|language| Locale::si(language).plain(text).trim().is_empty())
}

/// Whether two of them read the same in some language.
pub fn has_repeats(texts: &[Text]) -> bool {
    Language::ALL.into_iter().any(|language| {
        let words: BTreeSet<_> = texts.iter().map(|text| Locale::si(language).plain(text).trim().to_owned()).collect();
        words.len() < texts.len()
    })
}

fn markup(text: &Text, locale: Locale) -> String {
    let spans = locale.rich(text).spans.into_iter();
    spans
        .map(|span| match span.level {
            Level::Base => span.text,
            Level::Sub => format!("_{{{}}}", span.text),
            Level::Super => format!("^{{{}}}", span.text),
        })
        .collect()
}

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, writer: S) -> Result<S::Ok, S::Error> {
        let [es, en] = Language::ALL.map(|language| markup(self, Locale::si(language)));
        if es == en { es.serialize(writer) } else { Languages { es, en }.serialize(writer) }
    }
}

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_any(EitherForm)
    }
}

struct EitherForm;

impl<'de> Visitor<'de> for EitherForm {
    type Value = Text;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(r#""…" or (es: "…", en: "…")"#)
    }

    fn visit_str<E>(self, both: &str) -> Result<Text, E> {
        Ok(Text::Written { spanish: both.to_owned(), english: both.to_owned() })
    }

    /// A language left out borrows the other's words.
    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Text, A::Error> {
        let Languages { es, en } = Languages::deserialize(MapAccessDeserializer::new(fields))?;
        let or = |own: &String, other: &String| if own.is_empty() { other.clone() } else { own.clone() };
        Ok(Text::Written { spanish: or(&es, &en), english: or(&en, &es) })
    }
}
