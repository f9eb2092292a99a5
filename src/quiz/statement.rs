//! A problem's inputs as the lines of a statement.

use super::question::Datum;
use crate::{
    form::{Form, Path, Range},
    i18n::{Text, text},
    material::Material,
    topics::Problem,
    units::Digits,
    worksheet::Quantity,
};

/// The inputs that `is_stated` accepts: numbers by their path in a file, and choices by their label's key.
pub fn data(problem: &Problem, is_stated: &dyn Fn(&str) -> bool) -> Vec<Datum> {
    let numbers_items = problem.kind().numbers_its_items();
    let mut lister = Lister { path: Path::default(), is_stated, numbers_items, data: Vec::new() };
    problem.clone().topic_mut().form(&mut lister);
    lister.data
}

struct Lister<'a> {
    path: Path,
    is_stated: &'a dyn Fn(&str) -> bool,
    numbers_items: bool,
    data: Vec<Datum>,
}

/// With every digit that the answer rests on.
pub fn measure(quantity: &Quantity, value: f64) -> Text {
    Text::measure(value, quantity.dimension).with_digits(Digits::UpTo(6))
}

impl Lister<'_> {
    fn state(&mut self, quantity: &'static Quantity, value: Text) {
        if (self.is_stated)(&self.path.of(quantity.id)) {
            let mut symbol = quantity.symbol();
            symbol.index = self.path.item_number().filter(|_| self.numbers_items);
            let value = if symbol.markup.is_empty() { value } else { Text::equals(symbol, value) };
            self.data.push(Datum { name: quantity.name(), value });
        }
    }
}

impl Form for Lister<'_> {
    fn path(&mut self) -> &mut Path {
        &mut self.path
    }

    fn number(&mut self, quantity: &'static Quantity, value: &mut f64) {
        self.state(quantity, measure(quantity, *value));
    }

    fn range(&mut self, quantity: &'static Quantity, range: &mut Range) {
        let (min, max) = (measure(quantity, range.min), measure(quantity, range.max));
        match range.max {
            _ if range.is_zero() => {}
            value if value == range.min => self.state(quantity, text!("quiz.range.steady", value = max)),
            value if value == -range.min => self.state(quantity, Text::Joined(vec![Text::Markup("±"), max])),
            _ => self.state(quantity, text!("quiz.range.between", min = min, max = max)),
        }
    }

    fn pick(&mut self, label: &'static str, options: &[Text], selected: Option<usize>) -> Option<usize> {
        if let Some(value) = selected.and_then(|index| options.get(index)).filter(|_| (self.is_stated)(label)) {
            self.data.push(Datum { name: Text::key(label), value: value.clone() });
        }
        None
    }

    fn library(&mut self, material: &mut Material) {
        if !material.name.is_empty() && (self.is_stated)("material.name") {
            self.data.push(Datum { name: text!("quiz.material"), value: Text::plain(&material.name) });
        }
    }
}
