//! Writes a sheet of an xlsx workbook out as tab-separated text, a line for each row, so that it is read as any file.

use super::{
    cells::{Kind, Row, Separator},
    excerpt,
    source::{Extent, HEAD_LINES, Progress},
};
use crate::ground::{
    encoding,
    file::io_reason,
    i18n::{Text, text},
    pause::pause,
    worksheet::InputError,
};
use calamine::{Cell, DataRef, Reader, SheetVisible, Xlsx, XlsxError};
use std::{collections::BTreeMap, fmt::Write, io::Cursor};

const LARGEST_TEXT: usize = 256 << 20;
/// Excel's own limits.
const MOST_ROWS: u32 = 1 << 20;
const MOST_COLUMNS: u32 = 1 << 14;

#[derive(Clone, Debug, PartialEq)]
pub struct Sheets {
    pub names: Vec<String>,
    pub read: usize,
}

type Workbook = Xlsx<Cursor<Vec<u8>>>;

/// Stands for a formula that was saved without its value.
pub const UNCALCULATED: &str = "#FORMULA!";
/// Stands for an error that the library does not know, such as `#SPILL!`.
const UNKNOWN_ERROR: &str = "#ERROR!";

/// One sheet as text.
#[derive(Default)]
pub struct Sheet {
    pub text: String,
    /// The rows, from 1, of the formulas that were saved without their values.
    pub uncalculated: Vec<usize>,
    /// Why this may not be the sheet that the user means.
    pub doubt: Option<Text>,
}

/// Without a `wanted` sheet, the first visible one that looks like data.
pub async fn unpack(
    bytes: Vec<u8>,
    wanted: Option<&str>,
    extent: Extent,
    progress: &Progress,
) -> Result<(Sheet, Sheets), InputError> {
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let names = workbook.sheet_names();
    let (read, doubt) = match wanted {
        Some(wanted) => {
            let numbered = wanted.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
            let found = names.iter().position(|name| name.to_lowercase() == wanted.to_lowercase());
            let missing =
                || InputError::whole(text!("import.no_sheet", sheet = excerpt(wanted), sheets = listed(names.iter())));
            (found.or(numbered.filter(|index| *index < names.len())).ok_or_else(missing)?, None)
        }
        None if names.len() > 1 => choose(&mut workbook, &names, progress).await?,
        None => (0, None),
    };
    let sheet = read_sheet(&mut workbook, names.get(read).ok_or_else(damaged)?, extent, progress).await?;
    Ok((Sheet { doubt, ..sheet }, Sheets { names, read }))
}

fn listed<'a>(names: impl Iterator<Item = &'a String>) -> Text {
    Text::list(names.take(20).map(|name| Text::plain(excerpt(name))))
}

async fn choose(
    workbook: &mut Workbook,
    names: &[String],
    progress: &Progress,
) -> Result<(usize, Option<Text>), InputError> {
    let mut merits = Vec::new();
    for name in names {
        merits.push(read_sheet(workbook, name, Extent::Preview, progress).await.map_or(0, |sheet| merit(&sheet.text)));
    }
    let is_visible = |at: &usize| workbook.sheets_metadata()[*at].visible == SheetVisible::Visible;
    let (visible, hidden): (Vec<usize>, Vec<usize>) =
        (0..names.len()).filter(|at| merits[*at] > 0).partition(is_visible);
    let best = visible.iter().map(|at| merits[*at]).max().unwrap_or(0);
    let Some(read) = visible.iter().copied().find(|at| 2 * merits[*at] > best) else {
        let sheets = listed(hidden.iter().map(|at| &names[*at]));
        let only_hidden = InputError::whole(text!("import.only_hidden", option = Text::EMPTY, sheets = sheets));
        return if hidden.is_empty() { Ok((0, None)) } else { Err(only_hidden) };
    };
    let others: Vec<&String> =
        visible.iter().filter(|at| **at != read && merits[**at] > 2).map(|at| &names[*at]).collect();
    let doubt = (!others.is_empty()).then(|| {
        text!(
            "import.other_sheets",
            option = Text::EMPTY,
            sheet = excerpt(&names[read]),
            others = listed(others.into_iter())
        )
    });
    Ok((read, doubt))
}

/// How much a sheet looks like data. A row that starts with a word is more likely a parameter.
fn merit(text: &str) -> usize {
    let rows = text.lines().filter_map(|line| Row::read(0, line, Separator::Tab));
    let numeric = rows.filter(|row| row.has_number() || row.filled().any(|cell| cell == UNCALCULATED));
    numeric.map(|row| if row.filled().next().map(Kind::of) == Some(Kind::Text) { 1 } else { 8 }).sum()
}

fn damaged() -> InputError {
    InputError::whole(text!("import.bad_workbook"))
}

/// The library gives no value for an uncalculated formula, and not even the place of an unknown error. Where a sheet
/// has cells without a value, a pass over its formulas finds both, and it is written again with them.
async fn read_sheet(
    workbook: &mut Workbook,
    name: &str,
    extent: Extent,
    progress: &Progress,
) -> Result<Sheet, InputError> {
    let (text, blanks) = write_sheet(workbook, name, extent, &StandIns::new(), progress).await?;
    let mut stand_ins = StandIns::new();
    if let Some(last) = blanks.keys().last() {
        let mut formulas = workbook.worksheet_cells_reader(name).map_err(|_| damaged())?;
        for ordinal in 0..=*last {
            pause_now_and_then(ordinal).await;
            let Ok(Some(cell)) = formulas.next_formula() else { break };
            let stand_in = match blanks.get(&ordinal) {
                Some(Blank::Error) => UNKNOWN_ERROR,
                // A formula with "" in it may have been calculated, and come out empty.
                Some(Blank::Empty) if !cell.get_value().is_empty() && !cell.get_value().contains("\"\"") => {
                    UNCALCULATED
                }
                _ => continue,
            };
            stand_ins.insert(ordinal, Cell::new(cell.get_position(), DataRef::SharedString(stand_in)));
        }
    }
    let is_formula = |cell: &&Cell<DataRef>| *cell.get_value() == DataRef::SharedString(UNCALCULATED);
    let uncalculated = stand_ins.values().filter(is_formula).map(|cell| cell.get_position().0 as usize + 1).collect();
    let text =
        if stand_ins.is_empty() { text } else { write_sheet(workbook, name, extent, &stand_ins, progress).await?.0 };
    Ok(Sheet { text, uncalculated, doubt: None })
}

async fn pause_now_and_then(cells_read: usize) {
    if cells_read.is_multiple_of(256) {
        pause().await;
    }
}

enum Blank {
    Empty,
    Error,
}

/// Both are keyed by a cell's place in the file, from 0.
type Blanks = BTreeMap<usize, Blank>;
type StandIns = BTreeMap<usize, Cell<DataRef<'static>>>;

async fn write_sheet(
    workbook: &mut Workbook,
    name: &str,
    extent: Extent,
    stand_ins: &StandIns,
    progress: &Progress,
) -> Result<(String, Blanks), InputError> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(|_| damaged())?;
    progress.start(cells.dimensions().end.0.into());
    let (mut text, mut blanks, mut row, mut next_column) = (String::new(), Blanks::new(), 0, 0);
    for ordinal in 0.. {
        pause_now_and_then(ordinal).await;
        let cell = match (cells.next_cell(), stand_ins.get(&ordinal)) {
            (_, Some(stand_in)) => stand_in.clone(),
            (Ok(Some(cell)), _) => cell,
            (Ok(None), _) => break,
            (Err(XlsxError::CellError(_)), _) => {
                blanks.insert(ordinal, Blank::Error);
                continue;
            }
            (Err(_), _) => return Err(damaged()),
        };
        let at = cell.get_position();
        if at < (row, next_column) || at.0 >= MOST_ROWS || at.1 >= MOST_COLUMNS {
            return Err(damaged());
        }
        if extent == Extent::Preview && at.0 as usize >= HEAD_LINES {
            break;
        }
        if text.len() > LARGEST_TEXT {
            return Err(encoding::too_large(LARGEST_TEXT));
        }
        let is_empty = *cell.get_value() == DataRef::Empty;
        if (is_empty || *cell.get_value() == DataRef::String(String::new())) && blanks.len() < MOST_ROWS as usize {
            blanks.insert(ordinal, Blank::Empty);
        }
        if is_empty {
            continue;
        }
        if at.0 > row {
            progress.advance_to(at.0.into()).map_err(|error| InputError::whole(io_reason(&error)))?;
            text.extend((row..at.0).map(|_| '\n'));
            next_column = 0;
        }
        text.extend((next_column.saturating_sub(1)..at.1).map(|_| '\t'));
        (row, next_column) = (at.0, at.1 + 1);
        write_cell(cell.get_value(), &mut text);
    }
    Ok((text, blanks))
}

fn write_cell(value: &DataRef, text: &mut String) {
    let quoted = |words: &str| format!("\"{}\"", words.replace(char::is_control, " ").replace('"', "\"\""));
    // Writing to a string cannot fail.
    let _ = match value {
        DataRef::Int(number) => write!(text, "{number}"),
        DataRef::Float(number) => {
            let written = number.to_string();
            // A fourth decimal keeps 1.234 from looking like thousands.
            let has_three_decimals = written.bytes().nth_back(3) == Some(b'.');
            write!(text, "{written}{}", if has_three_decimals { "0" } else { "" })
        }
        DataRef::SharedString(words) => text.write_str(&quoted(words)),
        DataRef::String(words) | DataRef::DateTimeIso(words) | DataRef::DurationIso(words) => {
            text.write_str(&quoted(words))
        }
        DataRef::Bool(truth) => write!(text, "{truth}"),
        DataRef::DateTime(moment) => {
            let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
            write!(text, "{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
        DataRef::Error(error) => write!(text, "{error}"),
        DataRef::Empty => Ok(()),
    };
}
