//! The samples of a history, shared between the copies of a document and counted once.

use super::counting::{Counter, Ending, Loop};
use crate::ground::{
    figure::Point,
    parallel::{RunBoth, one_after_the_other},
};
use base64::{Engine, engine::general_purpose::STANDARD};
use ron::value::RawValue;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use std::{
    fmt,
    sync::{Arc, OnceLock},
};

/// A longer record is saved as Base64 of little-endian `f64`s, which is exact and opens many times faster than a list.
pub const LONGEST_LISTED: usize = 2000;
/// A plot keeps the highest and the lowest sample of this many stretches, which is more than one for each pixel.
const STRETCHES: usize = 1500;
/// A record of this length still fits in a document.
pub const MOST_SAMPLES: usize = 20_000_000;
/// From this length on, counting two halves at once saves more time than it costs.
const SHORTEST_SPLIT: usize = 200_000;
/// No stress is larger, and within it no sum of powers is undefined.
pub const LARGEST_STRESS: f64 = 1e15;

#[derive(Clone, Default)]
pub struct Record(Arc<Shared>);

#[derive(Default)]
struct Shared {
    samples: Vec<f64>,
    first_invalid: OnceLock<Option<usize>>,
    counted: OnceLock<Counted>,
    outline: OnceLock<Vec<Point>>,
}

pub struct Counted {
    /// In as many lists as were counted at once; joining them would cost as much as counting.
    pub loops: Vec<Vec<Loop>>,
    pub ending: Ending,
}

impl Counted {
    pub fn of(samples: &[f64], run_both: RunBoth) -> Self {
        if samples.len() < SHORTEST_SPLIT {
            Self::in_two(samples, samples.len(), one_after_the_other)
        } else {
            Self::in_two(samples, samples.len() / 2, run_both)
        }
    }

    /// Counts the samples before `middle` and the rest separately, and joins the two counts.
    pub(super) fn in_two(samples: &[f64], middle: usize, run_both: RunBoth) -> Self {
        let (mut counter, mut loops) = (Counter::default(), Vec::new());
        let (mut later, mut later_loops) = (Counter::default(), Vec::new());
        let (first_half, second_half) = samples.split_at(middle);
        run_both(&mut || counter.feed(first_half, &mut loops), &mut || later.feed(second_half, &mut later_loops));
        counter.append(later, &mut loops);
        Self { ending: counter.finish(&mut loops), loops: vec![loops, later_loops] }
    }
}

impl Record {
    pub fn samples(&self) -> &[f64] {
        &self.0.samples
    }

    pub fn is_empty(&self) -> bool {
        self.samples().is_empty()
    }

    /// The index of the first sample that is no stress.
    pub fn first_invalid(&self) -> Option<usize> {
        let is_invalid = |sample: &f64| !(-LARGEST_STRESS..=LARGEST_STRESS).contains(sample);
        *self.0.first_invalid.get_or_init(|| self.samples().iter().position(is_invalid))
    }

    pub fn counted(&self) -> &Counted {
        self.0.counted.get_or_init(|| Counted::of(self.samples(), one_after_the_other))
    }

    /// Counts a valid record now, so that [`Self::counted`] finds the work done.
    pub fn count_ahead(&self, run_both: RunBoth) {
        if self.samples().len() <= MOST_SAMPLES && self.first_invalid().is_none() {
            self.0.counted.get_or_init(|| Counted::of(self.samples(), run_both));
        }
    }

    /// Few enough points to plot, against the sample's number, with every peak that a screen could tell apart.
    pub fn outline(&self) -> &[Point] {
        self.0.outline.get_or_init(|| outline(self.samples(), 0))
    }
}

/// The extremes of each stretch of `samples`, which start at index `first` of their record.
pub fn outline(samples: &[f64], first: usize) -> Vec<Point> {
    let length = samples.len().div_ceil(STRETCHES).max(1);
    let mut points = Vec::new();
    for (stretch, start) in samples.chunks(length).zip((first + 1..).step_by(length)) {
        let (mut low, mut high) = ((0, stretch[0]), (0, stretch[0]));
        for (index, &sample) in stretch.iter().enumerate() {
            if sample < low.1 {
                low = (index, sample);
            } else if sample > high.1 {
                high = (index, sample);
            }
        }
        let in_order = if low.0 < high.0 { [low, high] } else { [high, low] };
        points.extend(in_order.map(|(index, sample)| [(start + index) as f64, sample]));
    }
    points.dedup();
    points
}

impl From<Vec<f64>> for Record {
    fn from(samples: Vec<f64>) -> Self {
        Self(Arc::new(Shared { samples, ..Shared::default() }))
    }
}

impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.samples() == other.samples()
    }
}

impl fmt::Debug for Record {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.samples() {
            few if few.len() <= LONGEST_LISTED => few.fmt(formatter),
            many => write!(formatter, "{} samples", many.len()),
        }
    }
}

/// Three samples are a whole number of Base64 characters, so a record can be decoded in pieces of this many.
const PACKED_PIECE: usize = 3 << 10;
const SAMPLE_BYTES: usize = size_of::<f64>();

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, writer: S) -> Result<S::Ok, S::Error> {
        if self.samples().len() <= LONGEST_LISTED {
            return self.samples().serialize(writer);
        }
        let bytes: Vec<[u8; SAMPLE_BYTES]> = self.samples().iter().map(|sample| sample.to_le_bytes()).collect();
        let mut quoted = String::from('"');
        STANDARD.encode_string(bytes.as_flattened(), &mut quoted);
        quoted.push('"');
        // Written as a string, each character would be tested for escaping, which is most of the time of saving.
        RawValue::from_ron(&quoted).map_err(ser::Error::custom)?.serialize(writer)
    }
}

impl<'de> Deserialize<'de> for Record {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_any(SamplesVisitor).map(Self::from)
    }
}

struct SamplesVisitor;

impl<'de> de::Visitor<'de> for SamplesVisitor {
    type Value = Vec<f64>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a list such as [0, 100, -20]")
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<Vec<f64>, A::Error> {
        std::iter::from_fn(|| list.next_element().transpose()).collect()
    }

    fn visit_str<E: de::Error>(self, packed: &str) -> Result<Vec<f64>, E> {
        let damaged = || E::custom("a damaged record; expected a list such as [0, 100, -20]");
        let mut samples = Vec::with_capacity(packed.len() / 4 * 3 / SAMPLE_BYTES);
        for piece in packed.as_bytes().chunks(PACKED_PIECE * SAMPLE_BYTES / 3 * 4) {
            let bytes = STANDARD.decode(piece).map_err(|_| damaged())?;
            let (whole, []) = bytes.as_chunks::<SAMPLE_BYTES>() else { return Err(damaged()) };
            samples.extend(whole.iter().copied().map(f64::from_le_bytes));
        }
        Ok(samples)
    }
}
