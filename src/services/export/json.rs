//! The one-line JSON of `fatiga solve --json`: file units, unrounded.

use crate::ground::{
    i18n::{Language, Locale},
    worksheet::{Severity, Solution},
};
use serde_json::{Map, Value, json};

/// An unbounded value is `null`. Only the notices' `text` depends on the language.
pub fn solution(solution: &Solution, language: Language) -> Value {
    // Adding zero turns −0 into 0.
    let steps = solution.steps().map(|step| (step.id().into_owned(), step.value()));
    let aliases = solution.aliases.iter().filter_map(|(alias, _)| Some(((*alias).to_owned(), solution.value(alias)?)));
    let values: Map<String, Value> = steps.chain(aliases).map(|(id, value)| (id, json!(value + 0.0))).collect();
    let mut object = json!({ "values": values });
    if let Some(verdict) = solution.summary.verdict {
        object["verdict"] = verdict.id().into();
    }
    object["in_doubt"] = (!solution.doubts.is_empty()).into();
    let notices = solution.notices.iter().map(|notice| {
        let severity = if notice.severity == Severity::Warning { "warning" } else { "information" };
        json!({
            "id": notice.id(),
            "severity": severity,
            "bears_on_safety": solution.doubts.contains(&notice.text),
            "text": Locale::si(language).plain(&notice.text),
        })
    });
    object["notices"] = notices.collect();
    object
}
