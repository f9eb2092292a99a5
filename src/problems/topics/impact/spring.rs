//! A spring that softens or shares a blow.

use super::{Case, quantities::*};
use crate::{
    ground::{
        i18n::text,
        worksheet::{Expr, Sheet, Var},
    },
    problems::form::Form,
};
use serde::{Deserialize, Serialize};

/// In N/mm, for a spring that is newly added.
const USUAL_STIFFNESS: f64 = 500.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Spring {
    /// Between the weight and the member, so that it carries the whole load.
    Series { stiffness: f64 },
    /// One of this stiffness under each support of a simply supported beam.
    Supports { stiffness: f64 },
    /// Under the point that is struck, so that it shares the load with the beam.
    Prop { stiffness: f64 },
}

impl Spring {
    fn stiffness_mut(&mut self) -> &mut f64 {
        let (Self::Series { stiffness } | Self::Supports { stiffness } | Self::Prop { stiffness }) = self;
        stiffness
    }

    pub(super) fn suits(self, case: &Case) -> bool {
        match self {
            Self::Series { .. } => !matches!(case, Case::Torsion(_)),
            Self::Supports { .. } => matches!(case, Case::Beam(_)),
            Self::Prop { .. } => matches!(case, Case::Beam(_) | Case::Cantilever(_)),
        }
    }

    pub(super) fn walk(spring: &mut Option<Self>, case: &Case, form: &mut dyn Form) {
        let stiffness = spring.as_mut().map_or(USUAL_STIFFNESS, |spring| *spring.stiffness_mut());
        let kinds = [Self::Series { stiffness }, Self::Supports { stiffness }, Self::Prop { stiffness }];
        let offered = kinds.into_iter().filter(|kind| kind.suits(case) || Some(*kind) == *spring);
        let options: Vec<Option<Self>> = [None].into_iter().chain(offered.map(Some)).collect();
        if options.len() == 1 {
            return;
        }
        let name = |option| match option {
            None => text!("impact.spring.none"),
            Some(Self::Series { .. }) => text!("impact.spring.series"),
            Some(Self::Supports { .. }) => text!("impact.spring.supports"),
            Some(Self::Prop { .. }) => text!("impact.spring.prop"),
        };
        form.group("impact.spring");
        if let Some(picked) = form.pick_from("impact.spring", &options, name, |option| option == spring) {
            *spring = picked;
        }
        if let Some(spring) = spring {
            form.within("spring", |form| form.number(&SPRING_STIFFNESS, spring.stiffness_mut()));
        }
    }

    /// Writes the deflection of the whole system, given that of the member alone. A prop takes part of the load, and
    /// then the member's share of it is returned too.
    pub(super) fn write(mut self, load: Var, member: Var, sheet: &mut Sheet) -> (Var, Option<Expr>) {
        let k = sheet.given(&SPRING_STIFFNESS, *self.stiffness_mut());
        let sunk = if let Self::Supports { .. } = self { load / (2.0 * k) } else { load / k };
        let spring = sheet.step(&SPRING_DEFLECTION, sunk);
        if let Self::Prop { .. } = self {
            let whole = sheet.step(&SYSTEM_DEFLECTION, member * spring / (member + spring));
            return (whole, Some(whole / member));
        }
        (sheet.step(&SYSTEM_DEFLECTION, member + spring), None)
    }
}
