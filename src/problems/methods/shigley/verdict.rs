//! What Shigley's method adds when it gives the verdict: the chosen law's factor, first-cycle yield and the life.

use super::{Criterion, Factors, quantities::*, solver::von_mises};
use crate::{
    ground::{
        i18n::text,
        units::STRESS,
        worksheet::{Expr, Sheet, Var, lit},
    },
    problems::{
        diagrams::LOW_CYCLE_LIFE,
        form::Choice,
        methods::{CrossSection, quantities::ESTIMATED_LIFE},
    },
};

/// The true stress at fracture exceeds the ultimate strength of a steel by about this, in MPa.
const FRACTURE_EXCESS: f64 = 345.0;
const HIGHEST_LOW_CYCLE_RATIO: f64 = 0.9;

impl Factors {
    /// Against fatigue by `law`, and against yield at the root of the notch.
    pub fn write_safeties(&self, law: Criterion, section: &CrossSection, sheet: &mut Sheet) -> (Var, Var) {
        let n = sheet.step(&SHIGLEY_N, sheet.given(law.step(), self.by_criterion[law as usize]));
        if sheet.is_full() {
            sheet.because(text!("shigley.by_law", law = law.label()));
        }
        sheet.heading("section.heading.yield");
        let peak = section.at_peak(von_mises(&self.normal, &self.shear, |stress| &stress.peak), sheet);
        let peak = sheet.step(&MISES_MAX, peak);
        (n, sheet.step(&SHIGLEY_N_YIELD, self.strengths.yield_strength / peak))
    }

    /// f: the strength at 10³ cycles over the ultimate, on the line from fracture to the specimen's limit at 10⁶.
    pub(super) fn low_cycle_ratio(&self) -> Expr {
        let (ultimate, fracture) = (self.strengths.ultimate, self.strengths.ultimate + FRACTURE_EXCESS);
        let exponent = lit(2e3).log10() / lit(2e6).log10();
        (fracture.clone() / ultimate * (self.specimen / fracture).pow(exponent)).min(HIGHEST_LOW_CYCLE_RATIO)
    }

    /// A mean at the law's static limit has none.
    pub(super) fn reversed_amplitude(&self, law: Criterion) -> Option<Expr> {
        let limit = law.static_limit(self.strengths);
        (self.mean.value < limit.value).then(|| law.reversed_amplitude(self.amplitude.into(), self.mean.into(), limit))
    }

    /// For a section whose factor by `law` is below 1.
    pub fn estimate_life(&self, law: Criterion, n_yield: Var, sheet: &mut Sheet) -> Option<f64> {
        sheet.heading("section.heading.life");
        let start = sheet.step_in_si(&LOW_CYCLE_RATIO, self.low_cycle_ratio()) * self.strengths.ultimate;
        let reversed = self.reversed_amplitude(law).map(|formula| sheet.step(&REVERSED_AMPLITUDE, formula));
        let Some(reversed) = reversed.filter(|it| it.value < start.value_as(&STRESS) && n_yield.value >= 1.0) else {
            sheet.note(text!("method.low_cycle"));
            sheet.warn(text!("method.low_cycle"));
            return None;
        };
        let limit = self.strengths.endurance;
        let decades = 3.0 * (start.clone() / reversed).log10() / (start / limit).log10();
        (reversed.value > limit.value)
            .then(|| sheet.step(&ESTIMATED_LIFE, LOW_CYCLE_LIFE * lit(10.0).pow(decades)).value)
    }
}
