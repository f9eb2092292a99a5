//! Marin's factors for surface, size and reliability (Shigley, up to the 10th edition).

use super::{
    Standing,
    quantities::{K_RELIABILITY, K_SIZE, K_SURFACE},
};
use crate::{
    ground::{
        i18n::{Text, text},
        units::{LENGTH, NUMBER, PERCENT, STRESS},
        worksheet::{Expr, Sheet, Var, lit},
    },
    problems::{
        form::Choice,
        material::ULTIMATE,
        methods::{
            CrossSection, Finish,
            nominal::{Nominal, Nominals},
        },
        notch::quantities::DIAMETER,
    },
};
use serde::{Deserialize, Serialize};

/// The diameters that the size factor was fitted to, and the one at which its two formulas meet.
const SMALLEST: f64 = 2.79;
const MIDDLE: f64 = 51.0;
const LARGEST: f64 = 254.0;
/// A bar that bends without turning has the size factor of a rotating bar of this share of its diameter.
const NOT_ROTATING: f64 = 0.37;

/// The share of parts whose fatigue limit is at least the one used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reliability {
    #[default]
    R50,
    R90,
    R95,
    R99,
    R999,
    R9999,
}

#[derive(Clone, Copy, Debug)]
pub struct Marin {
    pub surface: Var,
    pub size: Var,
    pub reliability: Var,
}

impl Reliability {
    pub fn is_median(&self) -> bool {
        *self == Self::R50
    }

    /// k_e.
    pub fn write_factor(self, sheet: &mut Sheet) -> Var {
        let z = sheet.var("z", self.deviations(), &NUMBER);
        let factor = sheet.step(&K_RELIABILITY, 1.0 - 0.08 * z);
        if sheet.is_full() {
            sheet.because(text!("opinion.for_reliability", reliability = self.label()));
        }
        factor
    }

    /// How many standard deviations below the mean it lies.
    fn deviations(self) -> f64 {
        [0.0, 1.282, 1.645, 2.326, 3.090, 3.719][self as usize]
    }
}

impl Choice for Reliability {
    const ALL: &'static [Self] = &[Self::R50, Self::R90, Self::R95, Self::R99, Self::R999, Self::R9999];

    fn label(self) -> Text {
        Text::measure([50.0, 90.0, 95.0, 99.0, 99.9, 99.99][self as usize], &PERCENT)
    }
}

impl Marin {
    pub(super) fn write(
        standing: Standing,
        section: &CrossSection,
        stresses: &Nominals,
        reliability: Reliability,
        sheet: &mut Sheet,
    ) -> Self {
        let ultimate = sheet.given(&ULTIMATE, section.material.ultimate);
        Self {
            surface: sheet.step_in_si(&K_SURFACE, surface_factor(section.finish, ultimate)),
            size: write_size_factor(standing, section.geometry.diameter, stresses, sheet),
            reliability: reliability.write_factor(sheet),
        }
    }
}

/// k_a. It holds only in SI.
pub fn surface_factor(finish: Finish, ultimate: Var) -> Expr {
    let (ground, machined) = (|| 1.58 * ultimate.pow(-0.085), || 4.51 * ultimate.pow(-0.265));
    let fit = match finish {
        Finish::Polished => return lit(1.0),
        // Below 340 MPa the two fits cross, and grinding would weaken a turned surface.
        Finish::Ground if ultimate.value < 340.0 => ground().max(machined()),
        Finish::Ground => ground(),
        Finish::FineTurned | Finish::RoughTurned => machined(),
        Finish::Scaled => 57.7 * ultimate.pow(-0.718),
    };
    // For very soft steels the fits would beat the polished specimen.
    if fit.value_as(&NUMBER) > 1.0 { fit.min(1.0) } else { fit }
}

/// k_b of a rotating bar of diameter `d`. It holds only in SI.
pub fn size_factor(d: Expr) -> Expr {
    match d.value_as(&LENGTH) {
        value if value < SMALLEST => 1.24 * lit(SMALLEST).pow(-0.107),
        value if value <= MIDDLE => 1.24 * d.pow(-0.107),
        _ => 1.51 * d.pow(-0.157),
    }
}

fn write_size_factor(standing: Standing, diameter: f64, stresses: &Nominals, sheet: &mut Sheet) -> Var {
    let alternates = |stress: &Option<Nominal>| stress.as_ref().is_some_and(Nominal::alternates);
    if alternates(&stresses.axial) && !alternates(&stresses.bending) && !alternates(&stresses.torsion) {
        let size = sheet.step(&K_SIZE, lit(1.0));
        sheet.because(text!("opinion.size_axial"));
        return size;
    }
    // Turning under a moment reverses it fully, so a bar with a mean moment and no torque is not turning.
    let has_mean_moment = stresses.bending.as_ref().is_some_and(|bending| bending.mean.value_as(&STRESS) > 0.0);
    let is_still = has_mean_moment && stresses.torsion.is_none();
    let d = sheet.given(&DIAMETER, diameter);
    let effective = if is_still { NOT_ROTATING * d } else { d.into() };
    let value = effective.value_as(&LENGTH);
    let size = sheet.step_in_si(&K_SIZE, size_factor(effective));
    if is_still {
        sheet.because(text!("opinion.size_still"));
        // This guess raises the limit, so a verdict that rests on it must say so.
        if standing == Standing::Verdict && !sheet.is_overridden(&K_SIZE) {
            sheet.inform(text!("opinion.size_still"));
        }
    }
    if !(SMALLEST..=LARGEST).contains(&value) && !sheet.is_overridden(&K_SIZE) {
        let [d, from, to] = [value, SMALLEST, LARGEST].map(|length| Text::measure(length, &LENGTH));
        standing.report_outside(text!("opinion.size_outside", d = d, from = from, to = to), sheet);
    }
    size
}
