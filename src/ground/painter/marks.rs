//! Paints a figure's marks and their labels within a viewport.

use super::{
    labels::{Occupancy, Place, Wanted, anchors_along},
    *,
};
use crate::ground::{
    figure::{Anchor, Figure, Geometry, Mark, Point, Role},
    typeset,
};

/// A mark with more dots than this draws them smaller.
const FEW_DOTS: usize = 12;
/// Of the ring that the window draws around a point that can be dragged.
pub const HANDLE_RADIUS: f32 = 9.0;
/// What the map of labels calls the line of zero, which is no mark.
const ZERO_LINE: u16 = u16::MAX;

struct Painter<'a> {
    viewport: &'a Viewport<'a>,
    style: &'a FigureStyle,
    /// A little larger than the viewport, so that a mark on an axis is drawn whole.
    bounds: Rect,
    taken: Occupancy,
    /// Entering a long history in `taken` is slow, and of use only to labels that look for a place.
    maps_lines: bool,
    /// Of the mark being painted.
    number: u16,
    /// The window draws a ring here, which labels keep clear of.
    handle: Option<Pos2>,
    /// A colour map has been painted, over which words could not be read.
    has_heat: bool,
    scene: Scene,
}

/// A mark that has been painted, and now needs its label.
struct Painted<'a> {
    mark: &'a Mark,
    number: u16,
    /// The places that the label may go beside.
    anchors: Vec<Pos2>,
}

pub(super) fn paint(figure: &Figure, stage: Option<usize>, viewport: &Viewport, style: &FigureStyle) -> Scene {
    let mut painter = Painter::new(viewport, style, viewport.label_area(style), figure.handle);
    let painted = painter.marks(&figure.marks_in(stage).collect::<Vec<_>>());
    painter.labels(painted);
    painter.scene
}

/// One mark without its label.
#[cfg(feature = "gui")]
pub fn paint_mark(mark: &Mark, viewport: &Viewport, style: &FigureStyle) -> Scene {
    let mut painter = Painter::new(viewport, style, Rect::ZERO, None);
    painter.mark(mark);
    painter.scene
}

/// Only the labels of `marks`, placed clear of the marks and of the `handle`.
#[cfg(feature = "gui")]
pub fn paint_labels(marks: &[&Mark], handle: Option<Point>, viewport: &Viewport, style: &FigureStyle) -> Scene {
    let mut painter = Painter::new(viewport, style, viewport.rect, handle);
    let painted = painter.marks(marks);
    painter.scene.shapes.clear();
    painter.labels(painted);
    painter.scene
}

pub fn pen_for(mark: &Mark, style: &FigureStyle) -> Pen {
    let width = match mark.dash {
        _ if mark.thin => 1.0,
        Dash::Solid => 2.0,
        _ => 1.6,
    };
    Pen { paint: Paint::Role(mark.role), width: width * style.weight, dash: mark.dash }
}

/// Its label does not look for a place.
fn is_fixed(mark: &Mark) -> bool {
    matches!(mark.geometry, Geometry::Label { .. } | Geometry::Region(_))
}

/// A thin note, such as a point's number, is left out where it would touch another label.
fn is_minor(mark: &Mark) -> bool {
    mark.thin && matches!(mark.geometry, Geometry::Label { .. })
}

fn dot_radius(mark: &Mark, style: &FigureStyle) -> f32 {
    style.weight.sqrt() * if mark.points().len() > FEW_DOTS || mark.thin { 3.0 } else { 4.5 }
}

/// The radius and paint of the discs that make each dot of `mark`, back to front: a rim that sets it off from lines,
/// the dot, and the hole of a hollow one.
pub fn dot_discs(mark: &Mark, style: &FigureStyle) -> impl Iterator<Item = (f32, Paint)> {
    let radius = dot_radius(mark, style);
    let hole = matches!(mark.geometry, Geometry::Dots { hollow: true, .. }).then_some((0.64 * radius, Paint::Surface));
    [(radius + 0.8, Paint::Surface), (radius, Paint::Role(mark.role))].into_iter().chain(hole)
}

impl<'a> Painter<'a> {
    /// Labels are placed within `label_area`.
    fn new(viewport: &'a Viewport<'a>, style: &'a FigureStyle, label_area: Rect, handle: Option<Point>) -> Self {
        let mut taken = Occupancy::new(label_area);
        if let Some(line) = viewport.zero_line().filter(|[left, _]| left.y < viewport.rect.bottom() - 1.0) {
            taken.add_line(ZERO_LINE, &line, 0.0);
        }
        Self {
            viewport,
            style,
            bounds: viewport.rect.expand(0.5),
            taken,
            maps_lines: false,
            number: 0,
            handle: handle.map(|handle| viewport.to_screen(handle)),
            has_heat: false,
            scene: Scene::default(),
        }
    }

    fn labels(&mut self, mut painted: Vec<Painted>) {
        painted.retain(|painted| painted.mark.label.is_some() && !painted.anchors.is_empty());
        // Fixed labels are placed first, then those with the fewest possible places, and last those that may be left out.
        painted.sort_by_key(|Painted { mark, anchors, .. }| {
            (is_minor(mark) || mark.is_label_optional, !is_fixed(mark), anchors.len())
        });
        let fixed_scale = self.scale_of_fixed_labels(&painted);
        for mut painted in painted {
            if matches!(painted.mark.geometry, Geometry::Curve(_)) {
                self.taken.keep_distinct(painted.number, &mut painted.anchors);
            }
            let place = if is_fixed(painted.mark) {
                let mut place = self.fixed_place(&painted, fixed_scale);
                if self.viewport.is_plot() {
                    place.rect = self.taken.nudged(place.rect);
                }
                (!is_minor(painted.mark) || !self.taken.holds_a_label(place.rect)).then_some(place)
            } else {
                self.free_place(&painted)
            };
            place.into_iter().for_each(|place| self.write_label(&painted, place));
        }
    }

    fn marks<'m>(&mut self, marks: &[&'m Mark]) -> Vec<Painted<'m>> {
        self.maps_lines = marks.iter().any(|mark| mark.label.is_some() && (self.viewport.is_plot() || !is_fixed(mark)));
        let paint = |&mark| {
            self.number = self.number.wrapping_add(1);
            Painted { mark, number: self.number, anchors: self.mark(mark) }
        };
        marks.iter().map(paint).collect()
    }

    /// Returns the places that the mark's label may go beside.
    fn mark(&mut self, mark: &Mark) -> Vec<Pos2> {
        let points: Vec<Point> = mark.points().iter().map(|point| self.viewport.project(*point)).collect();
        let pen = pen_for(mark, self.style);
        let bounds = self.bounds;
        let visible = || points.iter().copied().map(clip::to_pos).filter(move |point| bounds.contains(*point));
        match mark.geometry {
            Geometry::Curve(_) => self.curve(&points, pen, mark.label.is_some()),
            Geometry::Region(_) => {
                self.has_heat |= matches!(mark.role, Role::Heat(_));
                let points = clip::polygon(points, self.viewport.rect);
                let centre = (points.len() > 2).then(|| Rect::from_points(&points).center());
                self.scene.shapes.extend(centre.map(|_| Shape::Fill { points, paint: Paint::Tint(mark.role) }));
                centre.into_iter().collect()
            }
            Geometry::Dots { .. } => {
                visible().for_each(|centre| self.dot(mark, centre));
                visible().take(FEW_DOTS).collect()
            }
            Geometry::Arrow { both_heads, .. } => self.arrow([points[0], points[1]], pen, both_heads),
            Geometry::Label { .. } => visible().collect(),
        }
    }

    fn curve(&mut self, points: &[Point], pen: Pen, wants_anchors: bool) -> Vec<Pos2> {
        let stretches = clip::line(points, self.bounds);
        let anchors = if wants_anchors { anchors_along(&stretches) } else { Vec::new() };
        for stretch in stretches {
            if self.maps_lines {
                self.taken.add_line(self.number, &stretch, pen.width);
            }
            self.scene.line(stretch, pen);
        }
        anchors
    }

    fn dot(&mut self, mark: &Mark, centre: Pos2) {
        let discs = dot_discs(mark, self.style).map(|(radius, paint)| Shape::Disc { centre, radius, paint });
        self.scene.shapes.extend(discs);
        self.taken.add_box(self.number, Rect::from_center_size(centre, Vec2::splat(1.4 * self.reach(mark, centre))));
    }

    /// How far `mark` is painted from its point `at`.
    fn reach(&self, mark: &Mark, at: Pos2) -> f32 {
        match mark.geometry {
            Geometry::Dots { .. } if self.handle == Some(at) => HANDLE_RADIUS + 1.0,
            Geometry::Dots { .. } => dot_radius(mark, self.style) + 1.0,
            _ => pen_for(mark, self.style).width / 2.0 + 1.0,
        }
    }

    fn arrow(&mut self, ends: [Point; 2], pen: Pen, both_heads: bool) -> Vec<Pos2> {
        let [tail, tip] = ends.map(clip::to_pos);
        let length = (4.0 + 2.5 * pen.width).min(tail.distance(tip) / 2.0);
        let back = (tail - tip).normalized() * length;
        let heads = [Some((tip, back)), both_heads.then_some((tail, -back))];
        for (tip, back) in heads.into_iter().flatten().filter(|(tip, _)| self.bounds.contains(*tip)) {
            let points = vec![tip, tip + back + back.rot90() * 0.38, tip + back - back.rot90() * 0.38];
            self.scene.shapes.push(Shape::Fill { points, paint: pen.paint });
        }
        // The shaft stops inside the heads, so that their points stay sharp.
        let shaft = [if both_heads { tail - back / 2.0 } else { tail }, tip + back / 2.0];
        let along = self.curve(&shaft.map(|end| [end.x.into(), end.y.into()]), pen, true);
        let preferred = if both_heads { tail.lerp(tip, 0.5) } else { tail };
        Some(preferred).filter(|at| self.bounds.contains(*at)).into_iter().chain(along).collect()
    }

    fn set_label(&self, mark: &Mark, scale: f32) -> typeset::Block {
        let words = mark.label.as_ref().map(|label| self.style.locale.rich(label)).unwrap_or_default();
        typeset::line(&words, Font::new(scale * self.style.text_size, Paint::Role(mark.role)))
    }

    /// Of the letters alone, without the space between lines.
    fn label_size(&self, mark: &Mark) -> Vec2 {
        vec2(self.set_label(mark, 1.0).size.x, self.style.text_size)
    }

    fn fixed_place(&self, painted: &Painted, scale: f32) -> Place {
        let side = match painted.mark.geometry {
            Geometry::Label { anchor: Anchor::Left, .. } => Vec2::LEFT,
            Geometry::Label { anchor: Anchor::Right, .. } => Vec2::RIGHT,
            Geometry::Label { anchor: Anchor::Above, .. } => Vec2::UP,
            Geometry::Label { anchor: Anchor::Below, .. } => Vec2::DOWN,
            _ => Vec2::ZERO,
        };
        let size = scale * self.label_size(painted.mark);
        let centre = painted.anchors[0] + side * (size / 2.0 + vec2(4.0, 2.5));
        Place { rect: self.taken.inside(Rect::from_center_size(centre, size)), scale, leader: None }
    }

    /// Fixed labels cannot move apart in a small figure, so they all shrink as far as that keeps them from touching.
    fn scale_of_fixed_labels(&self, painted: &[Painted]) -> f32 {
        let touching = |scale: &f32| {
            let fixed = painted.iter().filter(|painted| is_fixed(painted.mark) && !is_minor(painted.mark));
            let rects: Vec<Rect> = fixed.map(|it| self.fixed_place(it, *scale).rect.expand2(vec2(1.5, -0.5))).collect();
            (0..rects.len()).filter(|&index| rects[..index].iter().any(|other| other.intersects(rects[index]))).count()
        };
        if touching(&1.0) == 0 { 1.0 } else { [1.0, 0.9, 0.8, 0.7].into_iter().min_by_key(touching).unwrap_or(1.0) }
    }

    fn free_place(&self, Painted { mark, number, anchors }: &Painted) -> Option<Place> {
        let wanted =
            Wanted { mark: *number, size: self.label_size(mark), anchors, reach: self.reach(mark, anchors[0]) };
        if mark.is_label_optional { self.taken.clear_place(&wanted) } else { self.taken.place(&wanted) }
    }

    fn write_label(&mut self, painted: &Painted, Place { rect, scale, leader }: Place) {
        if let Some(leader) = leader {
            self.scene.line(leader, Pen::solid(Paint::Role(painted.mark.role), 0.8));
            self.taken.add_line(painted.number, &leader, 0.0);
        }
        // Over a colour map, or where lines leave no free place, the label stays readable on a blank patch.
        if self.has_heat {
            self.scene.rectangle(rect.expand2(vec2(2.0, 1.0)), Paint::Surface);
        } else if !is_fixed(painted.mark) && !self.taken.is_free(rect.shrink(2.0)) {
            self.scene.rectangle(rect, Paint::Surface);
        }
        self.taken.add_label(rect);
        let block = self.set_label(painted.mark, scale);
        // A line is centred on its capitals, and subscripts hang below them.
        let corner = rect.center() - block.size / 2.0 - vec2(0.0, 0.06 * rect.height());
        self.scene.add(block.scene, corner.to_vec2());
    }
}
