//! The units in which a question states its data and asks for its numbers.

use super::{Number, Question};
use crate::{
    ground::{
        i18n::{Language, Text},
        units::{Dimension, NUMBER, Unit, UnitSystem},
    },
    problems::{
        document::{Document, examples},
        find::FOUND,
        topics::{Kind, fields::numeric_fields},
    },
    services::quiz::{exhibit::Exhibit, wording::written_in},
};
use std::sync::LazyLock;

pub fn is_si(units: &UnitSystem) -> bool {
    *units == UnitSystem::Si
}

/// The dimension of some topic's step that is shown in `unit`.
fn dimension_shown_in(unit: &str, units: UnitSystem) -> Option<&'static Dimension> {
    static OF_STEPS: LazyLock<Vec<&Dimension>> = LazyLock::new(|| {
        let problems =
            Kind::ALL.iter().filter_map(|topic| Some(examples(*topic).next()?.document(Language::English).problem));
        let of_fields = |problem| numeric_fields(problem).into_iter().map(|field| field.quantity);
        let problems: Vec<_> = problems.collect();
        let quantities =
            problems.iter().flat_map(|problem| problem.topic().steps().into_iter().chain(of_fields(problem)));
        quantities.map(|quantity| quantity.dimension).collect()
    });
    OF_STEPS.iter().copied().find(|dimension| dimension.shown(units).symbol == unit)
}

impl Question {
    pub fn dimension(&self, number: &Number) -> &'static Dimension {
        let of_step = |document: &Document| match &document.find {
            Some(find) if number.step == FOUND => {
                let search = find.on(&document.problem, &document.overrides).ok()?;
                Some(search.leading_field().quantity.dimension)
            }
            _ => Some(document.problem.overridable(&number.step)?.dimension),
        };
        let of_unit = || dimension_shown_in(number.unit.as_ref()?, self.units);
        self.document.as_ref().and_then(of_step).or_else(of_unit).unwrap_or(&NUMBER)
    }

    /// That in which `number` is asked for.
    pub fn unit(&self, number: &Number) -> Unit {
        self.dimension(number).shown(self.units)
    }

    /// A value of `number`, with its unit.
    pub fn measure(&self, number: &Number, value: f64) -> Text {
        written_in(self.units, Text::measure(value, self.dimension(number)))
    }

    /// Questions are shown and saved in SI, so one in other units must have them written into its texts.
    pub fn with_units_written_in(mut self) -> Self {
        let labels = self.exhibits.iter_mut().flat_map(Exhibit::texts_mut);
        let values = self.data.iter_mut().map(|datum| &mut datum.value);
        for text in labels.chain(values).chain([&mut self.prompt]).chain(&mut self.hint).chain(&mut self.explanation) {
            *text = written_in(self.units, std::mem::replace(text, Text::EMPTY));
        }
        self
    }
}
