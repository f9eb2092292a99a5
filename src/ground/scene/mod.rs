//! Finished shapes in points, with y downwards. The window, SVG, PNG and PDF all paint the same [`Scene`].

mod fonts;
mod palette;

#[cfg(test)]
pub use fonts::has_glyph;
pub use fonts::{CAP_HEIGHT, FALLBACK_FONT, Face, text_width};
pub use palette::{Paint, Palette};

use crate::ground::{figure::Dash, worksheet::Tone};
/// Plain geometry, which egui re-exports; nothing here knows the window.
pub use emath::{Pos2, Rect, Vec2, pos2, vec2};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// Back to front.
    pub shapes: Vec<Shape>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Line {
        points: Vec<Pos2>,
        pen: Pen,
    },
    /// A simple polygon, convex or not.
    Fill {
        points: Vec<Pos2>,
        paint: Paint,
    },
    Disc {
        centre: Pos2,
        radius: f32,
        paint: Paint,
    },
    /// One run in one font; `at` is the left end of its baseline.
    Text {
        at: Pos2,
        text: String,
        font: Font,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub paint: Paint,
    pub width: f32,
    pub dash: Dash,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub face: Face,
    /// The height of an em.
    pub size: f32,
    pub paint: Paint,
}

impl Pen {
    pub fn solid(paint: Paint, width: f32) -> Self {
        Self { paint, width, dash: Dash::Solid }
    }

    /// Alternating lengths of dash and gap; empty for a solid line.
    pub fn pattern(self) -> Vec<f32> {
        let lengths: &[f32] = match self.dash {
            Dash::Solid => &[],
            Dash::Dashed => &[3.5, 2.5],
            Dash::Dotted => &[1.0, 1.8],
            Dash::DashDot => &[6.0, 2.0, 1.0, 2.0],
        };
        lengths.iter().map(|length| length * self.width.max(1.4)).collect()
    }
}

impl Font {
    pub const fn new(size: f32, paint: Paint) -> Self {
        Self { face: Face::Regular, size, paint }
    }

    pub const fn bold(self) -> Self {
        Self { face: Face::SemiBold, ..self }
    }

    pub const fn toned(self, tone: Tone) -> Self {
        Self { paint: Paint::Tone(tone), ..self }
    }

    pub fn scaled(self, factor: f32) -> Self {
        Self { size: self.size * factor, ..self }
    }
}

impl Scene {
    pub fn line(&mut self, points: impl Into<Vec<Pos2>>, pen: Pen) {
        self.shapes.push(Shape::Line { points: points.into(), pen });
    }

    pub fn rectangle(&mut self, rect: Rect, paint: Paint) {
        let points = vec![rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom()];
        self.shapes.push(Shape::Fill { points, paint });
    }

    /// Adds `other`, moved by `offset`.
    pub fn add(&mut self, other: Self, offset: Vec2) {
        self.shapes.extend(other.shapes.into_iter().map(|mut shape| {
            match &mut shape {
                Shape::Line { points, .. } | Shape::Fill { points, .. } => {
                    points.iter_mut().for_each(|at| *at += offset)
                }
                Shape::Disc { centre: at, .. } | Shape::Text { at, .. } => *at += offset,
            }
            shape
        }));
    }
}
