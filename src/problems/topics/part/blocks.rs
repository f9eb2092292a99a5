//! Blocks of load by Miner's rule, and the cycles that remain after them.

use super::{
    CompressiveMean, NotchActsOn, Part,
    quantities::*,
    solver::{Life, ON_THE_LIMIT, Reading, Resistance},
};
use crate::{
    ground::{
        i18n::text,
        units::STRESS,
        worksheet::{Expr, InputError, Sheet, Var, lit},
    },
    problems::{form::Range, methods::nominal::magnitude, notch::theoretical::Stressing},
};
use serde::{Deserialize, Serialize};

/// A longer sequence is a load history, which is another topic.
pub(super) const MOST_BLOCKS: usize = 20;

/// So many cycles of a nominal stress. With several loads, or with torsion combined by a criterion, it is their
/// equivalent stress.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Block {
    pub stress: Range,
    pub cycles: f64,
}

pub(super) struct Miner {
    pub damage: f64,
    pub readings: Vec<Reading>,
    /// The cycles that the part's own load may still be applied or, if it has none, the life under repeated blocks.
    pub remaining: Option<f64>,
    /// Whether some block's nominal peak passes the yield strength.
    pub yields: bool,
}

impl Block {
    /// The amplitude and the mean, with the notch wherever the part's convention puts it.
    fn cycle(self, number: usize, part: &Part, k_f: Option<Var>, sheet: &Sheet) -> [Expr; 2] {
        let [max, min] = [("σ_{max}", self.stress.max), ("σ_{min}", self.stress.min)]
            .map(|(symbol, stress)| sheet.var(symbol, stress, &STRESS).at(number));
        let (amplitude, mean) = ((max - min) / 2.0, (max + min) / 2.0);
        // Only an axial load can compress the whole section.
        let is_ignored = part.is_only(Stressing::Tension) && part.compressive_mean() != CompressiveMean::Counted;
        let mean = if self.stress.mean() < 0.0 && is_ignored { lit(0.0) } else { magnitude(mean) };
        match (k_f, part.notch_acts_on()) {
            (None, _) | (_, NotchActsOn::Limit) => [amplitude, mean],
            (Some(k_f), NotchActsOn::Amplitude) => [k_f * amplitude, mean],
            (Some(k_f), NotchActsOn::Cycle | NotchActsOn::CycleUntilYield) => [k_f * amplitude, k_f * mean],
        }
    }
}

impl Miner {
    /// `present` is the reading of the part's own load.
    pub fn write(
        part: &Part,
        k_f: Option<Var>,
        resistance: &Resistance,
        present: Reading,
        sheet: &mut Sheet,
    ) -> Result<Option<Self>, InputError> {
        if part.blocks.is_empty() {
            return Ok(None);
        }
        sheet.heading("part.heading.blocks");
        let reaches = |block: &Block, strength: Option<Var>| {
            strength.is_some_and(|strength| block.stress.peak().abs() * ON_THE_LIMIT > strength.value)
        };
        let (mut readings, mut shares, mut counts) = (Vec::new(), Vec::new(), Vec::new());
        for (number, block) in (1..).zip(&part.blocks) {
            let cycle = block.cycle(number, part, k_f, sheet);
            let steps = [&BLOCK_EQUIVALENT, &BLOCK_LIFE];
            if let Some(required) = part.required_factor.filter(|required| *required > 1.0) {
                let raised = cycle.clone().map(|stress| required * stress);
                if resistance.read(raised, steps, Some(number), &mut Sheet::probe())?.life != Life::Unlimited {
                    sheet.doubt(text!("part.blocks_without_factor"));
                }
            }
            let reading = resistance.read(cycle, steps, Some(number), sheet)?;
            if reading.life == Life::None || reaches(block, resistance.strengths.ultimate) {
                return Err(InputError::field(format!("blocks[{}].stress", number - 1), text!("part.block_breaks")));
            }
            let count = sheet.given(&BLOCK_CYCLES, block.cycles).at(number);
            shares.extend(reading.cycles.map(|life| count / life));
            counts.push(Expr::from(count));
            readings.push(reading);
        }
        let yields = part.blocks.iter().any(|block| reaches(block, resistance.strengths.yield_strength));
        if yields {
            sheet.doubt(text!("part.block_yields"));
        }
        let damage = sheet.step(&DAMAGE, Expr::sum(shares));
        let mut remaining = None;
        if !part.has_own_load() {
            sheet.step(&REPETITIONS, 1.0 / damage);
            remaining = Some(sheet.step(&SEQUENCE_LIFE, Expr::sum(counts) / damage).value);
        } else if damage.value >= 1.0 {
            remaining = Some(sheet.found(&REMAINING, 0.0).value);
        } else if let Some(life) = present.cycles {
            remaining = Some(sheet.step(&REMAINING, (1.0 - damage) * life).value);
            if damage.value > 0.0 && present.life == Life::Unlimited {
                sheet.doubt(text!("part.limit_lowered"));
            }
        }
        Ok(Some(Self { damage: damage.value, readings, remaining, yields }))
    }
}
