//! The parts of a worked step, for the window and the report to arrange.

use super::{Block, chains, formula, table};
use crate::ground::{
    i18n::{Locale, Text, text},
    units::UnitSystem,
    worksheet::{Step, Var, Working},
};

pub fn step_heading(step: &Step) -> Text {
    match step.var.symbol.index {
        Some(number) => text!("field.of_item", name = step.quantity.name(), number = number),
        None => step.quantity.name(),
    }
}

/// The table cells that were read, then each line of the formula.
pub fn step_working(step: &Step, locale: Locale, size: f32, max_width: f32) -> Block {
    let cells = step.lookup.iter().filter_map(|lookup| lookup.cells.as_ref());
    let cells = cells.map(|cells| Block::stack(table(cells, locale, 0.84 * size, max_width), 0.0));
    let lines = chains(step, locale);
    Block::stack(cells.chain(lines.iter().map(|chain| formula::chain(chain, size, max_width))), 0.6 * size)
}

/// Why the step is taken, the condition that held, and the units of a formula that keeps its own.
pub fn step_remarks(step: &Step, locale: Locale) -> Text {
    let formula = if let Working::Formula(formula) = &step.working { Some(formula) } else { None };
    let lines = step.lookup.iter().flat_map(|lookup| &lookup.lines).map(|(_, line)| line);
    let uses = |wanted: fn(&Var) -> bool| formula.into_iter().chain(lines.clone()).any(|formula| formula.uses(wanted));
    let has_units = formula.is_none() || uses(|var| !var.dimension.worked(UnitSystem::Si).symbol.is_empty());
    let in_si = (step.si_only && locale.units != UnitSystem::Si && has_units).then(|| text!("step.in_si"));
    let legend = step.lookup.as_ref().and_then(|lookup| match lookup.cells {
        None => Some(text!("step.by_equation")),
        Some(_) => uses(|var| var.symbol.markup.starts_with("C_")).then(|| text!("step.interpolated")),
    });
    let sentences = step.quantity.why().into_iter().chain(step.because.clone()).chain(legend).chain(in_si);
    Text::separated(" ", sentences)
}
