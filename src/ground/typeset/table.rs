//! A table, as one block a row so that a page can break between them.

use super::{Align, Block, paragraph, text::longest_word, width};
use crate::ground::{
    figure::Role,
    i18n::{Locale, Rich, Text},
    scene::{Font, Paint, Pen, Rect, Scene, pos2, vec2},
    worksheet::DataTable,
};

/// In ems, at each side of a cell: the least and the usual.
const PADDING: [f32; 2] = [0.35, 0.6];
const LEAST_SCALE: f32 = 0.75;

/// The heading row, then the others. It is as wide as its cells need, up to `max_width`.
pub fn table(table: &DataTable, locale: Locale, size: f32, max_width: f32) -> Vec<Block> {
    let rich = |cells: &[Text]| cells.iter().map(|cell| locale.rich(cell)).collect::<Vec<Rich>>();
    let rows: Vec<Vec<Rich>> =
        [rich(&table.columns)].into_iter().chain(table.rows.iter().map(|row| rich(&row.cells))).collect();
    let column_cells = |column: usize| rows.iter().filter_map(move |row| row.get(column));
    let measured = |measure: fn(&Rich, Font) -> f32, size: f32, padding: f32| -> Vec<f32> {
        let widest = |column| column_cells(column).map(|cell| measure(cell, Font::new(size, Paint::Text)));
        (0..table.columns.len()).map(|column| widest(column).fold(0.0, f32::max) + 2.0 * padding).collect()
    };
    // Columns close up and letters shrink a little before cells wrap at every word, and further before a word is split.
    let unsplit = |padding: f32| measured(longest_word, size, padding * size).iter().sum::<f32>();
    let readable =
        |padding: f32| measured(width, size, padding * size).iter().sum::<f32>().min(1.25 * unsplit(padding));
    let padding = if readable(PADDING[1]) <= max_width { PADDING[1] } else { PADDING[0] };
    let scale = (max_width / readable(padding)).max(0.9).min(0.99 * max_width / unsplit(padding));
    let size = size * scale.clamp(LEAST_SCALE, 1.0);
    let (font, padding) = (Font::new(size, Paint::Text), padding * size);
    let widths = shared_out(&measured(width, size, padding), &measured(longest_word, size, padding), max_width);
    let is_words = |cell: &Rich| cell.spans.first().is_some_and(|span| span.text.starts_with(char::is_alphabetic));
    let align = |column| if column_cells(column).skip(1).any(is_words) { Align::Left } else { Align::Right };
    let aligns: Vec<Align> = (0..widths.len()).map(align).collect();
    let total: f32 = widths.iter().sum();

    let set_row = |(index, cells): (usize, &Vec<Rich>)| {
        let font = if index == 0 { Font::new(size, Paint::Muted) } else { font };
        let (mut text, mut x, mut height) = (Scene::default(), 0.0, 0.0_f32);
        for ((cell, column), align) in cells.iter().zip(&widths).zip(&aligns) {
            let block = paragraph(cell, font, column - 2.0 * padding, *align);
            height = height.max(block.size.y + 0.5 * size);
            text.add(block.scene, vec2(x + padding, 0.25 * size));
            x += column;
        }
        let mut scene = Scene::default();
        if index > 0 && table.rows[index - 1].highlighted {
            scene.rectangle(Rect::from_min_size(pos2(0.0, 0.0), vec2(total, height)), Paint::Tint(Role::Working));
        }
        let rule = if index == 0 { Pen::solid(Paint::Muted, 0.7) } else { Pen::solid(Paint::Faint, 0.8) };
        scene.line([pos2(0.0, height), pos2(total, height)], rule);
        scene.shapes.extend(text.shapes);
        Block { scene, size: vec2(total, height) }
    };
    rows.iter().enumerate().map(set_row).collect()
}

/// Narrows the widest columns first, so that words wrap before numbers do, and none below its `least` if all can have it.
fn shared_out(wanted: &[f32], least: &[f32], available: f32) -> Vec<f32> {
    if wanted.iter().sum::<f32>() <= available {
        return wanted.to_vec();
    }
    let keeps_words = least.iter().sum::<f32>() <= available;
    let capped = |cap: f32| {
        wanted.iter().zip(least).map(move |(wanted, least)| wanted.min(if keeps_words { cap.max(*least) } else { cap }))
    };
    let (mut fits, mut overflows) = (0.0, available);
    for _ in 0..24 {
        let cap = f32::midpoint(fits, overflows);
        *(if capped(cap).sum::<f32>() <= available { &mut fits } else { &mut overflows }) = cap;
    }
    capped(fits).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ground::{scene::Shape, worksheet::Row};

    #[test]
    fn a_narrow_table_splits_no_word_and_parts_no_number_from_its_unit() {
        let columns = ["Comprobación", "Dónde", "Valor", "Límite", "Veredicto"].map(Text::Markup).to_vec();
        let cells = ["Flecha en el engranaje", "Engranaje 1", "0,0355\u{a0}mm", "≤\u{a0}0,127\u{a0}mm", "Cumple"];
        let data = DataTable { title: Text::EMPTY, columns, rows: vec![Row::new(cells.map(Text::Markup))] };
        let rows = table(&data, Locale::default(), 13.5, 380.0);
        assert!(rows.iter().all(|row| row.size.x <= 380.0));
        let is_whole = |word: &str| {
            let mut shapes = rows.iter().flat_map(|row| &row.scene.shapes);
            shapes.any(|shape| matches!(shape, Shape::Text { text, .. } if text.contains(word)))
        };
        for word in ["Comprobación", "Engranaje", cells[2], cells[3]] {
            assert!(is_whole(word), "{word}");
        }
    }
}
