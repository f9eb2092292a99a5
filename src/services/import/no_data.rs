//! Notices a code such as −9999, which a logger writes where it has no reading.

/// A larger value, such as the 9.9e37 with which a meter marks an overload, is no measurement.
pub const LARGEST_VALUE: f64 = 1e15;
/// Without their signs: runs of nines, the codes of Campbell's loggers and of well logs, and the ends of 16 bits.
const CODES: [f64; 13] =
    [999.0, 999.25, 999.9, 999.99, 6999.0, 7999.0, 9999.0, 9999.9, 32767.0, 32768.0, 65535.0, 99999.0, 999_999.0];
/// A code is suspected only if it is this many times the size of every other value.
const APART: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Code {
    pub value: f64,
    pub line: usize,
}

#[derive(Default)]
pub struct CodeWatch {
    /// The first of the largest.
    found: Option<Code>,
    largest_other: f64,
}

impl CodeWatch {
    /// `values` are those of successive lines, as written.
    pub fn add(&mut self, values: &[f64], first_line: usize) {
        let is_news = values.iter().fold(false, |is_news, value| is_news | (value.abs() > self.largest_other));
        if !is_news {
            return;
        }
        // A larger value is refused, or skipped as a gap.
        for (&value, line) in values.iter().zip(first_line..).filter(|(value, _)| value.abs() <= LARGEST_VALUE) {
            if !CODES.contains(&value.abs()) {
                self.largest_other = self.largest_other.max(value.abs());
            } else if self.found.is_none_or(|code| value.abs() > code.value.abs()) {
                self.found = Some(Code { value, line });
            }
        }
    }

    pub fn suspect(&self) -> Option<Code> {
        self.found.filter(|code| code.value.abs() > APART * self.largest_other && self.largest_other > 0.0)
    }
}
