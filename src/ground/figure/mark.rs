//! What a figure is made of.

use super::Point;
use crate::ground::i18n::Text;
use serde::{Deserialize, Serialize};

/// A colour, by what it means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Role {
    /// The part or the main curve: blue.
    Primary,
    /// The load and the working point: vermilion.
    Working,
    /// The safe region: green.
    Safe,
    /// Yield and other limits: pink.
    Limit,
    /// The specimen and construction lines: grey.
    Reference,
    /// Outlines, in the colour of text.
    Ink,
    /// A band of a colour map, from pale at 0 to dark at [`HIGHEST_HEAT`]. Its regions are opaque.
    Heat(u8),
    /// Lines over a colour map, which is the same in both themes.
    OverHeat,
}

pub const HIGHEST_HEAT: u8 = 24;

/// Colour never tells two curves apart alone; each has its dash too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(clippy::enum_variant_names, reason = "exam files hold these names")]
pub enum Dash {
    Solid,
    Dashed,
    Dotted,
    DashDot,
}

/// Where a label lies from its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Anchor {
    Centre,
    Left,
    Right,
    Above,
    Below,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Geometry {
    Curve(Vec<Point>),
    /// A tinted polygon, convex or not, without an outline.
    Region(Vec<Point>),
    Dots {
        points: Vec<Point>,
        hollow: bool,
    },
    Arrow {
        ends: [Point; 2],
        both_heads: bool,
    },
    /// Only the label, at a fixed place.
    Label {
        at: Point,
        anchor: Anchor,
    },
}

/// The labels of curves, dots and arrows find a free place near their mark by themselves.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    /// Names the mark in exported data, in tests and in questions; it may be empty.
    pub id: &'static str,
    pub geometry: Geometry,
    pub role: Role,
    pub dash: Dash,
    pub thin: bool,
    pub label: Option<Text>,
    /// The label is left out where it has no place clear of lines and other labels.
    pub is_label_optional: bool,
}

impl Mark {
    fn new(role: Role, geometry: Geometry) -> Self {
        Self { id: "", geometry, role, dash: Dash::Solid, thin: false, label: None, is_label_optional: false }
    }

    pub fn curve(role: Role, points: impl Into<Vec<Point>>) -> Self {
        Self::new(role, Geometry::Curve(points.into()))
    }

    pub fn region(role: Role, points: impl Into<Vec<Point>>) -> Self {
        Self::new(role, Geometry::Region(points.into()))
    }

    /// A part of a drawing: a tinted polygon with its outline.
    pub fn solid(role: Role, points: impl Into<Vec<Point>>) -> [Self; 2] {
        let points = points.into();
        let outline: Vec<Point> = points.iter().chain(points.first()).copied().collect();
        [Self::region(role, points), Self::curve(Role::Ink, outline).thin()]
    }

    pub fn dot(role: Role, at: Point) -> Self {
        Self::dots(role, vec![at])
    }

    pub fn dots(role: Role, points: Vec<Point>) -> Self {
        Self::new(role, Geometry::Dots { points, hollow: false })
    }

    /// Hollow dots.
    pub fn rings(role: Role, points: Vec<Point>) -> Self {
        Self::new(role, Geometry::Dots { points, hollow: true })
    }

    pub fn arrow(role: Role, from: Point, to: Point) -> Self {
        Self::new(role, Geometry::Arrow { ends: [from, to], both_heads: false })
    }

    /// A dimension line of a drawing.
    pub fn dimension(from: Point, to: Point, label: Text) -> Self {
        Self::double_arrow(Role::Primary, from, to).label(label)
    }

    /// A dimension line whose label is placed by a note of its own.
    pub fn double_arrow(role: Role, from: Point, to: Point) -> Self {
        Self::new(role, Geometry::Arrow { ends: [from, to], both_heads: true }).thin()
    }

    pub fn note(role: Role, at: Point, anchor: Anchor, label: Text) -> Self {
        Self::new(role, Geometry::Label { at, anchor }).label(label)
    }

    pub fn id(self, id: &'static str) -> Self {
        Self { id, ..self }
    }

    pub fn dash(self, dash: Dash) -> Self {
        Self { dash, ..self }
    }

    pub fn thin(self) -> Self {
        Self { thin: true, ..self }
    }

    pub fn label(self, label: Text) -> Self {
        Self { label: Some(label), ..self }
    }

    pub fn label_if_clear(self, label: Text) -> Self {
        Self { is_label_optional: true, ..self.label(label) }
    }

    pub fn points_mut(&mut self) -> &mut [Point] {
        match &mut self.geometry {
            Geometry::Curve(points) | Geometry::Region(points) | Geometry::Dots { points, .. } => points,
            Geometry::Arrow { ends, .. } => ends,
            Geometry::Label { at, .. } => std::slice::from_mut(at),
        }
    }

    pub fn points(&self) -> &[Point] {
        match &self.geometry {
            Geometry::Curve(points) | Geometry::Region(points) | Geometry::Dots { points, .. } => points,
            Geometry::Arrow { ends, .. } => ends,
            Geometry::Label { at, .. } => std::slice::from_ref(at),
        }
    }
}
