//! A file as the lower layers see it: a name and bytes. Only the platform knows where the bytes come from.

use crate::ground::{
    encoding::{decode, too_large},
    i18n::{Text, text},
    worksheet::InputError,
};
use std::{
    error::Error,
    fmt::{self, Debug, Display},
    io::{self, ErrorKind, Read},
};

/// A file shows its kind within this many bytes.
pub const START: usize = 32 << 10;

/// A file's bytes, from the first.
pub struct Contents {
    pub reader: Box<dyn Read + Send>,
    /// Zero where it is unknown, as for a pipe.
    pub length: u64,
}

pub trait Readable: Debug + Send + Sync {
    /// Without its folder.
    fn name(&self) -> String;

    /// The name with whatever tells it from other files of that name.
    fn location(&self) -> String;

    fn contents(&self) -> io::Result<Contents>;

    /// False for a pipe or a device, whose bytes are gone once read.
    fn can_be_read_twice(&self) -> bool;

    /// Enough of its text to show what kind of file it is. `None` if looking would fail or use it up.
    fn start(&self) -> Option<String> {
        let mut start = Vec::new();
        let contents = self.can_be_read_twice().then(|| self.contents())?.ok()?;
        contents.reader.take(START as u64).read_to_end(&mut start).ok()?;
        Some(decode(&start).into_owned())
    }

    /// Refuses a file of more than `limit` bytes without reading it.
    fn read_whole(&self, limit: usize) -> Result<Vec<u8>, InputError> {
        let refuse = |error: io::Error| InputError::whole(io_reason(&error));
        let Contents { reader, length } = self.contents().map_err(refuse)?;
        if length > limit as u64 {
            return Err(too_large(limit));
        }
        let mut bytes = Vec::with_capacity(length as usize);
        // A pipe or a device has no length, so the read is limited too.
        let count = reader.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(refuse)?;
        if count <= limit { Ok(bytes) } else { Err(too_large(limit)) }
    }
}

/// "file: what is wrong with it".
pub fn about_file(location: String, reason: Text) -> Text {
    text!("file.about", file = location, reason = reason)
}

/// A failure for which [`io_reason`] gives this very reason.
#[cfg(target_family = "wasm")]
pub fn explained_error(reason: Text) -> io::Error {
    io::Error::other(Explained(reason))
}

#[derive(Debug)]
struct Explained(Text);

impl Display for Explained {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl Error for Explained {}

/// Why a file could not be read or written, in the user's language where the cause is a common one.
pub fn io_reason(error: &io::Error) -> Text {
    if let Some(Explained(reason)) = error.get_ref().and_then(|inner| inner.downcast_ref()) {
        return reason.clone();
    }
    match error.kind() {
        ErrorKind::NotFound => text!("file.not_found"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => text!("file.not_allowed"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => text!("file.disk_full"),
        ErrorKind::IsADirectory => text!("file.is_folder"),
        _ => Text::plain(error.to_string()),
    }
}
