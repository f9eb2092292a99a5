//! Each convention against a hand calculation.

use super::super::{load_entry::LoadEntry, plates::*, *};
use crate::{
    ground::{
        random::Random,
        units::NUMBER,
        worksheet::{Place, Solution, Tone, Verdict},
    },
    problems::{
        document::Document,
        form::{Choice, Range},
        topics::Problem,
    },
    testing::{assert_close, assert_steps, document},
};

#[track_caller]
fn solve(fields: &str) -> Solution {
    document(&format!("Part({fields})")).solve().unwrap()
}

const STEEL: &str = "material: (ultimate: 600, yield_strength: 400), limit: Corrected(value: 200)";

fn tone(solution: &Solution) -> Tone {
    solution.summary.outcome.as_ref().unwrap().tone
}

#[test]
fn each_law_gives_its_factor_and_its_equivalent_amplitude() {
    // σₐ/Se = 0.5; σₘ is a third of the ultimate and half of the yield strength.
    for (law, n, equivalent) in [
        ("Goodman", 1.2, 150.0),
        ("Gerber", 1.5, 112.5),
        ("Soderberg", 1.0, 200.0),
        ("Elliptic", std::f64::consts::SQRT_2, 115.470),
    ] {
        let solution = solve(&format!("{STEEL}, stresses: (bending: (max: 300, min: 100)), law: {law}"));
        let expected =
            [("n", n), ("equivalent_amplitude", equivalent), ("life_cycles", f64::INFINITY), ("n_yield", 4.0 / 3.0)];
        assert_steps(&solution, &expected, 1e-5);
    }
}

#[test]
fn each_shape_has_its_net_section() {
    for (shape, w, w_p, area) in [
        ("Round(diameter: 20)", 785.398, 1570.80, 314.159),
        ("Hollow(diameter: 20, bore: 10)", 736.311, 1472.62, 235.619),
        ("GroovedRound(diameter: 20, large_diameter: 30, radius: 2)", 785.398, 1570.80, 314.159),
        ("Rectangle(width: 10, depth: 30)", 1500.0, 833.333, 300.0),
        ("Rectangle(width: 30, depth: 10)", 500.0, 833.333, 300.0),
        ("SteppedPlate(width: 30, large_width: 40, radius: 2, thickness: 10)", 1500.0, 833.333, 300.0),
    ] {
        let loads = "bending: (max: 9, min: 0), torque: (max: 9, min: 0), axial: (max: 9, min: 0)";
        assert_steps(
            &solve(&format!("{STEEL}, shape: {shape}, {loads}")),
            &[("w", w), ("w_p", w_p), ("area", area)],
            1e-5,
        );
    }
    let plate =
        "shape: HoledPlate(width: 50, hole: 10, thickness: 6), bending: (max: 9, min: 0), axial: (max: 9, min: 0)";
    let plate = solve(&format!("{STEEL}, {plate}"));
    assert_steps(&plate, &[("w", 240.0), ("area", 240.0)], 1e-12);
    assert!(plate.has_notice("part.notch_left_out"));
}

#[test]
fn the_notch_acts_where_it_is_told_to() {
    // Amplitudes 40, 10 and 20 and means 60, 30 and 50, in bending, axial load and torsion. With the factors
    // σ′ₐ = √(95² + 3·24²) = 103.697 and σ′ₘ = √(165² + 3·60²) = 195; without them, 60.828 and 124.900.
    let loads = "stresses: (bending: (max: 100, min: 20), axial: (max: 40, min: 20), torsion: (max: -30, min: -70)),
        concentration: (bending: Given(k_f: 2), axial: Sensitivity(k_t: 2, q: 0.5), torsion: Given(k_f: 1.2))";
    let on = |place: &str| solve(&format!("{STEEL}, {loads}, notch_acts_on: {place}"));
    assert_steps(&on("Limit"), &[("k_f_combined", 1.704_76), ("s_1000", 540.0), ("n", 1.376_18)], 1e-4);
    assert_steps(&on("Amplitude"), &[("amplitude", 103.697), ("mean", 124.900), ("n", 1.376_18)], 1e-4);
    assert_steps(&on("Cycle"), &[("mean", 195.0), ("n", 1.185_56), ("peak", 297.940)], 1e-4);
    let yielding = "stresses: (axial: (max: 300, min: 200)), concentration: (axial: Given(k_f: 2))";
    assert_steps(&solve(&format!("{STEEL}, {yielding}, notch_acts_on: CycleUntilYield")), &[("mean", 300.0)], 1e-12);
}

#[test]
fn a_compressive_mean_follows_its_convention() {
    let mean = |bending: f64, convention: &str| {
        let stresses = format!("stresses: (bending: (max: {bending}, min: {bending}), axial: (max: -20, min: -100))");
        solve(&format!("{STEEL}, {stresses}, compressive_mean: {convention}")).value("mean").unwrap()
    };
    let conventions = ["Ignored", "Counted", "Signed"];
    assert_eq!(conventions.map(|convention| mean(0.0, convention)), [0.0, 60.0, 0.0]);
    assert_eq!(conventions.map(|convention| mean(50.0, convention)), [0.0, 110.0, 0.0]);
    assert_eq!(conventions.map(|convention| mean(100.0, convention)), [160.0, 160.0, 40.0]);
    let crushed = solve(&format!("{STEEL}, stresses: (axial: (max: -400, min: -450)), required_factor: 0.5"));
    assert_steps(&crushed, &[("n", 8.0), ("n_yield", 400.0 / 450.0)], 1e-12);
    assert_eq!(tone(&crushed), Tone::Bad);
}

#[test]
fn the_curve_is_read_both_ways() {
    // From 540 to 200 MPa the geometric mean, 328.634, lies at 10^4.5 cycles.
    let at = |stress: f64, more: &str| {
        solve(&format!("{STEEL}, stresses: (bending: (max: {stress}, min: -{stress})), {more}"))
    };
    assert_steps(&at(328.634, ""), &[("life_cycles", 31_622.8)], 1e-4);
    assert_steps(&at(100.0, "target_life: 31622.8"), &[("n", 3.286_34)], 1e-5);
    assert_steps(&at(100.0, "target_life: 1e8"), &[("n", 2.0)], 1e-12);
    assert_steps(&at(400.0, "slope: 5, knee_life: 2e6"), &[("life_cycles", 62_500.0)], 1e-9);
    assert_steps(&at(100.0, "slope: 5, no_limit: true"), &[("life_cycles", 32e6)], 1e-9);
    // Halfway down Shigley's line from 600 to 540 MPa.
    let short = at(569.21, "");
    assert_steps(&short, &[("life_cycles", 31.62)], 1e-3);
    assert!(short.has_notice("part.low_cycle"));
    let broken = at(600.0, "");
    assert!(broken.has_notice("part.breaks") && broken.value("life_cycles").is_none());
}

#[test]
fn each_book_has_its_own_factors() {
    let of = |book: &str, load: &str| {
        let limit = format!("limit: Book(book: {book}, finish: Machined, reliability: R99, celsius: 500)");
        solve(&format!("material: (ultimate: 827), shape: Round(diameter: 40), {load}: (max: 9, min: -9), {limit}"))
    };
    for (book, surface, size, temperature, ratio, axial) in [
        ("Shigley10", 0.7604, 0.8356, 0.7717, 0.8208, [1.0, 0.85]),
        ("Shigley11", 0.7076, 0.8356, 0.76, 0.8235, [1.0, 0.85]),
        ("Juvinall", 0.73, 0.9, 0.71, 0.9, [0.9, 1.0]),
        ("Norton", 0.7604, 0.8313, 0.71, 0.9, [1.0, 0.7]),
    ] {
        let limit = 413.5 * surface * size * temperature * 0.814;
        let expected = [
            ("surface", surface),
            ("size", size),
            ("temperature", temperature),
            ("low_cycle_ratio", ratio),
            ("s_e", limit),
        ];
        assert_steps(&of(book, "bending"), &expected, 2e-3);
        assert_steps(&of(book, "axial"), &[("size", axial[0]), ("load", axial[1])], 1e-12);
    }
    assert_steps(&of("Shigley10", "torque"), &[("load", 0.59), ("shear_ultimate", 554.09)], 1e-9);
    assert_steps(&of("Juvinall", "torque"), &[("load", 0.58), ("s_1000", 595.44)], 1e-9);
}

#[test]
fn stresses_combine_by_each_rule() {
    let loads = "stresses: (bending: (max: 120, min: 0), torsion: (max: 80, min: 0))";
    for (rule, amplitude, mean) in
        [("VonMises", 91.6515, 91.6515), ("Tresca", 100.0, 100.0), ("PrincipalMean", 91.6515, 80.0)]
    {
        assert_steps(
            &solve(&format!("{STEEL}, {loads}, combination: {rule}")),
            &[("amplitude", amplitude), ("mean", mean)],
            1e-6,
        );
    }
    // √(50² − 50·100 + 100²) and √(50² + 50·100 + 100²).
    let biaxial = solve(&format!("{STEEL}, stresses: (axial: (max: 0, min: -100), transverse: (max: 200, min: 0))"));
    assert_steps(&biaxial, &[("amplitude", 86.6025), ("mean", 132.288)], 1e-5);
}

#[test]
fn blocks_use_up_life_by_miners_rule() {
    let blocks = "slope: 5, blocks: [(stress: (max: 400, min: -400), cycles: 6250), (stress: (max: 100, min: -100), cycles: 3750)]";
    let repeated = solve(&format!("{STEEL}, {blocks}"));
    assert_steps(
        &repeated,
        &[("block_life_1", 31_250.0), ("damage", 0.2), ("repetitions", 5.0), ("sequence_life", 5e4)],
        1e-9,
    );
    let then = |more: &str| solve(&format!("{STEEL}, {blocks}, stresses: (bending: (max: 250, min: -250)), {more}"));
    assert_steps(&then(""), &[("remaining_cycles", 0.8 * 327_680.0)], 1e-9);
    // A new part would reach this life, with the factor that is asked for.
    assert_eq!(then("target_life: 3e5, required_factor: 1").summary.verdict, Some(Verdict::Fails));
}

#[test]
fn each_way_to_enter_the_loads_carries_them_over() {
    let loads = "shape: Round(diameter: 20), bending: (max: 50, min: -50), torque: (max: 80, min: 0)";
    let Problem::Part(mut part) = document(&format!("Part({STEEL}, {loads})")).problem else { unreachable!() };
    for entry in LoadEntry::ALL.iter().rev() {
        part.restate_loads(*entry);
        // W = 785.398 mm³, and Wp is twice that.
        let expected = [("sigma_a", 63.662), ("tau_a", 25.4648), ("tau_m", 25.4648)];
        assert_steps(&Document::new(part.clone().into()).solve().unwrap(), &expected, 1e-4);
    }
}

#[test]
fn only_the_strengths_that_are_used_are_needed() {
    let no_ultimate = "material: (yield_strength: 400, endurance: 200), limit: Factors(), law: Soderberg";
    let solution = solve(&format!("{no_ultimate}, stresses: (axial: (max: 300, min: -200))"));
    assert_steps(&solution, &[("n", 1.0 / 1.375)], 1e-12);
    assert_eq!(solution.value("life_cycles"), None);
}

#[test]
fn the_verdict_is_against_the_required_factor() {
    let verdict = |required: f64| {
        solve(&format!("{STEEL}, stresses: (bending: (max: 100, min: -100)), required_factor: {required}"))
            .summary
            .verdict
    };
    assert_eq!([2.1, 2.0, 1.5].map(verdict), [Verdict::Fails, Verdict::Adequate, Verdict::Oversized].map(Some));
}

#[test]
fn bad_input_names_its_field() {
    let (stress, pull) = ("stresses: (axial: (max: 9, min: 0))", "axial: (max: 9, min: 0)");
    let geometry = "concentration: (axial: Geometry())";
    for (fields, field) in [
        (format!("material: (ultimate: 600), limit: Factors(), {stress}, law: Elliptic"), "material.yield_strength"),
        (format!("material: (endurance: 200), limit: Factors(), {stress}"), "material.ultimate"),
        (format!("material: (ultimate: 200), limit: Corrected(value: 190), {stress}"), "limit.value"),
        (STEEL.to_owned(), "bending"),
        (format!("{STEEL}, {pull}"), "shape"),
        (format!("{STEEL}, {pull}, {stress}"), "stresses"),
        (format!("{STEEL}, {stress}, combination: Shear"), "combination"),
        (format!("{STEEL}, {pull}, shape: Hollow(diameter: 9, bore: 9)"), "shape.bore"),
        (format!("{STEEL}, {pull}, shape: Round(diameter: 9), {geometry}"), "concentration.axial"),
        (
            format!(
                "{STEEL}, {pull}, shape: SteppedPlate(width: 9, large_width: 19, radius: 0.1, thickness: 1), {geometry}"
            ),
            "concentration.axial",
        ),
        (format!("{STEEL}, {stress}, concentration: (axial: Sensitivity(k_t: 2, q: 1.1))"), "concentration.axial.q"),
        (format!("{STEEL}, blocks: [(stress: (max: 700, min: 0), cycles: 1)]"), "blocks[0].stress"),
    ] {
        assert_eq!(document(&format!("Part({fields})")).solve().unwrap_err().place, Place::Field(field.into()));
    }
}

#[test]
fn the_halves_of_each_fit_meet_and_agree_with_known_cases() {
    let number = |value| Sheet::probe().var("", value, &NUMBER);
    let k_t = |fit: &EdgeFit, share, sharpness| fit.factor(number(share), number(sharpness)).value_as(&NUMBER);
    for fit in [&STEP_IN_TENSION, &STEP_IN_BENDING, &NOTCHES_IN_TENSION, &NOTCHES_IN_BENDING] {
        for share in [0.1, 0.3, 0.5, LARGEST_SHARE] {
            assert_close(k_t(fit, share, 2.0), k_t(fit, share, 2.000_001), 0.03);
        }
    }
    // Peterson's separate fits for semicircular notches that take 0.3 of the width.
    assert_close(k_t(&NOTCHES_IN_TENSION, 0.3, 1.0), 2.125, 0.01);
    assert_close(k_t(&NOTCHES_IN_BENDING, 0.3, 1.0), 1.716, 0.02);
    // Bhandari's readings of the charts, in his examples 5.3 and 5.1.
    assert_close(hole_in_tension(number(0.2)).value_as(&NUMBER), 2.51, 0.005);
    assert_close(hole_in_tension(number(0.5)).value_as(&NUMBER), 2.16, 0.005);
}

#[test]
fn loads_times_the_safety_factor_give_exactly_the_target_life() {
    let mut random = Random::new(13);
    for _ in 0..200 {
        let mut range = || Range::around(random.between(-30.0, 30.0), random.between(1.0, 60.0));
        let stresses = [range(), range(), range()];
        let Document { problem: Problem::Part(mut part), .. } = document(&format!(
            "Part({STEEL}, concentration: (bending: Given(k_f: 1.7), torsion: Given(k_f: 1.3)), target_life: 2e5)"
        )) else {
            unreachable!()
        };
        part.law = random.pick(&Law::ALL);
        part.notch_acts_on = Some(random.pick(&NotchActsOn::ALL[..3]));
        part.compressive_mean = Some(random.pick(CompressiveMean::ALL));
        let mut scaled_by = |n: f64| {
            let [bending, torsion, axial] = stresses.map(|range| Range::new(n * range.max, n * range.min));
            part.stresses = Some(GivenStresses { bending, torsion, axial, ..GivenStresses::default() });
            Document::new(part.clone().into()).solve().unwrap()
        };
        let n = scaled_by(1.0).value("n").unwrap();
        let at_the_limit = scaled_by(n);
        if !at_the_limit.has_notice("part.breaks") {
            assert_steps(&at_the_limit, &[("n", 1.0), ("life_cycles", 2e5)], 1e-7);
        }
    }
}
