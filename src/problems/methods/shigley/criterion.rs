//! The four laws for a mean stress that machine-design books use: a line from the fatigue strength, with no mean, to a
//! static limit, with no amplitude.

use super::quantities::{N_ASME, N_GERBER, N_GOODMAN, N_SODERBERG};
use crate::{
    ground::{
        figure::{Point, sample},
        i18n::{Text, text},
        worksheet::{Expr, Quantity, Var},
    },
    problems::{
        form::Choice,
        methods::mean_stress::{Law, Strengths},
    },
};
use serde::{Deserialize, Serialize};
use std::f64::consts::FRAC_PI_2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Criterion {
    #[default]
    Goodman,
    Gerber,
    #[serde(rename = "Elliptic")]
    AsmeElliptic,
    Soderberg,
}

impl Criterion {
    pub const ALL: [Self; 4] = [Self::Goodman, Self::Gerber, Self::AsmeElliptic, Self::Soderberg];

    pub fn step(self) -> &'static Quantity {
        [&N_GOODMAN, &N_GERBER, &N_ASME, &N_SODERBERG][self as usize]
    }

    /// Whether its static limit is the yield strength rather than the ultimate.
    pub fn uses_yield(self) -> bool {
        matches!(self, Self::Soderberg | Self::AsmeElliptic)
    }

    pub(super) fn static_limit(self, strengths: Strengths) -> Var {
        if self.uses_yield() { strengths.yield_strength } else { strengths.ultimate }
    }

    pub fn safety_factor(self, amplitude: Var, mean: Var, strength: Var, static_limit: Var) -> Expr {
        let strengths = Strengths { endurance: strength, ultimate: static_limit, yield_strength: static_limit };
        match self {
            Self::Goodman | Self::Soderberg => Law::Goodman.safety_factor(amplitude, mean, strengths),
            Self::Gerber => Law::Gerber.safety_factor(amplitude, mean, strengths),
            Self::AsmeElliptic => 1.0 / ((amplitude / strength).pow(2.0) + (mean / static_limit).pow(2.0)).sqrt(),
        }
    }

    /// The fully reversed amplitude that is as harmful, for a tensile `mean` below `static_limit`.
    pub fn reversed_amplitude(self, amplitude: Expr, mean: Expr, static_limit: Var) -> Expr {
        let steady = mean / static_limit;
        match self {
            Self::Goodman | Self::Soderberg => amplitude / (1.0 - steady),
            Self::Gerber => amplitude / (1.0 - steady.pow(2.0)),
            Self::AsmeElliptic => amplitude / (1.0 - steady.pow(2.0)).sqrt(),
        }
    }

    /// As (mean, amplitude), with the mean rising.
    pub fn line(self, strength: f64, static_limit: f64) -> Vec<Point> {
        match self {
            Self::Goodman | Self::Soderberg => vec![[0.0, strength], [static_limit, 0.0]],
            Self::Gerber => sample(0.0, 1.0, 32, |share| [share * static_limit, strength * (1.0 - share * share)]),
            Self::AsmeElliptic => {
                sample(0.0, FRAC_PI_2, 32, |angle| [static_limit * angle.sin(), strength * angle.cos()])
            }
        }
    }
}

impl Choice for Criterion {
    const ALL: &'static [Self] = &Self::ALL;

    fn label(self) -> Text {
        match self {
            Self::Goodman => Text::Markup("Goodman"),
            Self::Gerber => Text::Markup("Gerber"),
            Self::AsmeElliptic => text!("opinion.asme"),
            Self::Soderberg => Text::Markup("Soderberg"),
        }
    }
}
