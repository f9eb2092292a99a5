mod real_files;

use super::*;
use crate::{
    ground::{
        i18n::{Language, Locale},
        pause::Pausable,
        random::Random,
        worksheet::{InputError, Place},
    },
    testing::{fuzz_rounds, mutated, samples},
};
use std::sync::Arc;

const CLEAN: [f64; 5] = [12.5, -3.25, 56.0, 0.5, -40.0];

fn read_with(
    bytes: &[u8],
    options: &Options,
    column: Option<&str>,
    gaps: Gaps,
) -> Result<(Vec<f64>, Reading), InputError> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    let data = Data::open(&Source::File(Arc::new(file.path().to_owned())), options, Extent::Whole, &Arc::default())
        .without_pauses()?;
    let (index, mut values) = (data.layout.column(column)?.index, Vec::new());
    let reading = data.read_column(index, 1.0, gaps, |batch| values.extend(batch)).without_pauses()?;
    Ok((values, reading))
}

fn read(text: &str) -> Result<(Vec<f64>, Reading), InputError> {
    read_with(text.as_bytes(), &Options::default(), None, Gaps::Refuse)
}

#[track_caller]
fn values(text: &str) -> Vec<f64> {
    read(text).unwrap_or_else(|error| panic!("{text:?}: {}", worded(&error))).0
}

fn worded(error: &InputError) -> String {
    Locale::si(Language::English).plain(&error.message())
}

fn has_notice(reading: &Reading, id: &str) -> bool {
    reading.notices.iter().any(|notice| notice.id() == id)
}

#[test]
fn every_way_of_saving_gives_the_clean_values() {
    for text in [
        "12.5\n-3.25\n56\n0.5\n-40",
        "  +12.5\r\n  −3.25\r\n  +56\r\n  .5\r\n  -4.0E+01\r\n\r\n\u{1a}",
        "12.5\r-3.25\r56\r0.5\r-40\r",
        "12,5\n-3,25\n56\n0,5\n-40\n",
        "Tensión, MPa\n12,5\n-3,25\n56\n0,5\n-40\n",
        "Ensayo 3, viga A\n12,5\n-3,25\n56\n0,5\n-40\n",
        "Test 3 of 5\n2026-12-01\nstress\nMPa\n\n12.5\n\n-3.25\n56\n0.5\n-40\n",
        "\"12,5\"\n\"-3,25\"\n56\n\"0,5\"\n-40\n",
        "Report\n\"\"\nstress\n-\n12.5\n-3.25\n56\n0.5\n-40\n",
        "stress,\n12.500,\n-3.250,\n56.000,\n0.500,\n-40.000,\n",
        "12.5,\n-3.25,\n56,\n0.5,\n-40,\n",
        "t,stress\n0,12.5\n1,-3.25\n2,56\n3,0.5\n4,-40\n",
        ",0\n0,12.5\n1,-3.25\n2,56\n3,0.5\n4,-40\n",
        "0.0, 12.5\n0.1, -3.25\n0.2, 56\n0.3, 0.5\n0.4, -40\n",
        "t,stress\n0,\"12,5\"\n1,\"-3,25\"\n2,56\n3,\"0,5\"\n4,-40\n",
        "sep=;\nPuente;;\nFrecuencia;100;\n;;\nTiempo;Tensión;\ns;MPa;\n0,0;12,5;\n0,1;-3,25;\n;;\n0,2;56;\n0,3;0,5;\n0,4;-40;\n",
        "Hora\tσ\n10:00:00\t12,5\n10:00:01\t−3,25\n10:00:02\t56\n10:00:03\t5E-1\n10:00:04\t-40\n",
        "3 point bending\n# t (s) load (MPa)\n 0,0  12,5\n 0,1  -3,25\n 0,2  56\n 0,3  0,5\n 0,4  -40\n",
        "when,stress,note\n2026-01-01 10:00,12.5,\"a, b\"\n2026-01-01 10:01,-3.25\n2026-01-01 10:02,56\n2026-01-01 10:03,0.5\n2026-01-01 10:04,-40\n",
    ] {
        assert_eq!(values(text), CLEAN, "{text:?}");
        // A file's last few bytes are always read the careful way.
        assert_eq!(values(&format!("{text}{}", "\n".repeat(20))), CLEAN, "{text:?}");
    }
    assert_eq!(values("1.234,5\n-950,25\n2.000\n"), [1234.5, -950.25, 2000.0]);
    assert_eq!(values("\"1,234.5\"\n-950.25\n\"2,000\"\n"), [1234.5, -950.25, 2000.0]);
    assert_eq!(values("1.234\n-5.678\n9.000\n"), [1.234, -5.678, 9.0]);
}

#[test]
fn every_encoding_gives_the_same_names_and_values() {
    let text = "t;Tensión\r\n0;12,5\r\n1;-3,25\r\n2;56\r\n3;0,5\r\n4;-40\r\n";
    let marked = format!("\u{feff}{text}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    for bytes in [
        text.into(),
        marked.clone().into(),
        encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
    ] {
        assert_eq!(read_with(&bytes, &Options::default(), Some("tensión"), Gaps::Refuse).unwrap().0, CLEAN);
    }
}

#[test]
fn a_workbook_is_read_by_sheet_and_row() {
    let workbook = include_bytes!("../../../../tests/samples/history.xlsx");
    let (found, reading) = read_with(workbook, &Options::default(), None, Gaps::Refuse).unwrap();
    assert_eq!(found, CLEAN);
    assert!(has_notice(&reading, "import.sheet_read"));
    let gapped = Options { sheet: Some("Huecos".into()), ..Options::default() };
    assert_eq!(read_with(workbook, &gapped, None, Gaps::Refuse).unwrap_err().place, Place::Line(3));
    assert_eq!(read_with(workbook, &gapped, None, Gaps::Skip).unwrap().0, [10.0, -20.0, 30.0]);
    assert!(worded(&read_with(&workbook[..900], &gapped, None, Gaps::Skip).unwrap_err()).contains("xlsx"));
}

#[test]
fn decimal_commas_are_announced_and_options_override_every_guess() {
    let pairs = "12,5\n30,1\n7,9\n";
    let (found, reading) = read(pairs).unwrap();
    assert_eq!(found, [12.5, 30.1, 7.9]);
    assert!(has_notice(&reading, "import.one_column_decimal_comma"));
    assert_eq!(values("t,stress\n1,5\n2,1\n3,9\n"), [5.0, 1.0, 9.0]);
    let with =
        |text: &str, options: Options, column| read_with(text.as_bytes(), &options, column, Gaps::Refuse).unwrap().0;
    let none = Options::default;
    assert_eq!(with(pairs, Options { separator: Some(Separator::Comma), ..none() }, Some("2")), [5.0, 1.0, 9.0]);
    assert_eq!(with("a,b\n1,5\n2,1\n", Options { decimal: Some(Decimal::Comma), ..none() }, None), [1.5, 2.1]);
    assert_eq!(with("3\n10\n20\n5\n", Options { header_lines: Some(1), ..none() }, None), [10.0, 20.0, 5.0]);
    let thousands = "950\n1.200\n-1.050\n";
    assert_eq!(read(thousands).unwrap_err().place, Place::Line(2));
    assert_eq!(with(thousands, Options { decimal: Some(Decimal::Comma), ..none() }, None), [950.0, 1200.0, -1050.0]);
}

#[test]
fn a_gap_is_refused_by_line_or_skipped_on_request() {
    for (text, line) in [
        ("1\n2\nNaN\n3\n", 3),
        ("stress\n(4.5)\n1\n2\n3\n", 2),
        ("t;s\nx;7\n1;1\n2;2\n3;3\n", 2),
        ("nan\n1\n2\n3\n", 1),
        ("stress\n1O\n1\n2\n3\n", 2),
        ("1\nerror\n2\n3\n", 2),
        ("1\n2\n3\ninf\n", 4),
        ("1\n\"\"\n2\n3\n", 2),
        ("1\n9.9e37\n2\n3\n", 2),
        ("1\n2\n1e999\n3\n", 3),
        ("1\n2\n\0\0\n3\n", 3),
        ("t,s\n0,1\n1,\n2,2\n3,3\n", 3),
        ("t,s\n0,1\n1\n2,2\n3,3\n", 3),
        ("t;s\n0;\n1;1\n2;2\n3;3\n", 2),
        ("t;s\n0;oops\n1;1\n2;2\n3;3\n", 2),
        ("t;s\n0;1\n1;2\n2;3\nStopped;6\n", 5),
        ("t,s\n0,1\n1,7,5\n2,2\n3,3\n", 3),
        ("t;s\nabout 0;7.5\n1;1\n2;2\n3;3\n", 2),
        ("0 1\n1\n2 2\n3 3\n", 2),
    ] {
        let text = &format!("{text}{}", "\n".repeat(20));
        assert_eq!(read(text).map_err(|error| error.place), Err(Place::Line(line)), "{text:?}");
        let (kept, reading) = read_with(text.as_bytes(), &Options::default(), None, Gaps::Skip).unwrap();
        assert_eq!((kept, reading.skipped_gaps), (vec![1.0, 2.0, 3.0], 1), "{text:?}");
        assert!(has_notice(&reading, "import.gaps_skipped"));
    }
    let mixed = read_with(b"1.5\n2.5\n3,5\n4.5\n", &Options::default(), None, Gaps::Skip);
    assert_eq!(mixed.unwrap_err().place, Place::Line(3));
}

#[test]
fn a_column_is_never_picked_from_several_without_being_asked_for() {
    let text = "time,left (MPa),right (kPa)\n0,5,1\n1,2,8\n2,6,3\n";
    assert!(worded(&read(text).unwrap_err()).contains("right"));
    let chosen =
        |column| read_with(text.as_bytes(), &Options::default(), Some(column), Gaps::Refuse).map(|read| read.0);
    assert_eq!([chosen("Right"), chosen("3")], [Ok(vec![1.0, 8.0, 3.0]), Ok(vec![1.0, 8.0, 3.0])]);
    assert!(["0", "4", "middle"].into_iter().all(|column| chosen(column).is_err()));
}

#[test]
fn what_is_not_data_is_refused() {
    for (bytes, word) in [
        (b"".to_vec(), "numbers"),
        (b"t,stress\n0.1,\n0.2,\n".to_vec(), "time"),
        (b"only\nwords\n".to_vec(), "numbers"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR".to_vec(), "text"),
        (vec![b'7'; 1 << 20], "long"),
    ] {
        assert!(
            worded(&read_with(&bytes, &Options::default(), None, Gaps::Skip).unwrap_err()).contains(word),
            "{word}"
        );
    }
}

#[test]
fn long_files_are_read_exactly_across_blocks() {
    let mut random = Random::new(6);
    let written: Vec<String> = (0..40_000)
        .map(|index| match (random.between(-500.0, 500.0), random.below(4)) {
            (value, _) if index < 1000 => format!("{value:.0}"),
            (value, 0) => format!("{value}"),
            (value, 1) => format!("{value:.5e}"),
            (value, decimals) => format!("{value:.*}", 2 * decimals),
        })
        .collect();
    let expected: Vec<f64> = written.iter().map(|cell| cell.parse().unwrap()).collect();
    assert_eq!(values(&written.join("\r\n")), expected);
    let spanish: String =
        written.iter().enumerate().map(|(t, cell)| format!("{t};{};ok\n", cell.replace('.', ","))).collect();
    assert_eq!(values(&spanish), expected);
    assert_eq!(read(&(written.join("\r\n") + "\r\n?\r\n1")).unwrap_err().place, Place::Line(40_001));
}

#[test]
fn cancelling_stops_the_reading() {
    let progress = Arc::<Progress>::default();
    let source = Source::Text("1\n2\n".repeat(300_000).into());
    let data = Data::open(&source, &Options::default(), Extent::Whole, &progress).without_pauses().unwrap();
    assert!(data.read_column(0, 1.0, Gaps::Refuse, |_| progress.cancel()).without_pauses().is_err());
    assert!(progress.share() > 0.0 && progress.share() < 0.5);
}

#[test]
fn a_small_table_keeps_its_words_and_lines() {
    for text in [
        "Ensayos\nS [MPa],N,Nota\n284.5,1369000,Failure\n\n300,10000000,RunOut\n",
        "Ensayos\nS [MPa];N;Nota\n284,5;1.369.000;Failure\n;;\n300;10.000.000;RunOut\n",
        "Ensayos\nS [MPa]  N  Nota\n284.5 1.369e6 Failure\n\n300 1e7 RunOut\n",
    ] {
        let table = read_table(&Source::Text(text.into())).unwrap();
        assert_eq!(table.headings[0].unit.as_deref(), Some("MPa"), "{text}");
        let numbers: Vec<Vec<_>> =
            table.rows.iter().map(|row| row.cells.iter().map(|cell| cell.number).collect()).collect();
        assert_eq!(numbers, [[Some(284.5), Some(1.369e6), None], [Some(300.0), Some(1e7), None]]);
        assert_eq!((table.rows[1].line, table.rows[1].cells[2].text.as_str()), (5, "RunOut"));
    }
    assert_eq!(read_table(&Source::Text("300,12000\n250,90000".into())).unwrap().rows[1].cells[1].number, Some(9e4));
}

#[test]
fn a_damaged_file_gives_finite_values_or_a_reason() {
    let utf16: Vec<u8> =
        "\u{feff}t\tσ\r\n0\t+1,5\r\n1\t−2\r\n2\t7\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let workbook = std::fs::read(samples().join("history.xlsx")).unwrap();
    let originals: [&[u8]; 5] = [
        b"sep=;\nEnsayo 3\nt;\"Tensi\xf3n\"\ns;MPa\n0;12,5\n0,1;-3,25\n\n0,2;1.056,0\n",
        b"time,stress [MPa]\n0.0,12.5\n0.1,-3.25e1\n0.2,56\n",
        b"   +0\n  +56\n  -1.2004945e+00\n 12345678901234567890.5\n",
        &utf16,
        &workbook,
    ];
    let mut random = Random::new(7);
    for _ in 0..fuzz_rounds(600) {
        let bytes = mutated(random.pick(&originals), &mut random);
        let (column, gaps) = (random.pick(&[None, Some("1"), Some("2")]), random.pick(&[Gaps::Refuse, Gaps::Skip]));
        match read_with(&bytes, &Options::default(), column, gaps) {
            Ok((values, _)) => assert!(values.iter().all(|value| value.is_finite()), "{bytes:?}"),
            Err(error) => assert!(worded(&error).contains(' '), "{bytes:?}"),
        }
        let table = read_table(&Source::Text(String::from_utf8_lossy(&bytes).into()));
        let cells = table.iter().flat_map(|table| &table.rows).flat_map(|row| &row.cells);
        assert!(cells.filter_map(|cell| cell.number).all(f64::is_finite), "{bytes:?}");
    }
}
