//! Reading the paper's tables and charts.

use super::{
    super::prelude::*,
    problems::{Outline, Shape, Swing},
    references,
};
use crate::problems::{
    material::{ULTIMATE, YIELD_STRENGTH},
    topics::section::{Section, quantities::*},
};

/// What the eye can tell on a chart.
const BY_EYE: f64 = 0.04;

fn bent(shape: Shape, draw: &mut Draw) -> Option<Section> {
    Outline::new(shape, Swing::Reversed, Swing::Absent).section(draw)
}

fn bent_and_twisted(shape: Shape, draw: &mut Draw) -> Option<Section> {
    Outline::new(shape, Swing::Reversed, Swing::Pulsating).section(draw)
}

fn shoulder(section: Section) -> Option<Draft> {
    Some(Draft::on(section)?.stating(&[field(&DIAMETER), group("notches"), material(&ULTIMATE)]))
}

pub fn k_sigma(draw: &mut Draw) -> Option<Draft> {
    shoulder(bent(Shape::Shoulder, draw)?)?.reference(references::shoulder_bending()).ask(&[&K_SIGMA_TABLE]).done()
}

pub fn k_tau(draw: &mut Draw) -> Option<Draft> {
    let draft = shoulder(bent_and_twisted(Shape::Shoulder, draw)?)?;
    draft
        .reference(references::shoulder_bending())
        .reference(references::shoulder_torsion())
        .ask(&[&K_TAU_TABLE])
        .done()
}

pub fn k_axial(draw: &mut Draw) -> Option<Draft> {
    let outline = Outline { axial: Swing::Reversed, ..Outline::new(Shape::Shoulder, Swing::Reversed, Swing::Absent) };
    shoulder(outline.section(draw)?)?
        .tolerating("part.buckling")
        .reference(references::shoulder_axial())
        .ask(&[&K_AXIAL])
        .done()
}

pub fn xi(draw: &mut Draw) -> Option<Draft> {
    let draft = shoulder(bent_and_twisted(Shape::Shoulder, draw)?)?.hiding(&[material(&ULTIMATE)]);
    draft.reference(references::step_correction()).ask(&[&XI_SIGMA, &XI_TAU]).done()
}

pub fn keyway(draw: &mut Draw) -> Option<Draft> {
    let section = bent_and_twisted(Shape::Keyway, draw)?;
    let draft = Draft::on(section.clone())?.stating(&[material(&ULTIMATE), material(&YIELD_STRENGTH)]);
    references::for_notches(draft, &section).ask(&[&K_SIGMA, &K_TAU]).done()
}

pub fn epsilon(draw: &mut Draw) -> Option<Draft> {
    shoulder(bent(Shape::Shoulder, draw)?)?.reference(references::size()).ask(&[&EPSILON]).done()
}

fn finished(draw: &mut Draw) -> Option<Draft> {
    Some(Draft::on(bent(Shape::Plain, draw)?)?.stating(&[
        material(&ULTIMATE),
        material(&YIELD_STRENGTH),
        choice("section.finish"),
    ]))
}

pub fn beta(draw: &mut Draw) -> Option<Draft> {
    finished(draw)?.reference(references::surface()).ask(&[&BETA]).done()
}

pub fn beta_chart(draw: &mut Draw) -> Option<Draft> {
    finished(draw)?.reference(references::chart("chart_beta")?).ask(&[&BETA]).within(BY_EYE).done()
}

pub fn psi(draw: &mut Draw) -> Option<Draft> {
    let draft =
        Draft::on(bent_and_twisted(Shape::Plain, draw)?)?.stating(&[material(&ULTIMATE), material(&YIELD_STRENGTH)]);
    draft.reference(references::asymmetry()).ask(&[&PSI_SIGMA, &PSI_TAU]).done()
}

pub fn k_sigma_chart(draw: &mut Draw) -> Option<Draft> {
    let draft = shoulder(bent(Shape::Shoulder, draw)?)?.reference(references::chart("chart_k_sigma")?);
    // Further left the curves are too steep to read.
    let is_legible = draft.value(&FILLET_RATIO)? >= 0.06;
    draft.require(is_legible).ask(&[&K_SIGMA_TABLE]).within(1.5 * BY_EYE).done()
}
