//! What is known about an input or a step before it has a value.

use crate::ground::{
    i18n::{Symbol, Text, text},
    units::{ANGLE, Dimension},
};
use std::f64::consts::PI;

/// No real part needs a larger or a smaller number, and within these, powers do not overflow.
const LARGEST: f64 = 1e15;
const SMALLEST: f64 = 1e-30;

/// The values that a person may enter, in a field or as an override.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rule {
    Any,
    Positive,
    NonNegative,
    Negative,
    AtLeast(f64),
    /// Both ends included.
    Between(f64, f64),
    /// Above zero and up to this.
    UpTo(f64),
    /// A step that only reports: nothing follows from it, so it cannot be overridden.
    Reported,
}

/// Its texts are the catalogue's `key` (name), `key.why` (explanation) and `key.source`.
#[derive(Debug, PartialEq)]
pub struct Quantity {
    pub key: &'static str,
    /// The field's name in a file, or the step's id.
    pub id: &'static str,
    pub symbol: &'static str,
    pub dimension: &'static Dimension,
    pub rule: Rule,
}

/// Declares a `static` for each quantity, and `$list` of them all:
/// `quantities! { STEPS in "section": SIGMA_A = "sigma_a", "σ_{a}", STRESS, NonNegative; }`.
macro_rules! quantities {
    ($list:ident in $area:literal: $($name:ident = $id:literal, $symbol:literal, $dimension:expr, $rule:expr;)+) => {
        $(pub static $name: $crate::ground::worksheet::Quantity = {
            use $crate::ground::worksheet::Rule::*;
            $crate::ground::worksheet::Quantity {
                key: concat!($area, ".", $id),
                id: $id,
                symbol: $symbol,
                dimension: &$dimension,
                rule: $rule,
            }
        };)+
        #[allow(dead_code, reason = "only lists of steps are read outside tests")]
        pub static $list: &[&$crate::ground::worksheet::Quantity] = &[$(&$name),+];
    };
}
pub(crate) use quantities;

impl Quantity {
    pub fn name(&self) -> Text {
        Text::key(self.key)
    }

    pub fn why(&self) -> Option<Text> {
        Text::part_of(self.key, "why")
    }

    pub fn source(&self) -> Option<Text> {
        Text::part_of(self.key, "source")
    }

    pub fn symbol(&self) -> Symbol {
        Symbol::new(self.symbol)
    }

    pub fn can_be_entered(&self) -> bool {
        self.rule != Rule::Reported
    }

    /// Says what would be valid when `value` is not.
    pub fn check(&self, value: f64) -> Result<(), Text> {
        self.check_rule(value).map_err(|reason| {
            // Over half a turn in radians, and valid in degrees.
            if *self.dimension != ANGLE || value.abs() <= PI || self.check_rule(value.to_radians()).is_err() {
                return reason;
            }
            let radians = format!("{:.5}", value.to_radians());
            text!("rule.in_radians", reason = reason, degrees = value, radians = radians)
        })
    }

    fn check_rule(&self, value: f64) -> Result<(), Text> {
        let limit = |limit: f64| Text::measure(limit, self.dimension);
        Err(match self.rule {
            Rule::Reported => text!("rule.reported"),
            _ if !value.is_finite() => text!("rule.finite"),
            Rule::Positive if value <= 0.0 => text!("rule.positive"),
            Rule::NonNegative if value < 0.0 => text!("rule.non_negative"),
            Rule::Negative if value >= 0.0 => text!("rule.negative"),
            Rule::AtLeast(least) if value < least => text!("rule.at_least", least = limit(least)),
            Rule::Between(least, most) if value < least || value > most => {
                text!("rule.between", least = limit(least), most = limit(most))
            }
            Rule::UpTo(most) if value <= 0.0 || value > most => text!("rule.up_to", most = limit(most)),
            _ if value.abs() > LARGEST => text!("rule.too_large", most = limit(LARGEST)),
            _ if value != 0.0 && value.abs() < SMALLEST => text!("rule.too_small", least = limit(SMALLEST)),
            _ => return Ok(()),
        })
    }
}
