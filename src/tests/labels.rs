//! No label of a plot lies across a line, even on the low cards of the projector.

use crate::{
    ground::{
        figure::{Figure, Frame},
        i18n::{Language, Locale},
        painter::{FigureStyle, Viewport, paint_figure},
        scene::{Paint, Pos2, Rect, Shape, vec2},
        worksheet::Layout,
    },
    problems::{document::examples, topics::Kind},
};

/// The painter puts a blank patch behind each label for which it finds no free place.
fn covering_labels(figure: &Figure, style: &FigureStyle, height: f32) -> usize {
    let viewport = Viewport::fit(figure, Rect::from_min_size(Pos2::ZERO, vec2(335.0, height)), style);
    let shapes = paint_figure(figure, None, &viewport, style).shapes;
    shapes.iter().filter(|shape| matches!(shape, Shape::Fill { paint: Paint::Surface, .. })).count()
}

#[test]
fn the_labels_of_every_opening_plot_find_a_free_place() {
    let mut crowded = Vec::new();
    for &kind in Kind::ALL {
        for language in Language::ALL {
            let solution = examples(kind).next().unwrap().document(language).solve().unwrap();
            let usual = FigureStyle::new(Locale::si(language));
            let grids = solution.pages.iter().filter(|page| page.layout == Layout::Grid);
            for figure in grids.flat_map(|page| &page.figures).filter(|it| matches!(it.frame, Frame::Axes { .. })) {
                for (style, height) in [(usual, 270.0), (usual.projected(), 155.0)] {
                    if covering_labels(figure, &style, height) > 0 {
                        crowded.push((kind, language, figure.id, height));
                    }
                }
            }
        }
    }
    assert_eq!(crowded, []);
}
