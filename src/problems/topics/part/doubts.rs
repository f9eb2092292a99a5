//! What the method leaves out, where that could make a part look safer than it is.

use super::{
    Limit, Part, Shape,
    solver::{Analysis, Life},
};
use crate::{
    ground::{i18n::text, worksheet::Sheet},
    problems::{form::HIGHEST_ENDURANCE_RATIO, methods::buckling, topics::stress_life::Surface},
};

/// As a share of the diameter. A thinner wall may buckle or go oval.
const THINNEST_WALL: f64 = 0.05;
/// Hot-rolled steels yield at about this share of their ultimate strength.
const LOWEST_YIELD_RATIO: f64 = 0.55;

impl Analysis {
    pub(super) fn report_doubts(&self, part: &Part, sheet: &mut Sheet) {
        if part.required_factor.is_some_and(|required| required < 1.0) {
            sheet.doubt(text!("method.required_below_one"));
        }
        if let Some(Shape::Hollow { diameter, bore }) = part.shape
            && (diameter - bore) / 2.0 < THINNEST_WALL * diameter * (1.0 - 1e-9)
        {
            sheet.doubt(text!("part.thin_wall"));
        }
        buckling::report(self.state.nominals.axial.as_ref(), part.required_factor, sheet);
        if let Some(given) = part.stresses.filter(|_| part.is_biaxial()) {
            // One load that stretches the metal in one direction and compresses it in the other puts them in opposition.
            let along = given.bending.mean() + given.axial.mean();
            let both_vary = (given.bending.amplitude() + given.axial.amplitude()) * given.transverse.amplitude() > 0.0;
            if both_vary && along * given.transverse.mean() < 0.0 {
                sheet.doubt(text!("part.in_phase"));
            } else {
                sheet.inform(text!("part.in_phase"));
            }
            if self.notch.each().any(|k_f| k_f.value > 1.0) {
                sheet.doubt(text!("part.transverse_without_notch"));
            }
        }
        let (limit, ultimate) = (self.plain_limit, self.resistance.strengths.ultimate);
        // A strength stated at a shorter life may well be higher.
        if let Some(ultimate) = ultimate.filter(|_| part.knee_life.is_none())
            && limit.value > HIGHEST_ENDURANCE_RATIO * ultimate.value * (1.0 + 1e-9)
        {
            sheet.doubt(text!("part.limit_too_high", limit = limit, most = HIGHEST_ENDURANCE_RATIO));
        }
        // A steel's ultimate strength is at least about twice its fatigue limit.
        let likely_yield = LOWEST_YIELD_RATIO * ultimate.map_or(2.0 * limit.value, |ultimate| ultimate.value);
        let passes = self.n.value >= 1.0 && !self.breaks;
        if passes && self.n_yield.is_none() && self.nominal_peak * part.required_factor.unwrap_or(1.0) > likely_yield {
            sheet.doubt(text!("part.may_yield"));
        }
        if let Limit::Book(book) = part.limit
            && matches!(book.finish, Surface::TapWater | Surface::SaltWater)
            && self.reading.life == Life::Unlimited
            && part.target_life.is_none()
        {
            sheet.doubt(text!("part.corrodes"));
        }
    }
}
