//! From nominal stresses to the safety factor by each criterion.

use super::{
    Criterion, Standing,
    concentration::Concentrations,
    marin::{Marin, Reliability},
    quantities::*,
};
use crate::{
    ground::{
        i18n::text,
        units::STRESS,
        worksheet::{Expr, PI, Quantity, Sheet, Var, lit},
    },
    problems::{
        material::{ENDURANCE, Material, ULTIMATE, YIELD_STRENGTH},
        methods::{
            CrossSection, Loads,
            mean_stress::Strengths,
            nominal::{Nominal, Nominals, magnitude},
            quantities::{SIGMA_A, SIGMA_M},
        },
        notch::{Geometry, quantities::DIAMETER, theoretical::Stressing},
    },
};

/// Marin's load factor, which under combined loads divides the axial amplitude.
const AXIAL_LOAD_FACTOR: f64 = 0.85;

#[derive(Clone, Debug)]
pub struct Factors {
    /// In the order of [`Criterion::ALL`].
    pub by_criterion: [f64; 4],
    pub marin: Marin,
    /// The fatigue limit before Marin's factors.
    pub specimen: Var,
    pub strengths: Strengths,
    pub normal: Option<NotchStress>,
    pub shear: Option<NotchStress>,
    /// Of the von Mises stress.
    pub amplitude: Var,
    pub mean: Var,
}

/// A nominal stress times its fatigue concentration factor `k`.
#[derive(Clone, Debug)]
pub struct NotchStress {
    pub k: Var,
    pub amplitude: Expr,
    pub mean: Expr,
    /// The largest magnitude, without the load factor that an axial amplitude has.
    pub peak: Expr,
}

impl Factors {
    pub fn lowest(&self) -> f64 {
        self.by_criterion.into_iter().fold(f64::INFINITY, f64::min)
    }
}

/// Writes the check of a section whose nominal stresses have been written, and whose notches it has data for.
pub fn check(
    standing: Standing,
    section: &CrossSection,
    stresses: &Nominals,
    reliability: Reliability,
    sheet: &mut Sheet,
) -> Factors {
    sheet.heading(if standing == Standing::Verdict { "shigley.heading" } else { "opinion.heading" });
    let marin = Marin::write(standing, section, stresses, reliability, sheet);
    // Another method may have written its estimate on this sheet already.
    let specimen = match sheet.so_far().step(ENDURANCE.id) {
        Some(step) => step.var,
        None => section.material.endurance(sheet),
    };
    let strengths = strengths(section.material, specimen, marin, sheet);
    let [normal, shear] = notch_stresses(standing, section, stresses, sheet);

    let amplitude = sheet.step(&MISES_A, von_mises(&normal, &shear, |stress| &stress.amplitude));
    if uses_gross_section(&section.geometry) && matches!(section.loads, Loads::Forces { .. }) {
        sheet.because(text!("opinion.whole_section"));
    }
    let mean = sheet.step(&MISES_M, von_mises(&normal, &shear, |stress| &stress.mean));
    let by_criterion = Criterion::ALL.map(|law| {
        sheet
            .step(law.step(), law.safety_factor(amplitude, mean, strengths.endurance, law.static_limit(strengths)))
            .value
    });
    Factors { by_criterion, marin, specimen, strengths, normal, shear, amplitude, mean }
}

fn strengths(material: &Material, specimen: Var, marin: Marin, sheet: &mut Sheet) -> Strengths {
    Strengths {
        endurance: sheet.step(&S_E, marin.surface * marin.size * marin.reliability * specimen),
        ultimate: sheet.given(&ULTIMATE, material.ultimate),
        yield_strength: sheet.given(&YIELD_STRENGTH, material.yield_strength),
    }
}

/// The normal and the shear stress at the root of the notch.
fn notch_stresses(
    standing: Standing,
    section: &CrossSection,
    stresses: &Nominals,
    sheet: &mut Sheet,
) -> [Option<NotchStress>; 2] {
    let concentrations = Concentrations::write(standing, section, stresses, sheet);
    let mut at_notch = |stress: &Option<Nominal>, stressing: Stressing| {
        let [amplitude, mean] = nominal(stress.as_ref()?, stressing, &section.geometry, stresses, sheet);
        let k = concentrations.fatigue_factor(stressing, sheet);
        let peak = k * Expr::sum([magnitude(mean.clone()), amplitude.clone()].into_iter().filter(is_not_zero));
        Some(NotchStress { k, amplitude: k * amplitude, mean: k * mean, peak })
    };
    let bending = at_notch(&stresses.bending, Stressing::Bending);
    let axial = at_notch(&stresses.axial, Stressing::Tension)
        .map(|axial| NotchStress { amplitude: axial.amplitude / AXIAL_LOAD_FACTOR, ..axial });
    let shear = at_notch(&stresses.torsion, Stressing::Torsion);
    let normal = match (bending, axial, stresses.normal) {
        (Some(bending), Some(axial), Some(total)) => {
            // An entered total cannot be shared out between the two loads.
            let sum = |step: &Quantity, entered: Var, parts: [Expr; 2]| match sheet.is_overridden(step) {
                true => bending.k * entered,
                false => Expr::sum(parts.into_iter().filter(is_not_zero)),
            };
            let amplitude = sum(&SIGMA_A, total.amplitude, [bending.amplitude, axial.amplitude]);
            let mean = sum(&SIGMA_M, total.mean, [bending.mean, axial.mean]);
            let peak = match sheet.is_overridden(&SIGMA_A) || sheet.is_overridden(&SIGMA_M) {
                true => magnitude(mean.clone()) + amplitude.clone(),
                false => bending.peak + axial.peak,
            };
            Some(NotchStress { k: bending.k, amplitude, mean, peak })
        }
        (bending, axial, _) => bending.or(axial),
    };

    [normal, shear]
}

/// Of the amplitudes or of the means, as `part` chooses.
pub(super) fn von_mises(
    normal: &Option<NotchStress>,
    shear: &Option<NotchStress>,
    part: fn(&NotchStress) -> &Expr,
) -> Expr {
    let [sigma, tau] = [normal, shear].map(|stress| stress.as_ref().map(part).cloned().filter(is_not_zero));
    match (sigma, tau) {
        (Some(sigma), Some(tau)) => (sigma.pow(2.0) + 3.0 * tau.pow(2.0)).sqrt(),
        (None, Some(tau)) => lit(3.0).sqrt() * tau,
        (sigma, None) => sigma.map_or(lit(0.0), magnitude),
    }
}

/// Whether Shigley's factors for these notches go with the whole round section rather than the net one.
fn uses_gross_section(geometry: &Geometry) -> bool {
    geometry.keyway.is_some() && geometry.cross_hole.is_none()
}

/// The amplitude and the mean that the concentration factor multiplies.
fn nominal(
    stress: &Nominal,
    stressing: Stressing,
    geometry: &Geometry,
    stresses: &Nominals,
    sheet: &Sheet,
) -> [Expr; 2] {
    if let Some([amplitude, mean]) = stress.load.filter(|_| uses_gross_section(geometry)) {
        let d = sheet.given(&DIAMETER, geometry.diameter);
        let over_section = |load: Expr| match stressing {
            _ if geometry.bore.is_some() => {
                let ring = geometry.round_section(sheet);
                match stressing {
                    Stressing::Tension => load / ring.area,
                    Stressing::Bending => magnitude(load) / ring.bending_modulus,
                    Stressing::Torsion => magnitude(load) / ring.polar_modulus,
                }
            }
            Stressing::Tension => 4.0 * load / (PI * d.pow(2.0)),
            Stressing::Bending => 32.0 * magnitude(load) / (PI * d.pow(3.0)),
            Stressing::Torsion => 16.0 * magnitude(load) / (PI * d.pow(3.0)),
        };
        return [amplitude, mean].map(|load| over_section(load.into()));
    }
    // σ_a and σ_m stand for this load only if it is the one normal load.
    let is_shared = stresses.bending.is_some() && stresses.axial.is_some();
    let written = if stressing == Stressing::Torsion { stresses.shear } else { stresses.normal.filter(|_| !is_shared) };
    match written {
        Some(cycle) => [cycle.amplitude.into(), cycle.mean.into()],
        None => [stress.amplitude.clone(), stress.mean.clone()],
    }
}

fn is_not_zero(stress: &Expr) -> bool {
    stress.value_as(&STRESS) != 0.0
}
