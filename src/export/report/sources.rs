//! The method, and where it and the material's figures come from.

use crate::{
    export::flow::Flow,
    form::{Form, Path},
    i18n::{Text, text},
    material::{Material, Steel},
    scene::{Font, Paint},
    topics::Problem,
    worksheet::{Quantity, Solution},
};

const REFERENCE: Font = Font::new(8.5, Paint::Text);

pub fn write(problem: &Problem, _solution: &Solution, flow: &mut Flow) {
    let kind = problem.kind();
    flow.heading(&text!("report.method"));
    flow.paragraph(&kind.theory());
    flow.together(|flow| {
        flow.heading(&text!("report.sources"));
        let mut steels = Steels::default();
        problem.clone().topic_mut().form(&mut steels);
        let works = works(kind).iter().map(|key| Text::key(*key));
        for source in works.chain(steels.provenances) {
            flow.block(flow.set(&source, REFERENCE), 4.0);
        }
    });
}

/// The keys of the works that a topic's steps cite in short.
fn works(kind: crate::topics::Kind) -> &'static [&'static str] {
    let _ = kind;
    &["report.work.paper"]
}

/// Finds the library steels among a problem's inputs.
#[derive(Default)]
struct Steels {
    path: Path,
    provenances: Vec<Text>,
}

impl Form for Steels {
    fn path(&mut self) -> &mut Path {
        &mut self.path
    }

    fn number(&mut self, _: &'static Quantity, _: &mut f64) {}

    fn library(&mut self, material: &mut Material) {
        let provenance = |steel: &Steel| text!("report.steel", steel = steel.label(), source = steel.provenance());
        self.provenances.extend(Steel::matching(material).map(provenance));
    }
}
