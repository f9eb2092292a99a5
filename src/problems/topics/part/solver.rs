//! The worked solution of a part, a function for each heading.

use super::{
    Book, Law, NotchActsOn, Part,
    blocks::Miner,
    concentration::{NotchFactors, NotchWriter},
    curve::Curve,
    quantities::*,
    stresses::{Equivalent, StressState},
};
use crate::{
    ground::{
        i18n::text,
        units::{NUMBER, STRESS},
        worksheet::{Expr, InputError, Quantity, Sheet, Var},
    },
    problems::{
        form::Choice,
        material::{SHEAR_ULTIMATE_RATIO, ULTIMATE, YIELD_STRENGTH, refusal},
    },
};

/// A value right on a limit is within it, whatever the rounding.
pub(super) const ON_THE_LIMIT: f64 = 1.0 - 1e-9;

/// Those that the problem gives, in shear if the stresses are.
#[derive(Clone, Copy)]
pub(super) struct StaticStrengths {
    pub ultimate: Option<Var>,
    pub yield_strength: Option<Var>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Life {
    /// The part breaks on the first load, or its mean stress alone reaches the law's line.
    None,
    Finite(f64),
    Unlimited,
    /// Above the limit, with no ultimate strength to draw the curve from.
    Unknown,
}

/// What turns a cycle into a life.
#[derive(Clone, Copy)]
pub(super) struct Resistance {
    pub law: Law,
    pub strengths: StaticStrengths,
    /// With the notch in it, if that is where the notch acts.
    pub limit: Var,
    pub curve: Option<Curve>,
}

/// A cycle's place on the S–N curve.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    /// The fully reversed amplitude that the law makes equivalent.
    pub reversed: Option<Var>,
    pub life: Life,
    pub cycles: Option<Var>,
}

pub(super) struct Analysis {
    pub state: StressState,
    pub notch: NotchFactors,
    pub cycle: Equivalent,
    /// Before any notch.
    pub plain_limit: Var,
    pub resistance: Resistance,
    /// The limit, or the strength at the target life.
    pub strength: Var,
    pub n: Var,
    pub reading: Reading,
    pub nominal_peak: f64,
    /// Whether the nominal peak reaches the ultimate strength.
    pub breaks: bool,
    pub n_yield: Option<Var>,
    pub miner: Option<Miner>,
}

impl StaticStrengths {
    /// Where a law's line meets the axis of mean stress.
    pub fn limit_of(self, law: Law) -> Option<Var> {
        if law.uses_yield() { self.yield_strength } else { self.ultimate }
    }
}

impl Resistance {
    /// The static strength of the law, which only a cycle with a mean needs.
    fn static_limit(&self, mean: f64) -> Result<Option<Var>, InputError> {
        match self.strengths.limit_of(self.law) {
            _ if mean <= 0.0 => Ok(None),
            None => Err(refusal(&ULTIMATE, text!("part.needs_ultimate"))),
            limit => Ok(limit),
        }
    }

    /// Writes the equivalent amplitude and the life of a cycle as `steps`, numbered if it is that of a block.
    pub fn read(
        &self,
        [amplitude, mean]: [Expr; 2],
        steps: [&'static Quantity; 2],
        block: Option<usize>,
        sheet: &mut Sheet,
    ) -> Result<Reading, InputError> {
        let write = |step, formula: Expr, sheet: &mut Sheet| match block {
            Some(number) => sheet.step_at(step, number, formula),
            None => sheet.step(step, formula),
        };
        let steady = mean.value_as(&STRESS);
        let formula = match self.static_limit(steady)? {
            Some(limit) if steady >= limit.value => {
                return Ok(Reading { reversed: None, life: Life::None, cycles: None });
            }
            Some(limit) => self.law.reversed_amplitude(amplitude, mean, limit),
            None => amplitude,
        };
        let reversed = write(steps[0], formula, sheet);
        let without_cycles = |life| Ok(Reading { reversed: Some(reversed), life, cycles: None });
        let formula = match self.curve {
            _ if self.strengths.ultimate.is_some_and(|ultimate| reversed.value >= ultimate.value) => {
                return without_cycles(Life::None);
            }
            Some(curve) => curve.life(reversed),
            None if reversed.value * ON_THE_LIMIT <= self.limit.value => None,
            None => return without_cycles(Life::Unknown),
        };
        let cycles = match formula {
            Some(formula) => write(steps[1], formula, sheet),
            None if block.is_some() => {
                sheet.because(text!("part.block_harmless"));
                return without_cycles(Life::Unlimited);
            }
            None => {
                let cycles = sheet.found(steps[1], f64::INFINITY);
                sheet.because(text!("part.under_limit"));
                cycles
            }
        };
        self.curve.inspect(|curve| curve.report_doubt(cycles.value, sheet));
        let life = if cycles.value.is_finite() { Life::Finite(cycles.value) } else { Life::Unlimited };
        Ok(Reading { reversed: Some(reversed), life, cycles: Some(cycles) })
    }
}

impl Part {
    pub(super) fn analyse(&self, sheet: &mut Sheet) -> Result<Analysis, InputError> {
        if !self.has_own_load() {
            sheet.note(text!("part.largest_block"));
        }
        let state = StressState::write(self, sheet);
        let k = NotchWriter::new(self).write(sheet)?;
        let strengths = self.write_static_strengths(sheet);
        let cycle = state.write_equivalent(self, k, strengths.yield_strength, sheet);

        let plain_limit = self.limit.write(self, sheet)?;
        let limit = match cycle.k_f.filter(|_| self.notch_acts_on() == NotchActsOn::Limit) {
            Some(k_f) => sheet.step(&NOTCHED_LIMIT, plain_limit / k_f),
            None => plain_limit,
        };
        if let Some(ultimate) = strengths.ultimate.filter(|ultimate| plain_limit.value > ultimate.value) {
            return Err(InputError::field(self.limit_field(), text!("material.above_ultimate", ultimate = ultimate)));
        }
        let curve = Curve::write(self, limit, strengths.ultimate, sheet)?;
        if curve.is_none() && (self.target_life.is_some() || self.no_limit || !self.blocks.is_empty()) {
            return Err(refusal(&ULTIMATE, text!("part.needs_curve")));
        }
        let resistance = Resistance { law: self.law, strengths, limit, curve };

        let (strength, n) = self.write_factor(cycle, &resistance, sheet)?;
        let nominal_peak = state.peak(self, NotchFactors::default(), sheet).value_as(&STRESS);
        let breaks = strengths.ultimate.is_some_and(|ultimate| nominal_peak >= ultimate.value * ON_THE_LIMIT);
        let reading = write_life(cycle, &resistance, breaks, sheet)?;
        let n_yield = self.write_yield(&state, k, strengths, sheet);
        let miner = Miner::write(self, cycle.k_f, &resistance, reading, sheet)?;
        if let Some(shape) = self.shape.filter(|_| !sheet.is_probe()) {
            self.material.report_thickness(shape.section(sheet).thickness(), sheet);
        }
        Ok(Analysis {
            state,
            notch: k,
            cycle,
            plain_limit,
            resistance,
            strength,
            n,
            reading,
            nominal_peak,
            breaks,
            n_yield,
            miner,
        })
    }

    fn write_static_strengths(&self, sheet: &mut Sheet) -> StaticStrengths {
        let ultimate = self.material.ultimate.map(|strength| sheet.given(&ULTIMATE, strength));
        if !self.is_in_shear() {
            let yield_strength = self.material.yield_strength.map(|strength| sheet.given(&YIELD_STRENGTH, strength));
            return StaticStrengths { ultimate, yield_strength };
        }
        let material = &self.material;
        if (material.shear_ultimate.is_none() && ultimate.is_some())
            || (material.shear_yield.is_none() && material.yield_strength.is_some())
        {
            sheet.heading("part.heading.shear");
        }
        let ultimate = match material.shear_ultimate {
            Some(given) => Some(sheet.given(&SHEAR_ULTIMATE, given)),
            None => ultimate.map(|ultimate| {
                let ratio = self.book().map_or(SHEAR_ULTIMATE_RATIO, Book::shear_ultimate_ratio);
                if !sheet.is_overridden(&SHEAR_ULTIMATE) {
                    sheet.inform(text!("part.shear_ultimate_estimated", ratio = ratio));
                }
                sheet.step(&SHEAR_ULTIMATE, ratio * ultimate)
            }),
        };
        StaticStrengths { ultimate, yield_strength: material.yield_in_shear(sheet) }
    }

    /// Returns the strength that the factor is taken against, and the factor.
    fn write_factor(
        &self,
        cycle: Equivalent,
        resistance: &Resistance,
        sheet: &mut Sheet,
    ) -> Result<(Var, Var), InputError> {
        sheet.heading("section.heading.fatigue");
        let strength = match self.target_life.zip(resistance.curve) {
            Some((life, curve)) => {
                curve.report_doubt(life, sheet);
                let on_curve = curve.strength(sheet.given(&TARGET_LIFE, life));
                // A curve given by its slope would pass the ultimate strength at short lives.
                let passed =
                    resistance.strengths.ultimate.filter(|ultimate| on_curve.value_as(&STRESS) > ultimate.value);
                sheet.step(&STRENGTH, passed.map_or(on_curve.clone(), |ultimate| on_curve.min(ultimate)))
            }
            None => resistance.limit,
        };
        let static_limit = resistance.static_limit(cycle.mean.value)?;
        let formula = match static_limit {
            Some(static_limit) => self.law.safety_factor(cycle.amplitude, cycle.mean, strength, static_limit),
            None => strength / cycle.amplitude,
        };
        let calculated = formula.value_as(&NUMBER);
        let n = sheet.step(&N, formula);
        if static_limit.is_some() {
            sheet.because(text!("part.by_law", law = self.law.label()));
        }
        if sheet.is_overridden(&N) && calculated < n.value.min(self.required_factor.unwrap_or(1.0)) {
            sheet.doubt(text!("part.entered_factor", n = sheet.given(&N, calculated)));
        }
        Ok((strength, n))
    }

    fn write_yield(
        &self,
        state: &StressState,
        k: NotchFactors,
        strengths: StaticStrengths,
        sheet: &mut Sheet,
    ) -> Option<Var> {
        let Some(strength) = strengths.yield_strength else {
            sheet.inform(text!("part.yield_unknown"));
            return None;
        };
        sheet.heading("section.heading.yield");
        let is_local = self.notch_acts_on() == NotchActsOn::Cycle && k.each().next().is_some();
        let peak = sheet.step(&PEAK, state.peak(self, if is_local { k } else { NotchFactors::default() }, sheet));
        sheet.because(if is_local { text!("part.peak_local") } else { text!("part.peak_nominal") });
        let n_yield = sheet.step(&N_YIELD, strength / peak);
        if n_yield.value < ON_THE_LIMIT {
            sheet.doubt(if is_local { text!("part.yields_locally") } else { text!("part.yields") });
        }
        Some(n_yield)
    }
}

fn write_life(
    cycle: Equivalent,
    resistance: &Resistance,
    breaks: bool,
    sheet: &mut Sheet,
) -> Result<Reading, InputError> {
    sheet.heading("part.heading.life");
    let reading = match breaks {
        true => Reading { reversed: None, life: Life::None, cycles: None },
        false => resistance.read([cycle.amplitude.into(), cycle.mean.into()], [&EQUIVALENT, &LIFE], None, sheet)?,
    };
    match reading.life {
        Life::None => {
            let reason = if breaks { text!("part.breaks") } else { text!("part.no_life") };
            sheet.note(reason.clone());
            sheet.doubt(reason);
        }
        Life::Unknown => sheet.note(text!("part.life_unknown")),
        Life::Finite(_) | Life::Unlimited => {}
    }
    Ok(reading)
}
