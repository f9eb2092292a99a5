//! From a file's bytes to its text.

use crate::ground::{i18n::text, worksheet::InputError};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// The refusal of a file of more than `limit` bytes.
pub fn too_large(limit: usize) -> InputError {
    InputError::whole(text!("file.too_large", limit = limit >> 20))
}

/// The encoding that a file's first bytes show, with the length of its byte-order mark; `None` for 8-bit text.
pub fn marked_encoding(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    Encoding::for_bom(bytes).or(match bytes {
        [1..=255, 0, _, 0, ..] => Some((UTF_16LE, 0)),
        [0, 1..=255, 0, _, ..] => Some((UTF_16BE, 0)),
        _ => None,
    })
}

/// Text as Notepad and Excel save it: UTF-8, UTF-16 or Windows-1252, with or without a mark.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let unmarked = || (if is_mostly_utf8(bytes) { UTF_8 } else { WINDOWS_1252 }, 0);
    let (encoding, mark) = marked_encoding(bytes).unwrap_or_else(unmarked);
    encoding.decode_without_bom_handling(&bytes[mark..]).0
}

/// [`decode`] for words that others will read, as an exam's. Any bytes are valid Windows-1252, so a file in another
/// code page would be shown garbled: it is refused at the first line, comments aside, that no Western
/// language would write.
pub fn decode_prose(bytes: &[u8]) -> Result<Cow<'_, str>, InputError> {
    let decoded = decode(bytes);
    if marked_encoding(bytes).is_some() || str::from_utf8(bytes).is_ok() {
        return Ok(decoded);
    }
    let is_utf8 = is_mostly_utf8(bytes);
    let is_garbled = |word: &&str| if is_utf8 { word.contains('\u{fffd}') } else { !is_western(word) };
    let garbled = |(line, words): (usize, &str)| Some((line, words.split([' ', '"']).find(is_garbled)?.to_owned()));
    let is_comment = |line: &str| line.trim_start().starts_with(['/', '#']);
    match (1..).zip(decoded.lines()).filter(|(_, line)| !is_comment(line)).find_map(garbled) {
        Some((line, word)) => Err(InputError::line(line, text!("file.unknown_encoding", word = word))),
        None => Ok(decoded),
    }
}

/// Other code pages, read as Windows-1252, give rare signs or whole words of accented letters.
fn is_western(word: &str) -> bool {
    let letters: Vec<char> = word.chars().collect();
    let is_accented = |letter: &char| !letter.is_ascii() && letter.is_alphabetic();
    let is_rare = |sign: &char| "¨¦¤¢¥¬¯¸¶‚ƒ†‡ˆ‹›˜".contains(*sign) || ('\u{80}'..='\u{9f}').contains(sign);
    !letters.iter().any(is_rare) && !letters.windows(3).any(|run| run.iter().all(is_accented))
}

/// One stray byte must not turn every accent of a UTF-8 file into two wrong letters. Windows-1252 text hardly ever
/// holds a valid UTF-8 sequence.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let vote = |chunk: std::str::Utf8Chunk| {
        chunk.valid().chars().filter(|c| !c.is_ascii()).count() as isize - isize::from(!chunk.invalid().is_empty())
    };
    str::from_utf8(bytes).is_ok() || bytes.utf8_chunks().map(vote).sum::<isize>() >= 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decodes_what_notepad_saves() {
        let utf16 =
            |mark: &[u8]| [mark, &"(árbol)".encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()].concat();
        for bytes in
            ["(árbol)".into(), "\u{feff}(árbol)".into(), b"(\xe1rbol)".to_vec(), utf16(b"\xff\xfe"), utf16(b"")]
        {
            assert_eq!(decode(&bytes), "(árbol)");
        }
        assert_eq!(decode(b"\xc3\xa1rbol \xc3\xb1 \xff"), "árbol ñ \u{fffd}");
    }

    #[test]
    fn prose_in_another_code_page_is_refused_at_its_line() {
        use crate::ground::worksheet::Place;
        use encoding_rs::{GBK, MACINTOSH, WINDOWS_1251};
        let western = "(\n«¿Él?» —Sí… ±2 N·m, 3 mm², 20 °C, 5 µm, “ação”, 1.ª, Größe";
        assert_eq!(decode_prose(&WINDOWS_1252.encode(western).0).unwrap(), western);
        assert_eq!(decode_prose("¨¢ 轴".as_bytes()).unwrap(), "¨¢ 轴");
        assert!(decode_prose(b"// \xa8\xa2\n()").is_ok());
        for (encoding, word) in [(GBK, "diámetro"), (GBK, "疲劳强度"), (WINDOWS_1251, "вал"), (MACINTOSH, "árbol")]
        {
            let refusal = decode_prose(&encoding.encode(&format!("(\n\"{word}\")")).0).unwrap_err();
            assert_eq!(refusal.place, Place::Line(2), "{word}");
        }
        assert_eq!(decode_prose(b"\xc3\xa1rbol \xc3\xb1\ndi\xe1metro").unwrap_err().place, Place::Line(2));
    }
}
