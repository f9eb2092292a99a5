//! A question as it is asked and saved: everything in it is data.

use super::{click_part::ClickPart, exhibit::Exhibit, wording::written_in};
use crate::{
    ground::{
        figure::Point,
        i18n::{Language, Locale, Text, has_key, read_measure, text},
        units::{Dimension, NUMBER, Unit, UnitSystem},
        worksheet::{DataTable, Row, Solution, Verdict},
    },
    problems::{
        document::{Document, examples},
        find::FOUND,
        topics::{Kind, fields::numeric_fields},
    },
};
use serde::{Deserialize, Serialize};
use std::sync::{Arc, LazyLock};

/// Moodle cannot give an option less than a tenth of the mark.
pub const MOST_OPTIONS: usize = 10;

const LEAST_POINTS: f64 = 0.1;
const MOST_POINTS: f64 = 100.0;

/// The order of a verdict's options.
pub const VERDICTS: [Verdict; 3] = [Verdict::Fails, Verdict::Adequate, Verdict::Oversized];

/// In the order in which a quiz asks them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Style {
    Concept,
    Reading,
    Click,
    Calculation,
}

/// What a question is about, for telling a student what to practise.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Subject {
    pub topic: Kind,
    pub id: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    /// `<topic>.<id>`.
    pub template: String,
    pub subject: Subject,
    pub style: Style,
    /// Its points, where they are not those usual for its style.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weight: Option<f64>,
    /// Those of its data and of a number typed without a unit. Its texts have them written in.
    #[serde(default, skip_serializing_if = "is_si")]
    pub units: UnitSystem,
    pub prompt: Text,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub data: Vec<Datum>,
    /// Figures and tables that are part of the statement.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub exhibits: Vec<Exhibit>,
    /// Tables and charts to consult. Many questions share them, so a file lists each once, apart from the questions.
    #[serde(skip)]
    pub references: Vec<Arc<Exhibit>>,
    /// The problem whose steps the parts ask for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub document: Option<Document>,
    pub parts: Vec<Part>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hint: Option<Text>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub explanation: Option<Text>,
}

/// A line of the statement, such as "Diameter" and "d = 40 mm".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Datum {
    pub name: Text,
    pub value: Text,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Part {
    Number(Number),
    Choice(Choice),
    /// Files of version 1 call it `Spot`.
    #[serde(rename = "Spot")]
    Click(ClickPart),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Number {
    pub step: String,
    pub name: Text,
    pub symbol: Text,
    /// Only in a students' copy, which has no problem to tell it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// In file units.
    pub answer: f64,
    /// A share of the answer.
    pub tolerance: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Choice {
    /// Absent where the prompt says it all.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<Text>,
    pub options: Vec<Text>,
    /// Places in `options`, from 0. With more than one, the student may pick several.
    pub right: Vec<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub follows: Option<Follows>,
}

/// How the right option follows from a solution, so that earlier errors carry forward into it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Follows {
    Verdict,
    /// The option whose step is the least.
    Least(Vec<String>),
    /// The first option below the first edge, the second from there to the next, and so on.
    Band {
        step: String,
        edges: Vec<f64>,
    },
}

/// What a student gave for one part.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    #[default]
    Blank,
    Typed(String),
    Picked(Vec<usize>),
    Clicked(Point),
}

impl Answer {
    pub fn click(&self) -> Option<Point> {
        if let Self::Clicked(at) = self { Some(*at) } else { None }
    }

    pub fn is_blank(&self) -> bool {
        match self {
            Self::Blank => true,
            Self::Typed(typed) => typed.trim().is_empty(),
            Self::Picked(picked) => picked.is_empty(),
            Self::Clicked(_) => false,
        }
    }
}

impl Style {
    pub fn id(self) -> &'static str {
        match self {
            Self::Concept => "concept",
            Self::Reading => "reading",
            Self::Click => "click",
            Self::Calculation => "calculation",
        }
    }

    pub fn name(self) -> Text {
        Text::key(format!("quiz.style.{}", self.id()))
    }
}

impl Subject {
    /// A subject of an instructor's own is shown as typed.
    pub fn name(&self) -> Text {
        let key = format!("quiz.{}.subject.{}", self.topic.id(), self.id);
        match self.id.as_str() {
            "" => self.topic.title(),
            _ if has_key(&key) => Text::key(key),
            id => Text::plain(id),
        }
    }
}

pub fn is_si(units: &UnitSystem) -> bool {
    *units == UnitSystem::Si
}

/// Says what a question may be worth if not `points`.
pub fn check_points(points: f64) -> Result<(), Text> {
    let is_valid = (LEAST_POINTS..=MOST_POINTS).contains(&points);
    if is_valid { Ok(()) } else { Err(text!("rule.between", least = LEAST_POINTS, most = MOST_POINTS)) }
}

/// A question's points as typed, with either decimal mark.
pub fn read_points(typed: &str) -> Result<f64, Text> {
    let points = read_measure(typed, &NUMBER, Locale::default()).map_err(|error| error.reason())?;
    check_points(points).map(|()| points)
}

/// The dimension of some topic's step that is shown in `unit`.
fn dimension_shown_in(unit: &str, units: UnitSystem) -> Option<&'static Dimension> {
    static OF_STEPS: LazyLock<Vec<&Dimension>> = LazyLock::new(|| {
        let problems =
            Kind::ALL.iter().filter_map(|topic| Some(examples(*topic).next()?.document(Language::English).problem));
        let of_fields = |problem| numeric_fields(problem).into_iter().map(|field| field.quantity);
        let problems: Vec<_> = problems.collect();
        let quantities =
            problems.iter().flat_map(|problem| problem.topic().steps().into_iter().chain(of_fields(problem)));
        quantities.map(|quantity| quantity.dimension).collect()
    });
    OF_STEPS.iter().copied().find(|dimension| dimension.shown(units).symbol == unit)
}

impl Question {
    /// What it is worth. Its parts share that equally.
    pub fn points(&self) -> f64 {
        self.weight.unwrap_or(if self.style == Style::Calculation { 2.0 } else { 1.0 })
    }

    /// The line above its prompt: its place among `count`, style, subject and `points`.
    pub fn about(&self, index: usize, count: usize, points: Text) -> Text {
        text!(
            "quiz.about",
            number = index + 1,
            count = count,
            style = self.style.name(),
            subject = self.subject.name(),
            points = points
        )
    }

    pub fn dimension(&self, number: &Number) -> &'static Dimension {
        let of_step = |document: &Document| match &document.find {
            Some(find) if number.step == FOUND => {
                let search = find.on(&document.problem, &document.overrides).ok()?;
                Some(search.leading_field().quantity.dimension)
            }
            _ => Some(document.problem.overridable(&number.step)?.dimension),
        };
        let of_unit = || dimension_shown_in(number.unit.as_ref()?, self.units);
        self.document.as_ref().and_then(of_step).or_else(of_unit).unwrap_or(&NUMBER)
    }

    /// That in which `number` is asked for.
    pub fn unit(&self, number: &Number) -> Unit {
        self.dimension(number).shown(self.units)
    }

    /// A value of `number`, with its unit.
    pub fn measure(&self, number: &Number, value: f64) -> Text {
        written_in(self.units, Text::measure(value, self.dimension(number)))
    }

    /// Questions are shown and saved in SI, so one in other units must have them written into its texts.
    pub(super) fn with_units_written_in(mut self) -> Self {
        let labels = self.exhibits.iter_mut().flat_map(Exhibit::texts_mut);
        let values = self.data.iter_mut().map(|datum| &mut datum.value);
        for text in labels.chain(values).chain([&mut self.prompt]).chain(&mut self.hint).chain(&mut self.explanation) {
            *text = written_in(self.units, std::mem::replace(text, Text::EMPTY));
        }
        self
    }

    /// The field that keeps it from being asked and marked, and why. Only one from a file can have any.
    pub fn fault(&self) -> Option<(String, Text)> {
        if let Some(error) = self.document.iter().flat_map(Document::errors).next() {
            return Some(("document".to_owned(), error.message()));
        }
        let of_part =
            |(index, part): (usize, &Part)| part.fault().map(|(field, why)| (format!("parts[{index}].{field}"), why));
        if let Some(Err(reason)) = self.weight.map(check_points) {
            return Some(("weight".to_owned(), reason));
        }
        let lacks_parts = self.parts.is_empty().then(|| ("parts".to_owned(), text!("quiz.fault.no_parts")));
        lacks_parts.or_else(|| self.parts.iter().enumerate().find_map(of_part))
    }

    /// Whether copying from a student with `other` would earn every number, or all of a question that has none.
    pub fn has_answers_of(&self, other: &Self) -> bool {
        let has_numbers = self.parts.iter().any(|part| part.number().is_some());
        self.parts.iter().zip(&other.parts).all(|parts| match parts {
            (Part::Number(own), Part::Number(other)) => {
                (own.answer - other.answer).abs() <= own.tolerance * own.answer.abs()
            }
            (Part::Choice(own), Part::Choice(other)) => has_numbers || own.right == other.right,
            (Part::Click(own), Part::Click(other)) => own.target == other.target,
            _ => false,
        })
    }

    /// Its data as a table, if it has any.
    pub fn data_table(&self) -> Option<DataTable> {
        let rows = self.data.iter().map(|datum| Row::new([datum.name.clone(), datum.value.clone()])).collect();
        let columns = vec![text!("quiz.datum"), text!("quiz.datum.value")];
        (!self.data.is_empty()).then_some(DataTable { title: Text::EMPTY, columns, rows })
    }

    /// The right answer to a part, in words.
    pub fn key(&self, part: &Part) -> Text {
        match part {
            Part::Number(number) => Text::equals(number.symbol.clone(), self.measure(number, number.answer)),
            Part::Choice(choice) => choice.wording(&choice.right),
            Part::Click(click_part) => click_part.reading(click_part.target),
        }
    }
}

impl Part {
    fn fault(&self) -> Option<(&'static str, Text)> {
        Some(match self {
            Self::Number(number) if !number.answer.is_finite() => ("answer", text!("rule.finite")),
            Self::Number(Number { tolerance, .. }) | Self::Click(ClickPart { tolerance, .. })
                if !(0.0..1.0).contains(tolerance) =>
            {
                ("tolerance", text!("quiz.fault.tolerance"))
            }
            Self::Choice(choice) if choice.options.len() > MOST_OPTIONS => {
                ("options", text!("quiz.bank.too_many", most = MOST_OPTIONS))
            }
            Self::Choice(Choice { options, right, .. })
                if !right.is_sorted_by(|a, b| a < b)
                    || right.last().is_none_or(|last| *last >= options.len())
                    || right.len() == options.len() =>
            {
                ("right", text!("quiz.fault.right"))
            }
            Self::Click(click) if !click.picture.holds(click.target) => ("target", text!("quiz.fault.target")),
            _ => return None,
        })
    }

    pub fn number(&self) -> Option<&Number> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }

    /// A lone choice or click has none: its prompt says what is asked.
    pub fn name(&self) -> Option<&Text> {
        match self {
            Self::Number(number) => Some(&number.name),
            Self::Choice(choice) => choice.name.as_ref(),
            Self::Click(_) => None,
        }
    }
}

/// The letter of the option or part at `index`.
pub fn letter(index: usize) -> Text {
    Text::plain(('a'..='z').cycle().nth(index).unwrap_or('a'))
}

impl Choice {
    pub fn takes_several(&self) -> bool {
        self.right.len() > 1
    }

    pub fn wording(&self, picked: &[usize]) -> Text {
        Text::separated(" · ", picked.iter().filter_map(|index| self.options.get(*index).cloned()))
    }

    pub fn has_repeated_options(&self) -> bool {
        Language::ALL.into_iter().any(|language| {
            let words: Vec<String> = self.options.iter().map(|option| Locale::si(language).plain(option)).collect();
            (1..words.len()).any(|index| words[..index].iter().any(|earlier| earlier.trim() == words[index].trim()))
        })
    }
}

impl Follows {
    /// The place of the right option.
    pub fn option(&self, solution: &Solution) -> Option<usize> {
        match self {
            Self::Verdict => VERDICTS.iter().position(|verdict| Some(*verdict) == solution.summary.verdict),
            Self::Least(steps) => {
                let values: Vec<f64> = steps.iter().map(|step| solution.value(step)).collect::<Option<_>>()?;
                (0..values.len()).min_by(|a, b| values[*a].total_cmp(&values[*b]))
            }
            Self::Band { step, edges } => {
                solution.value(step).map(|value| edges.iter().filter(|edge| value >= **edge).count())
            }
        }
    }
}
