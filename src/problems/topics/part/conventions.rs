//! The points on which the textbooks differ.

use crate::{
    ground::i18n::{Text, text},
    problems::form::Choice,
};
use serde::{Deserialize, Serialize};

/// Where the fatigue concentration factors enter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum NotchActsOn {
    /// They divide the limit, and leave the stresses and the strength at 10³ cycles alone.
    #[default]
    Limit,
    Amplitude,
    /// They multiply the amplitude and the mean.
    Cycle,
    /// The same, except that local yielding lowers the mean until the peak is at the yield strength (Norton's Kfm).
    CycleUntilYield,
}

/// How the stresses of several loads become one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Combination {
    #[default]
    VonMises,
    Tresca,
    /// Von Mises for the amplitude, and the largest principal stress for the mean (Juvinall).
    PrincipalMean,
    /// Torsion alone, whose shear stress is compared with the strengths in shear.
    Shear,
    /// The same, with a mean shear stress that does no harm until the part yields (Bhandari).
    ShearAmplitude,
}

impl Combination {
    pub(super) fn is_in_shear(self) -> bool {
        matches!(self, Self::Shear | Self::ShearAmplitude)
    }
}

/// What a compressive mean normal stress does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum CompressiveMean {
    /// Means add by their magnitudes, unless the whole section is in compression, which then counts as no mean.
    #[default]
    Ignored,
    /// Means always add by their magnitudes.
    Counted,
    /// Means add with their signs at the fibre that bending stretches, and a compressive sum counts as no mean.
    Signed,
}

impl Choice for NotchActsOn {
    const ALL: &'static [Self] = &[Self::Limit, Self::Amplitude, Self::Cycle, Self::CycleUntilYield];

    fn label(self) -> Text {
        match self {
            Self::Limit => text!("part.acts_on.limit"),
            Self::Amplitude => text!("part.acts_on.amplitude"),
            Self::Cycle => text!("part.acts_on.cycle"),
            Self::CycleUntilYield => text!("part.acts_on.until_yield"),
        }
    }
}

impl Choice for Combination {
    const ALL: &'static [Self] =
        &[Self::VonMises, Self::Tresca, Self::PrincipalMean, Self::Shear, Self::ShearAmplitude];

    fn label(self) -> Text {
        match self {
            Self::VonMises => Text::Markup("Von Mises"),
            Self::Tresca => Text::Markup("Tresca"),
            Self::PrincipalMean => text!("part.combination.principal"),
            Self::Shear => text!("part.combination.shear"),
            Self::ShearAmplitude => text!("part.combination.shear_amplitude"),
        }
    }
}

impl Choice for CompressiveMean {
    const ALL: &'static [Self] = &[Self::Ignored, Self::Counted, Self::Signed];

    fn label(self) -> Text {
        match self {
            Self::Ignored => text!("part.compression.ignored"),
            Self::Counted => text!("part.compression.counted"),
            Self::Signed => text!("part.compression.signed"),
        }
    }
}
