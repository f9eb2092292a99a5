//! Paints scenes as the pages of a PDF, with real text in the embedded fonts.

mod fonts;
mod shapes;

use super::date::Date;
use crate::ground::{
    i18n::Language,
    pause::pause,
    scene::{Scene, Vec2},
};
use fonts::Fonts;
use pdf_writer::{Filter, Name, Pdf, Rect, Ref, Stream, TextStr};
use shapes::{Painter, opacity_name};

pub const PROGRAM: &str = concat!("Fatiga ", env!("CARGO_PKG_VERSION"));

#[derive(Debug, Default)]
pub struct Page {
    pub scene: Scene,
    pub bookmarks: Vec<Bookmark>,
}

#[derive(Debug)]
pub struct Bookmark {
    pub title: String,
    pub top: f32,
}

/// What a viewer shows of the file.
pub struct Properties {
    pub title: String,
    pub author: String,
    pub date: Date,
    pub language: Language,
}

/// The file being written, which numbers its objects in turn.
struct Objects {
    pdf: Pdf,
    next: Ref,
}

impl Objects {
    fn id(&mut self) -> Ref {
        self.next.bump()
    }

    /// Writes `bytes` as a compressed stream, to whose dictionary `describe` may add.
    fn stream(&mut self, bytes: &[u8], describe: impl FnOnce(&mut Stream)) -> Ref {
        const LEVEL: u8 = 6;
        let (id, packed) = (self.id(), miniz_oxide::deflate::compress_to_vec_zlib(bytes, LEVEL));
        describe(self.pdf.stream(id, &packed).filter(Filter::FlateDecode));
        id
    }
}

pub async fn write(pages: &[Page], size: Vec2, properties: Properties) -> Option<Vec<u8>> {
    let mut file = Objects { pdf: Pdf::new(), next: Ref::new(1) };
    let (catalog, tree, resources) = (file.id(), file.id(), file.id());
    let (mut painter, mut page_ids, mut bookmarks) = (Painter::default(), Vec::new(), Vec::new());
    for page in pages {
        let (id, contents) = (file.id(), file.stream(&painter.page(&page.scene, size.y), |_| {}));
        let paper = Rect::new(0.0, 0.0, size.x, size.y);
        file.pdf.page(id).parent(tree).media_box(paper).contents(contents).pair(Name(b"Resources"), resources);
        page_ids.push(id);
        bookmarks.extend(page.bookmarks.iter().map(|bookmark| (id, bookmark)));
        pause().await;
    }
    file.pdf.pages(tree).count(page_ids.len().try_into().ok()?).kids(page_ids);
    write_resources(&mut file, resources, painter)?;
    let outline = write_outline(&mut file, &bookmarks, size.y)?;
    file.pdf.catalog(catalog).pages(tree).outlines(outline).lang(TextStr(properties.language.code()));
    write_properties(&mut file, &properties);
    Some(file.pdf.finish())
}

/// The fonts and opacities that the pages name.
fn write_resources(file: &mut Objects, id: Ref, painter: Painter) -> Option<()> {
    let fonts = Fonts::embed(painter.fonts, file)?;
    let mut resources = file.pdf.indirect(id).start::<pdf_writer::writers::Resources>();
    resources.fonts().pairs(fonts.iter().map(|(name, id)| (Name(name.as_bytes()), *id)));
    let mut states = resources.ext_g_states();
    for alpha in painter.opacities {
        let opacity = f32::from(alpha) / 255.0;
        let mut state =
            states.insert(Name(opacity_name(alpha).as_bytes())).start::<pdf_writer::writers::ExtGraphicsState>();
        state.stroking_alpha(opacity).non_stroking_alpha(opacity);
    }
    Some(())
}

/// The list of bookmarks, each with its page, that a viewer shows beside the document.
fn write_outline(file: &mut Objects, bookmarks: &[(Ref, &Bookmark)], page_height: f32) -> Option<Ref> {
    let root = file.id();
    let ids: Vec<Ref> = bookmarks.iter().map(|_| file.id()).collect();
    for (index, (page, bookmark)) in bookmarks.iter().enumerate() {
        let mut item = file.pdf.outline_item(ids[index]);
        item.parent(root).title(TextStr(&bookmark.title));
        item.dest().page(*page).xyz(0.0, page_height - bookmark.top, None);
        if let Some(previous) = ids[..index].last() {
            item.prev(*previous);
        }
        if let Some(next) = ids.get(index + 1) {
            item.next(*next);
        }
    }
    let mut outline = file.pdf.outline(root);
    if let Some((first, last)) = ids.first().zip(ids.last()) {
        outline.first(*first).last(*last).count(ids.len().try_into().ok()?);
    }
    Some(root)
}

fn write_properties(file: &mut Objects, Properties { title, author, date, .. }: &Properties) {
    let printable = |text: &str| text.replace(char::is_control, " ");
    let id = file.id();
    let mut info = file.pdf.document_info(id);
    info.title(TextStr(&printable(title))).creator(TextStr(PROGRAM));
    // At noon, so that a viewer in any time zone shows the same day.
    info.creation_date(pdf_writer::Date::new(date.year).month(date.month).day(date.day).hour(12));
    if !author.is_empty() {
        info.author(TextStr(&printable(author)));
    }
}
