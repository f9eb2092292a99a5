//! Sets formulas in two dimensions: fractions, roots, powers and tall brackets.

use super::{Block, Chain, Fence, Math, text::on_baseline};
use crate::ground::{
    figure::Role,
    i18n::Rich,
    scene::{Face, Font, Paint, Pen, Scene, pos2, vec2},
};

/// In ems: the height of a minus sign, on which fraction bars and brackets centre.
const AXIS: f32 = 0.3;

/// A scene around a baseline that starts at the origin.
#[derive(Default)]
struct Piece {
    scene: Scene,
    width: f32,
    ascent: f32,
    descent: f32,
}

impl Piece {
    fn text(text: &Rich, font: Font) -> Self {
        let (scene, width) = on_baseline(text, font);
        Self { scene, width, ascent: 0.82 * font.size, descent: 0.26 * font.size }
    }

    fn put(&mut self, other: Self, x: f32, drop: f32) {
        self.width = self.width.max(x + other.width);
        self.ascent = self.ascent.max(other.ascent - drop);
        self.descent = self.descent.max(other.descent + drop);
        self.scene.add(other.scene, vec2(x, drop));
    }

    fn append(&mut self, other: Self) {
        self.put(other, self.width, 0.0);
    }

    fn padded(self, room: f32) -> Self {
        let mut padded = Self::default();
        padded.put(self, room, 0.0);
        padded.width += room;
        padded
    }

    fn into_block(self, indent: f32) -> Block {
        let mut scene = Scene::default();
        scene.add(self.scene, vec2(indent, self.ascent));
        Block { scene, size: vec2(indent + self.width, self.ascent + self.descent) }
    }
}

/// Sets a chain on as few lines as fit, breaking before an equals sign if it can and before an operator if it must.
pub fn chain(chain: &Chain, size: f32, max_width: f32) -> Block {
    let fitted = lines(chain, size, max_width);
    // A single fraction wider than the page can only shrink.
    if fitted.size.x > max_width {
        lines(chain, size * (0.98 * max_width / fitted.size.x).max(0.4), max_width)
    } else {
        fitted
    }
}

fn lines(chain: &Chain, size: f32, max_width: f32) -> Block {
    let font = Font::new(size, Paint::Text);
    let (mut block, mut line, mut indent, mut hanging) = (Block::default(), Piece::default(), 0.0, 0.0);
    for (index, link) in chain.links.iter().enumerate() {
        let is_result = chain.is_result && index + 1 == chain.links.len();
        let link_font = if is_result { Font::new(size, Paint::Role(Role::Primary)).bold() } else { font };
        let mut terms = vec![if index == 0 { Piece::default() } else { set(&Math::Operator("="), font) }];
        for item in link.clone().into_items() {
            let piece = set(&item, link_font);
            match terms.last_mut() {
                Some(term) if !matches!(item, Math::Operator("+" | "−")) => term.append(piece),
                _ => terms.push(piece),
            }
        }
        let whole: f32 = terms.iter().map(|term| term.width).sum();
        for (at, term) in terms.into_iter().enumerate() {
            let needed = if at == 0 && index > 1 { whole } else { term.width };
            if indent + line.width + needed > max_width && line.width > hanging {
                block.push(std::mem::take(&mut line).into_block(indent), 0.5 * size);
                indent = if at == 0 { hanging } else { hanging + 1.2 * size };
            }
            line.append(term);
        }
        if index == 0 {
            hanging = line.width.min(4.0 * size);
        }
    }
    block.push(line.into_block(indent), 0.5 * size);
    block
}

fn set(math: &Math, font: Font) -> Piece {
    let em = font.size;
    match math {
        Math::Symbol(symbol) => Piece::text(symbol, Font { face: Face::Italic, ..font }).padded(0.03 * em),
        Math::Number(text) | Math::Word(text) => Piece::text(&text.as_str().into(), font),
        Math::Operator(sign) => Piece::text(&(*sign).into(), font).padded(if *sign == "·" { 0.1 } else { 0.28 } * em),
        Math::Row(items) => {
            let mut row = Piece::default();
            items.iter().for_each(|item| row.append(set(item, font)));
            row
        }
        Math::Fraction(parts) => fraction(set(&parts[0], font), set(&parts[1], font), font),
        Math::Power(parts) => {
            let (mut base, exponent) = (set(&parts[0], font), set(&parts[1], font.scaled(0.74)));
            let rise = (base.ascent - 0.42 * em).max(exponent.descent + 0.2 * em);
            base.put(exponent, base.width + 0.03 * em, -rise);
            base
        }
        Math::Root { cube, of } => root(set(of, font), *cube, font),
        Math::Fenced(fence, inside) => fenced(set(inside, font), *fence, font),
    }
}

fn pen(font: Font) -> Pen {
    Pen::solid(font.paint, 0.065 * font.size)
}

fn fraction(above: Piece, below: Piece, font: Font) -> Piece {
    let (em, bar) = (font.size, -AXIS * font.size);
    let width = above.width.max(below.width) + 0.3 * em;
    let mut piece = Piece { width, ..Piece::default() };
    piece.scene.line([pos2(0.0, bar), pos2(width, bar)], pen(font));
    let (above_at, below_at) = ((width - above.width) / 2.0, (width - below.width) / 2.0);
    let (rise, drop) = (above.descent + 0.16 * em, below.ascent + 0.18 * em);
    piece.put(above, above_at, bar - rise);
    piece.put(below, below_at, bar + drop);
    piece.padded(0.08 * em)
}

fn root(of: Piece, cube: bool, font: Font) -> Piece {
    let em = font.size;
    let (top, bottom, hook) = (-of.ascent - 0.14 * em, of.descent, of.descent - 0.5 * em);
    let end = 0.85 * em + of.width;
    let mut piece = Piece { ascent: 0.05 * em - top, width: end, ..Piece::default() };
    let sign = [(0.05 * em, hook + 0.08 * em), (0.18 * em, hook), (0.38 * em, bottom), (0.68 * em, top), (end, top)];
    piece.scene.line(sign.map(|(x, y)| pos2(x, y)), pen(font));
    if cube {
        piece.put(Piece::text(&"3".into(), font.scaled(0.6)), 0.05 * em, hook - 0.15 * em);
    }
    piece.put(of, 0.76 * em, 0.0);
    piece
}

fn fenced(inside: Piece, fence: Fence, font: Font) -> Piece {
    let em = font.size;
    let (top, bottom) = (-inside.ascent, inside.descent);
    let side = |is_left: bool| {
        let (glyph, bulge) = match fence {
            Fence::Bars => ("|", 0.0),
            Fence::Round if is_left => ("(", 0.26),
            Fence::Round => (")", -0.26),
        };
        if bottom - top < 1.5 * em {
            return Piece::text(&glyph.into(), font);
        }
        let point = |step: u8| {
            let along = f32::from(step) / 6.0 - 1.0;
            pos2(em * (0.24 + bulge * (along * along - 0.5)), top.midpoint(bottom) + along * (bottom - top) / 2.0)
        };
        let mut piece = Piece { width: 0.48 * em, ..Piece::default() };
        piece.scene.line((0..=12).map(point).collect::<Vec<_>>(), pen(font));
        piece
    };
    let mut piece = side(true);
    piece.append(inside);
    piece.append(side(false));
    piece
}
