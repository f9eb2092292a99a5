//! A step on one line, for the solution at a glance: its name, as much of its working as fits, and its value.

use super::{Align, Block, Math, chains, line, paragraph, step_heading, width};
use crate::ground::{
    figure::Role,
    i18n::{Level, Locale, Rich, Text, text},
    scene::{Font, Paint, vec2},
    units::{Digits, UnitSystem},
    worksheet::{Step, Working},
};

/// In ems, between columns.
const GAP: f32 = 0.7;
/// The share of the line that the name takes.
const NAME_SHARE: f32 = 0.4;

/// A block `full_width` wide. It takes a second line only if the name needs one.
pub fn step_line(step: &Step, locale: Locale, size: f32, full_width: f32) -> Block {
    let font = Font::new(size, Paint::Text);
    let paint = Paint::Role(if step.replaced.is_some() { Role::Working } else { Role::Primary });
    let value = Text::from(step.var).with_digits(Digits::BRIEF);
    let value = line(&locale.rich(&value), Font::new(size, paint).bold());
    let (name, name_width) = (locale.rich(&step_heading(step)), NAME_SHARE * full_width - GAP * size);
    let name_font = if width(&name, font) <= name_width { font } else { font.scaled(0.9) };
    let name = paragraph(&name, name_font, name_width, Align::Left);

    let room = (1.0 - NAME_SHARE) * full_width - value.size.x - GAP * size;
    let working_font = Font::new(0.95 * size, Paint::Muted);
    let mut forms = workings(step, locale);
    let shortest = forms.pop().unwrap_or_default();
    let working = forms.into_iter().find(|form| width(form, working_font) <= room).unwrap_or(shortest);
    let working = line(&working, working_font);

    let mut block = Block { size: vec2(full_width, name.size.y.max(value.size.y)), ..Block::default() };
    for (left, part) in [(0.0, name), (NAME_SHARE * full_width, working), (full_width - value.size.x, value)] {
        block.scene.add(part.scene, vec2(left, (block.size.y - part.size.y) / 2.0));
    }
    block
}

/// Ways to say how the step is reached, from the fullest down to its bare symbol.
fn workings(step: &Step, locale: Locale) -> Vec<Rich> {
    let symbol = Text::from(step.var.symbol);
    let with_remark = |remark| locale.rich(&Text::Joined(vec![symbol.clone(), Text::Markup("  ·  "), remark]));
    let mut forms = match (&step.working, &step.lookup) {
        _ if step.replaced.is_some() => vec![with_remark(text!("glance.own_value"))],
        (_, Some(lookup)) => vec![with_remark(Text::key(lookup.name))],
        (Working::Formula(_), None) => {
            let links = chains(step, locale).pop().map(|chain| chain.links).unwrap_or_default();
            // Numbers in other units than the value's would not seem to give it.
            let system = if step.si_only { UnitSystem::Si } else { locale.units };
            let dimension = step.var.dimension;
            let results = if dimension.worked(system).symbol == dimension.shown(locale.units).symbol { 1 } else { 3 };
            let longest = links.len().saturating_sub(results).min(if step.si_only { 2 } else { 3 });
            (2..=longest).rev().map(|count| equation(&links[..count])).collect()
        }
        (Working::Root { .. } | Working::Found, None) => Vec::new(),
    };
    forms.push(locale.rich(&symbol));
    forms
}

fn equation(links: &[Math]) -> Rich {
    let mut rich = Rich::default();
    for (index, link) in links.iter().enumerate() {
        rich.push(if index == 0 { "" } else { " = " }, Level::Base);
        link.on_one_line().spans.iter().for_each(|span| rich.push(&span.text, span.level));
    }
    rich
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{ground::i18n::Language, testing::example};

    #[test]
    fn a_line_drops_its_numbers_and_then_its_formula() {
        let solution = example("section-1-shoulder").solve().unwrap();
        let forms = workings(solution.step("sigma_a").unwrap(), Locale::si(Language::English));
        let forms: Vec<String> = forms.iter().map(Rich::to_plain).collect();
        assert_eq!(forms, ["σ_a = M_a/W = 250000/6283.2", "σ_a = M_a/W", "σ_a"]);
    }
}
