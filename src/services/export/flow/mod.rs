//! A printed document, written from top to bottom and then broken into pages.

mod breaks;
mod columns;
mod figures;
mod inputs;
mod items;
mod paper;
mod placing;
mod steps;
mod tables;
#[cfg(test)]
mod tests;

pub use columns::Line;
pub use paper::Paper;

use super::{
    date::Date,
    pdf::{self, PROGRAM, Page, Properties},
};
use crate::ground::{
    i18n::{Level, Locale, Rich, Text, text},
    scene::{Font, Paint, Pen, pos2, vec2},
    typeset::{self, Align, Block},
};
use breaks::Item;

pub const BODY: Font = Font::new(9.5, Paint::Text);
pub const SMALL: Font = Font::new(8.0, Paint::Muted);
const TITLE: Font = Font::new(19.0, Paint::Text).bold();
const HEADING: Font = Font::new(13.0, Paint::Text).bold();
const SUBHEADING: Font = Font::new(10.5, Paint::Text).bold();
const GUTTER: f32 = 18.0;
const FOOTER_GAP: f32 = 16.0;

pub struct Flow {
    paper: Paper,
    locale: Locale,
    title: Text,
    /// The booklets before the present one.
    finished: Vec<Page>,
    footer: Text,
    items: Vec<Item>,
    /// What is known of the next item before its block is.
    next: Item,
}

impl Flow {
    /// The title goes in the footer and in the file's properties; [`Self::title`] prints one.
    pub fn new(title: Text, paper: Paper, locale: Locale) -> Self {
        let (finished, items) = (Vec::new(), Vec::new());
        Self { paper, locale, footer: title.clone(), title, finished, items, next: Item::default() }
    }

    pub fn locale(&self) -> Locale {
        self.locale
    }

    /// Of the text, in points.
    pub fn width(&self) -> f32 {
        self.paper.text_area().width()
    }

    /// Anything typeset. Only a block taller than a page is ever split.
    pub fn block(&mut self, block: Block, gap: f32) {
        self.gap(gap);
        self.items.push(Item { block, ..std::mem::take(&mut self.next) });
    }

    /// Leaves at least this much above what comes next, unless that opens a page.
    pub fn gap(&mut self, gap: f32) {
        self.next.gap = self.next.gap.max(gap);
    }

    /// A paragraph at full width, to be placed by the caller.
    pub fn set(&self, text: &Text, font: Font) -> Block {
        typeset::paragraph(&self.locale.rich(text), font, self.width(), Align::Left)
    }

    pub fn title(&mut self, title: &Text) {
        self.lead(self.set(title, TITLE), 2.0);
    }

    /// Ruled, and listed in the viewer's bookmarks.
    pub fn heading(&mut self, heading: &Text) {
        let mut block = self.set(heading, HEADING);
        block.size.y += 2.0;
        block.scene.line([pos2(0.0, block.size.y), pos2(self.width(), block.size.y)], Pen::solid(Paint::Muted, 0.6));
        self.next.bookmark = Some(self.locale.plain(heading));
        self.lead(block, 18.0);
        self.gap(8.0);
    }

    pub fn subheading(&mut self, heading: &Text) {
        self.lead(self.set(heading, SUBHEADING), 13.0);
    }

    /// A block that stays on the page of what follows it.
    pub fn lead(&mut self, block: Block, gap: f32) {
        self.next.keeps_with_next = true;
        self.block(block, gap);
    }

    pub fn paragraph(&mut self, text: &Text) {
        self.block(self.set(text, BODY), 5.0);
    }

    /// Small and grey.
    pub fn remark(&mut self, text: &Text) {
        self.block(self.set(text, SMALL), 3.0);
    }

    /// Keeps all that `write` adds on one page, if it fits on one.
    pub fn together(&mut self, write: impl FnOnce(&mut Self)) {
        let first = self.items.len();
        write(self);
        self.items.iter_mut().skip(first).rev().skip(1).for_each(|item| item.keeps_with_next = true);
    }

    /// Starts a part that is handed out by itself: a new page, its own footer, and pages numbered from 1.
    pub fn booklet(&mut self, footer: Text) {
        if !self.items.is_empty() {
            self.close_booklet();
        }
        self.footer = footer;
    }

    /// The PDF. The author, who may be nobody, and the date go in its properties.
    pub async fn finish(self, author: &str, date: Date) -> Result<Vec<u8>, Text> {
        let (title, language) = (self.locale.plain(&self.title), self.locale.language);
        let (size, properties) = (self.paper.size(), Properties { title, author: author.into(), date, language });
        pdf::write(&self.into_pages(), size, properties).await.ok_or_else(|| text!("export.failed"))
    }

    pub(super) fn into_pages(mut self) -> Vec<Page> {
        if !self.items.is_empty() || self.finished.is_empty() {
            self.close_booklet();
        }
        self.finished
    }

    fn close_booklet(&mut self) {
        let area = self.paper.text_area();
        let pages = breaks::paginate(std::mem::take(&mut self.items), area);
        let count = pages.len();
        for (index, mut page) in pages.into_iter().enumerate() {
            let number = text!("export.page", program = Text::Markup(PROGRAM), page = index + 1, pages = count);
            let number = typeset::line(&self.locale.rich(&number), SMALL);
            let room = area.width() - number.size.x - 2.0 * SMALL.size;
            let name = typeset::line(&shortened(&self.locale.rich(&self.footer), room), SMALL);
            let top = area.bottom() + FOOTER_GAP;
            page.scene.add(name.scene, vec2(area.left(), top));
            page.scene.add(number.scene, vec2(area.right() - number.size.x, top));
            self.finished.push(page);
        }
    }
}

/// As much of a footer as fits in `room`.
fn shortened(text: &Rich, room: f32) -> Rich {
    let mut kept = Rich::default();
    for (c, level) in text.spans.iter().flat_map(|span| span.text.chars().map(|c| (c, span.level))) {
        if typeset::width(&kept, SMALL) > room - 2.0 * SMALL.size {
            kept.push("…", Level::Base);
            break;
        }
        kept.push(c.encode_utf8(&mut [0; 4]), level);
    }
    kept
}
