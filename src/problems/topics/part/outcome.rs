//! The verdict on a part.

use super::{
    Part,
    quantities::*,
    solver::{Analysis, Life, ON_THE_LIMIT},
};
use crate::{
    ground::{
        i18n::Text,
        worksheet::{Outcome, Sheet, Summary, Tone, Verdict},
    },
    problems::methods::{quantities::N_GOVERNING, safety::write_margin},
};

impl Analysis {
    pub(super) fn summary(&self, part: &Part, sheet: &mut Sheet) -> Summary {
        let (tone, name) = self.finding(part);
        let key = format!("part.outcome.{name}");
        let found = Outcome { tone, detail: Text::key(format!("{key}.detail")), title: Text::key(key) };
        let judged = part.required_factor.map(|required| self.judge(required, sheet));
        let summary = match judged {
            None => Summary { outcome: Some(found), ..Summary::default() },
            // A safety factor knows nothing of the damage of blocks, nor of a static break in compression.
            Some(judged) if tone == Tone::Bad && (self.breaks || judged.verdict != Some(Verdict::Fails)) => {
                Summary { verdict: Some(Verdict::Fails), outcome: Some(found), ..Summary::default() }
            }
            Some(judged) if self.miner.is_some() && judged.verdict != Some(Verdict::Fails) => {
                Summary { outcome: Some(found), ..Summary::default() }
            }
            Some(judged) => judged,
        };
        let headline = match &self.miner {
            Some(_) if part.has_own_load() => vec![&DAMAGE, &REMAINING],
            Some(_) => vec![&DAMAGE, &SEQUENCE_LIFE],
            None if self.yield_governs() => vec![&LIFE, &N, &N_YIELD],
            None => vec![&LIFE, &N],
        };
        let details = [
            &N,
            &LIFE,
            &N_YIELD,
            &REPETITIONS,
            &AMPLITUDE,
            &MEAN,
            &S_E,
            &NOTCHED_LIMIT,
            &STRENGTH,
            &EQUIVALENT,
            &K_F,
            &K_F_TORSION,
            &K_F_AXIAL,
        ];
        let details = details.into_iter().filter(|step| !headline.contains(step)).collect();
        Summary { headline, details, ..summary }
    }

    fn yield_governs(&self) -> bool {
        self.n_yield.is_some_and(|n_yield| n_yield.value < self.n.value)
    }

    /// Writes the margin of the lower safety factor over the one that is required.
    fn judge(&self, required: f64, sheet: &mut Sheet) -> Summary {
        sheet.heading("section.heading.verdict");
        let governing = sheet.step(&N_GOVERNING, self.n_yield.map_or(self.n.into(), |n_yield| self.n.min(n_yield)));
        write_margin(governing, sheet.given(&REQUIRED_FACTOR, required), sheet).summary(self.yield_governs())
    }

    /// What happens to the part, as the tone and the name of a text.
    fn finding(&self, part: &Part) -> (Tone, &'static str) {
        let lasts = self.n.value >= ON_THE_LIMIT;
        let yields = self.n_yield.is_some_and(|n_yield| n_yield.value < ON_THE_LIMIT);
        let is_short = |remaining: f64| part.target_life.is_some_and(|target| remaining < target * ON_THE_LIMIT);
        match (&self.miner, self.reading.life) {
            _ if self.breaks => (Tone::Bad, "breaks"),
            (_, Life::None) => (Tone::Bad, "no_life"),
            (Some(miner), _) if miner.damage >= 1.0 => (Tone::Bad, "spent"),
            (Some(miner), _) if miner.remaining.is_some_and(is_short) => (Tone::Bad, "short"),
            (None, _) if !lasts && part.target_life.is_some() => (Tone::Bad, "short"),
            _ if yields || self.miner.as_ref().is_some_and(|miner| miner.yields) => (Tone::Bad, "yields"),
            (Some(miner), _) if miner.damage > 0.0 => (Tone::Caution, "damaged"),
            (_, Life::Unlimited) => (Tone::Good, "unlimited"),
            _ if lasts && part.target_life.is_some() => (Tone::Good, "enough"),
            _ => (Tone::Caution, "finite"),
        }
    }
}
