//! The quick way through an ordinary line of data. It gives up on anything unusual, and the careful way takes over.

use super::{cells::Separator, lines::after_ending, number::parse_plain};

/// Stands for the decimal mark while only whole numbers have been seen: no digit ever follows the last one.
pub const NO_MARK: u8 = b'0';

#[derive(Clone, Copy, Debug)]
pub struct QuickReader {
    pub separator: Separator,
    pub mark: u8,
    /// How many cells stand before the one wanted, and after it.
    pub before: usize,
    pub after: usize,
    /// Whether a line that starts with a word, such as "Total", is no reading.
    pub starts_with_figures: bool,
}

impl QuickReader {
    /// Reads lines into `values` until it is full or a line needs care. Returns how many, and the rest of the block.
    pub fn read<'a>(self, block: &'a [u8], values: &mut [f64]) -> (usize, &'a [u8]) {
        match self.separator.byte() {
            None => fill(block, values, |line| self.alone(line)),
            Some(b' ') => fill(block, values, |line| self.spaced(self.unless_worded(line)?)),
            Some(separator) => fill(block, values, |line| self.delimited(self.unless_worded(line)?, separator)),
        }
    }

    #[inline]
    fn unless_worded(self, line: &[u8]) -> Option<&[u8]> {
        let first = *skip(line, |byte| byte == b' ' || byte == b'"').first()?;
        (!self.starts_with_figures || first <= b'9' && first != b'#').then_some(line)
    }

    #[inline]
    fn number(self, bytes: &[u8]) -> Option<(f64, &[u8])> {
        parse_plain(bytes, self.mark).map(|(value, length)| (value, &bytes[length..]))
    }

    /// A number that may be quoted, padded, or have a true minus.
    #[inline]
    fn cell(self, bytes: &[u8]) -> Option<(f64, &[u8])> {
        match skip(bytes, |byte| byte == b' ') {
            [b'"', inside @ ..] => {
                self.number(inside).and_then(|(value, rest)| Some((value, rest.strip_prefix(b"\"")?)))
            }
            [0xe2, 0x88, 0x92, digits @ ..] if digits.first()?.is_ascii_digit() => {
                self.number(digits).map(|(value, rest)| (-value, rest))
            }
            plain => self.number(plain),
        }
    }

    #[inline]
    fn alone(self, line: &[u8]) -> Option<(f64, &[u8])> {
        let (value, rest) = self.cell(line)?;
        Some((value, after_ending(skip(rest, is_blank))?))
    }

    #[inline]
    fn delimited(self, mut line: &[u8], separator: u8) -> Option<(f64, &[u8])> {
        for _ in 0..self.before {
            line = skip_cell(line, separator)?.strip_prefix(&[separator])?;
        }
        let (value, rest) = self.cell(line)?;
        line = skip(rest, |byte| byte == b' ');
        for _ in 0..self.after {
            let Some(next) = line.strip_prefix(&[separator]) else { break };
            line = skip_cell(next, separator)?;
        }
        Some((value, after_ending(line)?))
    }

    #[inline]
    fn spaced(self, line: &[u8]) -> Option<(f64, &[u8])> {
        let mut line = skip(line, is_blank);
        for _ in 0..self.before {
            line = after_blanks(skip_word(line)?)?;
        }
        let (value, mut line) = self.cell(line)?;
        for _ in 0..self.after {
            line = skip_word(after_blanks(line)?)?;
        }
        Some((value, after_ending(skip(line, is_blank))?))
    }
}

#[inline]
fn fill<'a>(
    mut block: &'a [u8],
    values: &mut [f64],
    read_line: impl Fn(&'a [u8]) -> Option<(f64, &'a [u8])>,
) -> (usize, &'a [u8]) {
    for (count, slot) in values.iter_mut().enumerate() {
        let Some((value, rest)) = read_line(block) else { return (count, block) };
        (*slot, block) = (value, rest);
    }
    (values.len(), block)
}

#[inline]
fn skip(bytes: &[u8], unwanted: impl Fn(u8) -> bool) -> &[u8] {
    &bytes[bytes.iter().position(|byte| !unwanted(*byte)).unwrap_or(bytes.len())..]
}

#[inline]
fn skip_cell(cell: &[u8], separator: u8) -> Option<&[u8]> {
    match cell {
        [b'"', inside @ ..] => skip(inside, |byte| byte != b'"' && !ends_line(byte)).strip_prefix(b"\""),
        plain => Some(skip(plain, |byte| byte != separator && byte != b'"' && !ends_line(byte))),
    }
}

#[inline]
fn skip_word(word: &[u8]) -> Option<&[u8]> {
    Some(skip(word, |byte| byte > b' ' && byte != b'"')).filter(|rest| rest.len() < word.len())
}

#[inline]
fn after_blanks(bytes: &[u8]) -> Option<&[u8]> {
    Some(skip(bytes, is_blank)).filter(|rest| rest.len() < bytes.len())
}

fn is_blank(byte: u8) -> bool {
    byte == b' ' || byte == b'\t'
}

fn ends_line(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}
