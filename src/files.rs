//! Reading and writing files without losing anything.

use crate::{
    i18n::{Text, text},
    worksheet::InputError,
};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::{
    borrow::Cow,
    fs,
    io::{self, ErrorKind, Read, Write},
    path::Path,
};

/// Reads a whole file, refusing one of more than `limit` bytes without reading it.
pub fn read_limited(path: &Path, limit: usize) -> Result<Vec<u8>, InputError> {
    let refuse = |error: io::Error| InputError::whole(io_reason(&error));
    let file = fs::File::open(path).map_err(refuse)?;
    let mut bytes = Vec::new();
    // A pipe or a device has no length, so the read is limited too.
    let is_small = file.metadata().map_err(refuse)?.len() <= limit as u64;
    if is_small && file.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(refuse)? <= limit {
        Ok(bytes)
    } else {
        Err(too_large(limit))
    }
}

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

/// One stray byte must not turn every accent of a UTF-8 file into two wrong letters. Windows-1252 text hardly ever
/// holds a valid UTF-8 sequence.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let vote = |chunk: std::str::Utf8Chunk| {
        chunk.valid().chars().filter(|c| !c.is_ascii()).count() as isize - isize::from(!chunk.invalid().is_empty())
    };
    str::from_utf8(bytes).is_ok() || bytes.utf8_chunks().map(vote).sum::<isize>() >= 0
}

/// Replaces the file in one move: after a kill or a full disk it holds either the old contents or the new.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<()> {
    // Through a link, it is the target that gets replaced.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let existing = fs::metadata(&path).ok();
    match &existing {
        Some(metadata) if !metadata.is_file() => return fs::write(&path, contents),
        Some(metadata) if metadata.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        _ => {}
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let create = |name: &Path| fs::File::create_new(name);
    let mut file = tempfile::Builder::new().prefix(".fatiga-").suffix(".tmp").make_in(folder, create)?;
    if let Some(metadata) = existing {
        // Some file systems, such as a memory stick's, have no permissions to copy.
        let _ = file.as_file().set_permissions(metadata.permissions());
    }
    file.write_all(contents)?;
    file.as_file().sync_all()?;
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}

/// Why a file could not be read or written, in the user's language where the cause is a common one.
pub fn io_reason(error: &io::Error) -> Text {
    match error.kind() {
        ErrorKind::NotFound => text!("file.not_found"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => text!("file.not_allowed"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => text!("file.disk_full"),
        ErrorKind::IsADirectory => text!("file.is_folder"),
        _ => Text::plain(error.to_string()),
    }
}

/// "file: what is wrong with it".
pub fn about_file(path: &Path, reason: Text) -> Text {
    text!("file.about", file = path.display().to_string(), reason = reason)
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
    fn a_refused_write_leaves_the_old_file_and_no_litter() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("work.ron");
        write_atomically(&path, b"first").unwrap();
        write_atomically(&path, b"second").unwrap();
        let mut permissions = fs::metadata(&path).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(&path, permissions).unwrap();
        assert!(write_atomically(&path, b"third").is_err());
        assert_eq!(fs::read(&path).unwrap(), b"second");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
        assert_eq!(read_limited(&path, 5), Err(too_large(5)));
    }
}
