//! Lines and paragraphs with real subscripts.

use super::Block;
use crate::ground::{
    i18n::{Level, Rich},
    scene::{CAP_HEIGHT, Font, Scene, Shape, pos2, text_width, vec2},
};

/// In ems.
const LINE_HEIGHT: f32 = 1.35;
const SCRIPT_SIZE: f32 = 0.74;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

fn sized(font: Font, level: Level) -> Font {
    if level == Level::Base { font } else { font.scaled(SCRIPT_SIZE) }
}

pub fn width(text: &Rich, font: Font) -> f32 {
    text.spans.iter().map(|span| text_width(&span.text, font.face, sized(font, span.level).size)).sum()
}

/// Sets `text` with the left end of its baseline at the origin, and returns its width too.
pub(super) fn on_baseline(text: &Rich, font: Font) -> (Scene, f32) {
    let (mut scene, mut x) = (Scene::default(), 0.0);
    for span in &text.spans {
        let drop = match span.level {
            Level::Base => 0.0,
            Level::Sub => 0.22,
            Level::Super => -0.36,
        };
        let (at, font) = (pos2(x, drop * font.size), sized(font, span.level));
        // A user's line breaks and tabs have no glyph.
        let text = span.text.replace(char::is_control, " ");
        x += text_width(&text, font.face, font.size);
        scene.shapes.push(Shape::Text { at, text, font });
    }
    (scene, x)
}

pub fn line(text: &Rich, font: Font) -> Block {
    let (set, width) = on_baseline(text, font);
    let mut scene = Scene::default();
    scene.add(set, vec2(0.0, font.size * (LINE_HEIGHT + CAP_HEIGHT) / 2.0));
    Block { scene, size: vec2(width, LINE_HEIGHT * font.size) }
}

/// The least width at which [`paragraph`] splits no word.
pub(super) fn longest_word(text: &Rich, font: Font) -> f32 {
    let (mut longest, mut word) = (0.0_f32, 0.0);
    let mut letters = text.spans.iter().flat_map(|span| span.text.chars().map(|c| (c, span.level))).peekable();
    while let Some((c, level)) = letters.next() {
        let letter = text_width(c.encode_utf8(&mut [0; 4]), font.face, sized(font, level).size);
        word = if may_break_at(c, letters.peek().map(|next| next.0)) { 0.0 } else { word + letter };
        longest = longest.max(word);
    }
    longest
}

/// A percent sign stays with its number, and an equals sign with its symbol.
fn may_break_at(letter: char, next: Option<char>) -> bool {
    letter == '\n' || (letter == ' ' && !matches!(next, Some('%' | '=')))
}

/// Breaks at spaces and line feeds, and inside a word only if it is longer than a whole line.
pub fn paragraph(text: &Rich, font: Font, max_width: f32, align: Align) -> Block {
    let lines: Vec<Block> = wrap(text, font, max_width).iter().map(|text| line(text, font)).collect();
    let aligned = |line: Block| {
        let share = match align {
            Align::Left => return line,
            Align::Centre => 0.5,
            Align::Right => 1.0,
        };
        let mut scene = Scene::default();
        scene.add(line.scene, vec2(share * (max_width - line.size.x), 0.0));
        Block { scene, size: vec2(max_width, line.size.y) }
    };
    Block::stack(lines.into_iter().map(aligned), 0.0)
}

fn wrap(text: &Rich, font: Font, max_width: f32) -> Vec<Rich> {
    if width(text, font) <= max_width + 0.01 && !text.spans.iter().any(|span| span.text.contains('\n')) {
        return vec![text.clone()];
    }
    let letters: Vec<(char, Level)> =
        text.spans.iter().flat_map(|span| span.text.chars().map(|c| (c, span.level))).collect();
    let collect = |letters: &[(char, Level)]| {
        let mut line = Rich::default();
        letters.iter().for_each(|(c, level)| line.push(c.encode_utf8(&mut [0; 4]), *level));
        line
    };
    let (mut lines, mut start, mut space, mut x, mut at) = (Vec::new(), 0, None, 0.0, 0);
    while let Some(&(c, level)) = letters.get(at) {
        space = if may_break_at(c, letters.get(at + 1).map(|next| next.0)) { Some(at) } else { space };
        x += text_width(c.encode_utf8(&mut [0; 4]), font.face, sized(font, level).size);
        if c == '\n' || (x > max_width + 0.01 && at > start) {
            lines.push(collect(&letters[start..space.unwrap_or(at)]));
            start = space.take().map_or(at, |space| space + 1);
            (at, x) = (start, 0.0);
        } else {
            at += 1;
        }
    }
    lines.push(collect(&letters[start..]));
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ground::scene::Paint;

    #[test]
    fn wraps_at_spaces_and_splits_only_overlong_words() {
        let font = Font::new(10.0, Paint::Text);
        let room = width(&"mmm mmm".into(), font);
        let lines = |text: &str| wrap(&text.into(), font, room).iter().map(Rich::to_plain).collect::<Vec<_>>();
        assert_eq!(lines("mmm mmm mm\nm"), ["mmm mmm", "mm", "m"]);
        assert_eq!(lines("mmmmmmmm"), ["mmmmmm", "mm"]);
        assert_eq!(lines("mmm mmm %"), ["mmm", "mmm %"]);
        assert_eq!(lines("mmm mmm = 1"), ["mmm", "mmm = 1"]);
    }
}
