//! Shafts with round numbers, and how a question states them.

use super::super::prelude::*;
use crate::{
    problems::{
        form::{Form, Path},
        material::STEELS,
        topics::{
            section::{Finish, quantities::DIAMETER},
            shaft::{Force, Item, Load, Segment, Shaft, drawing},
        },
    },
    services::quiz::statement::measure,
};

/// Notices that affect neither a shaft's statics nor a check whose coefficients are given.
const IRRELEVANT_NOTICES: &[&str] = &[
    "method.cross_check_at",
    "shaft.doubted_too",
    "shaft.bearing_tilted",
    "shaft.gear_deflected",
    "shaft.gear_tilted",
    "shaft.twisted",
    "shaft.critical_seat",
    "shaft.loose_wheels",
    "shaft.another_decides",
    "shaft.rayleigh_high",
    "section.torsion_dip",
    "section.psi_swapped",
    "table.held",
    "table.extended",
];

/// Segments by length and diameter, of a steel whose fatigue limits were measured.
pub fn stepped(draw: &mut Draw, sizes: &[[f64; 2]], bearings: [f64; 2]) -> Shaft {
    let steels: Vec<_> = STEELS
        .iter()
        .map(|steel| steel.material())
        .filter(|it| it.shear_endurance.is_some() && it.ultimate >= 500.0)
        .collect();
    let segment = |(index, &[length, diameter]): (usize, &[f64; 2])| {
        Segment::new(length, diameter, (index > 0).then(|| draw.pick(&[1.0, 1.5, 2.0, 2.5])))
    };
    let segments = sizes.iter().enumerate().map(segment).collect();
    Shaft::new(draw.pick(&steels), Finish::FineTurned, segments, bearings)
}

/// One diameter, with A at its left end.
pub fn plain(draw: &mut Draw, span: f64, overhang: f64) -> Shaft {
    let diameter = draw.stepped(35.0, 50.0, 5.0);
    stepped(draw, &[[span + overhang, diameter]], [0.0, span])
}

pub fn force(x: f64, y: f64, z: f64) -> Load {
    Load::Force(Force { x, y, z, ..Force::default() })
}

/// A round force, either way.
pub fn either_way(draw: &mut Draw) -> f64 {
    draw.pick(&[-1.0, 1.0]) * draw.stepped(1000.0, 5000.0, 100.0)
}

/// A question that shows the drawing, without its critical section, and lists the bearings and loads.
pub fn stated(shaft: Shaft) -> Option<Draft> {
    stated_without(shaft, &[])
}

/// Each item has a line, with its fields that are not zero.
pub fn stated_without(mut shaft: Shaft, omitted: &[Item]) -> Option<Draft> {
    let draft = unstated(shaft.clone())?.showing(drawing::figure(&shaft, None));
    let items =
        shaft.items().filter(|item| matches!(item, Item::Bearing(_) | Item::Load(_)) && !omitted.contains(item));
    Some(items.fold(draft, |draft, item| {
        let mut fields = Fields::default();
        shaft.walk_item(item, &mut fields);
        draft.datum(shaft.name_of(item), Text::separated("; ", fields.stated))
    }))
}

pub fn unstated(shaft: Shaft) -> Option<Draft> {
    Some(IRRELEVANT_NOTICES.iter().copied().fold(Draft::on(shaft)?, Draft::tolerating).stating(&[]))
}

pub fn with_diameter(draft: Draft, d: f64) -> Draft {
    draft.datum(DIAMETER.name(), Text::equals(DIAMETER.symbol(), measure(&DIAMETER, d)))
}

#[derive(Default)]
struct Fields {
    path: Path,
    stated: Vec<Text>,
}

impl Form for Fields {
    fn path(&mut self) -> &mut Path {
        &mut self.path
    }

    fn number(&mut self, quantity: &'static Quantity, value: &mut f64) {
        // A position comes first, and may well be zero.
        if *value != 0.0 || self.stated.is_empty() {
            self.stated.push(Text::equals(quantity.symbol(), measure(quantity, *value)));
        }
    }
}

/// Draws again where an answer is so much smaller than the largest of `steps` that rounding on the way would spoil it.
pub fn well_sized(draft: Draft, steps: &[&'static Quantity]) -> Draft {
    let sizes: Vec<f64> = steps.iter().map(|&step| draft.value(step).map_or(0.0, f64::abs)).collect();
    let largest = sizes.iter().copied().fold(0.0, f64::max);
    draft.require(sizes.iter().all(|size| *size > 0.15 * largest))
}
