//! The diagrams of Shigley's method, in von Mises stresses at the root of the notch.

use super::{
    Criterion, Factors,
    quantities::{MISES_A, MISES_M},
};
use crate::{
    ground::{
        figure::{Axis, Dash, Figure, Mark, Point, Role},
        i18n::{Text, text},
        units::{Digits, NUMBER, STRESS},
        worksheet::{Layout, Page, Var},
    },
    problems::{
        form::{Choice, Range},
        methods::{
            admissible::{Admissible, below_yield},
            limit_diagrams::LimitDiagrams,
            wohler::Curve,
        },
    },
};

impl Criterion {
    pub fn line_style(self) -> (Role, Dash) {
        match self {
            Self::Goodman => (Role::Primary, Dash::Solid),
            Self::Gerber => (Role::Safe, Dash::Dashed),
            Self::AsmeElliptic => (Role::Reference, Dash::DashDot),
            Self::Soderberg => (Role::Limit, Dash::Dotted),
        }
    }
}

impl Factors {
    fn line(&self, law: Criterion) -> Vec<Point> {
        law.line(self.strengths.endurance.value, law.static_limit(self.strengths).value)
    }
}

/// The four diagrams under the law that gives the verdict, whose factor is `n`.
pub fn page(factors: &Factors, law: Criterion, n: Var, recommended: f64, life: Option<f64>) -> Page {
    let Factors { amplitude, mean, strengths, .. } = *factors;
    let (line, limit, yields) = (factors.line(law), strengths.endurance.value, strengths.yield_strength.value);
    let reversed = factors.reversed_amplitude(law).map(|stress| stress.value_as(&STRESS));
    let point = [mean.value, amplitude.value];
    let diagrams = LimitDiagrams {
        ids: ["sn_sigma", "haigh_sigma", "smith_sigma", "cycle_sigma"],
        extremes: "σ′_{m} ± σ′_{a}",
        mean,
        amplitude,
        safe_edge: below_yield(&line, yields),
        admissible: Admissible::within(&below_yield(&line, yields), recommended),
        fatigue_line: line,
        yield_line: vec![[yields, 0.0], [0.0, yields]],
        overload: n.value.is_finite().then(|| [[0.0, 0.0], point.map(|stress| n.value * stress)]),
        factor: Text::equals(n.symbol, Text::number(n.value, Digits::Exactly(3))),
        curve: Curve {
            at_low_cycle: factors.low_cycle_ratio().value_as(&NUMBER) * strengths.ultimate.value,
            limit,
            specimen_limit: factors.specimen.value,
            has_specimen_slope: false,
            has_both_stresses: false,
            // A life is read at the law's own equivalent. Without one, the level shows the reserve that n gives.
            working: if n.value < 1.0 { reversed.unwrap_or(f64::INFINITY) } else { limit / n.value },
            n: n.value,
            life,
        },
        cycle: Range::around(mean.value, amplitude.value),
    };
    Page::new(text!("page.diagrams"), Layout::Grid, diagrams.figures())
}

/// The four lines, and the load ray that meets each at its factor times the working point.
pub fn all_laws(factors: &Factors) -> Figure {
    let working = [factors.mean.value, factors.amplitude.value];
    let line = |criterion: Criterion| {
        let (role, dash) = criterion.line_style();
        Mark::curve(role, factors.line(criterion)).id(criterion.step().id).dash(dash).label(criterion.label())
    };
    let mut marks = Criterion::ALL.map(line).to_vec();
    let reach = factors.by_criterion.into_iter().fold(1.0, f64::max);
    if reach.is_finite() {
        marks.push(Mark::curve(Role::Working, [[0.0, 0.0], working.map(|stress| reach * stress)]).thin());
        let meetings = factors.by_criterion.map(|n| working.map(|stress| n * stress));
        marks.push(Mark::rings(Role::Working, meetings.to_vec()).id("limits").thin());
    }
    marks.push(Mark::dot(Role::Working, working).id("working").label(text!("opinion.working")));
    let x = Axis::holding(MISES_M.symbol(), &STRESS, [factors.strengths.ultimate.value, working[0]]);
    let y = Axis::holding(MISES_A.symbol(), &STRESS, [1.1 * factors.strengths.endurance.value, working[1]]);
    Figure::plot("opinion_diagram", text!("opinion.diagram"), x, y, marks)
}
