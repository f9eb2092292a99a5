//! Counting white noise, in memory and from a CSV file. `benches/beside_pylife.py` reads the rows that this prints.

use super::measure;
use crate::{
    ground::{pause::Pausable, random::Random},
    platform::run_both,
    problems::{
        document::Document,
        topics::history::{Counted, Counting, Curve, History},
    },
    services::import::{Data, Extent, Gaps, Options, Source},
};
use std::{fmt::Write, sync::Arc};

/// Names a file of little-endian `f64`s to count instead, so that another program can time the same samples.
const SAMPLES_VARIABLE: &str = "FATIGA_SAMPLES";

pub fn run() {
    if let Some(path) = std::env::var_os(SAMPLES_VARIABLE) {
        let bytes = std::fs::read(path).expect("the samples' file");
        let samples: Vec<f64> = bytes.as_chunks().0.iter().copied().map(f64::from_le_bytes).collect();
        measure("count in memory", || Counted::of(&samples, run_both));
        return;
    }
    for (name, length) in [("10⁶", 1_000_000), ("10⁷", 10_000_000)] {
        let mut random = Random::new(1);
        let samples: Vec<f64> = (0..length).map(|_| random.between(-100.0, 100.0)).collect();
        measure(&format!("{name} samples: count in memory"), || Counted::of(&samples, run_both));
        let mut csv = String::from("stress\n");
        samples.iter().for_each(|sample| writeln!(csv, "{sample:.4}").expect("a string takes any text"));
        let source = Source::Text(csv.into());
        measure(&format!("{name} samples: read as CSV"), || {
            Data::open(&source, &Options::default(), Extent::Whole, &Arc::default())
                .without_pauses()?
                .read_column(0, 1.0, Gaps::Refuse, |_| {})
                .without_pauses()
        });
        let document = Document::new(History::new(samples, Counting::Rainflow, Curve::category(80.0)).into());
        measure(&format!("{name} samples: solve again, with figures"), || document.solve());
        let saved = document.to_ron();
        measure(&format!("{name} samples: write the document"), || document.to_ron());
        measure(&format!("{name} samples: open the document"), || Document::parse(&saved));
    }
}
