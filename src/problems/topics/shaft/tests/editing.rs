use super::*;
use crate::problems::topics::shaft::editor::{Drag, Editor, Handle, NewItem, NewLoad, drag::move_handle};

#[test]
fn every_part_added_to_a_new_shaft_leaves_it_solvable() {
    use {NewItem::*, NewLoad::*};
    let mut shaft = shaft_of(reducer());
    Editor::new(&mut shaft).clear();
    // A lone torque is refused until a second takes it.
    for parts in [
        &[Segment, Keyway, Fit][..],
        &[Force, Couple].map(Load),
        &[SpurGear, Pulley].map(Load),
        &[HelicalGear, Torque].map(Load),
    ] {
        parts
            .iter()
            .for_each(|part| assert!(Editor::new(&mut shaft).add(*part, None).is_ok_and(|item| shaft.has(item))));
        assert_eq!(Document::new(shaft.clone().into()).solve().err(), None, "{parts:?}");
    }
}

#[test]
fn inserting_a_segment_carries_what_follows_and_removing_it_brings_that_back() {
    let original = shaft_of(reducer());
    let mut shaft = original.clone();
    let added = Editor::new(&mut shaft).add(NewItem::Segment, Some(Item::Segment(2))).unwrap();
    let length = shaft.segments[3].length;
    assert_eq!(
        (shaft.bearings, shaft.keyways[0].x, shaft.keyways[1].x),
        ([20.0, 280.0 + length], 105.0, 315.0 + length)
    );
    assert_eq!(shaft.faults(), []);
    Editor::new(&mut shaft).remove(added, &mut Overrides::new());
    assert_eq!(shaft, original);
}

#[test]
fn removing_a_load_keeps_entered_values_with_their_own_gears() {
    let mut overrides =
        Overrides::from([("radial_force_1".into(), 1.0), ("radial_force_2".into(), 2.0), ("beta".into(), 0.9)]);
    Editor::new(&mut shaft_of(example("shaft-4-countershaft"))).remove(Item::Load(0), &mut overrides);
    assert_eq!(overrides, Overrides::from([("radial_force_1".into(), 2.0), ("beta".into(), 0.9)]));
}

#[test]
fn drags_stop_at_the_ends_and_move_nothing_else() {
    let mut shaft = shaft_of(reducer());
    move_handle(&mut shaft, Item::Load(0), Handle::Whole, 999.0, 1.0);
    move_handle(&mut shaft, Item::Keyway(1), Handle::Whole, 999.0, 1.0);
    move_handle(&mut shaft, Item::Keyway(0), Handle::Start, 95.0, 1.0);
    move_handle(&mut shaft, Item::Segment(1), Handle::End, 999.0, 1.0);
    assert_eq!((shaft.loads[0].x(), shaft.keyways[1].x, shaft.keyways[0].length), (370.0, 325.0, 60.0));
    assert_eq!((shaft.segments[1].length, shaft.segments[2].length, shaft.length()), (139.0, 1.0, 370.0));
}

#[test]
fn a_wheel_carries_its_own_seats_and_keeps_them_off_the_steps() {
    let original = shaft_of(example("shaft-4-countershaft"));
    let (mut shaft, gear) = (original.clone(), Item::Load(0));
    Editor::new(&mut shaft).add(NewItem::Fit, Some(gear)).unwrap();
    let (drag, fit) = (Drag::begin(&shaft, gear, Handle::Whole), shaft.press_fits[0].x);
    // The 50 mm keyway stops at the step at 110, and the one at 190 is passed over and left.
    for (x, keyway) in [(80.0, 55.0), (105.0, 60.0), (115.0, 110.0), (225.0, 200.0), (75.0, 50.0)] {
        drag.move_to(&mut shaft, x, 1.0);
        assert_eq!((shaft.keyways[0].x, shaft.keyways[1].x), (keyway, 190.0));
        assert!(shaft.press_fits[0].stretch().holds(x, 0.0));
    }
    assert_eq!((&shaft.keyways, shaft.press_fits[0].x), (&original.keyways, fit));
    *shaft.loads[1].x_mut() = 80.0;
    // Now both wheels sit on the first keyway, so it stays.
    Drag::begin(&shaft, gear, Handle::Whole).move_to(&mut shaft, 70.0, 1.0);
    assert_eq!((shaft.keyways[0].x, shaft.press_fits[0].x), (50.0, fit));
}

#[test]
fn a_wheel_on_neither_keyway_nor_fit_is_told() {
    let mut document = example("shaft-4-countershaft");
    let is_told = |document: &Document| document.solve().unwrap().has_notice("shaft.loose_wheels");
    assert!(!is_told(&document));
    *inside(&mut document).loads[0].x_mut() = 140.0;
    assert!(is_told(&document));
    Editor::new(inside(&mut document)).add(NewItem::Fit, Some(Item::Load(0))).unwrap();
    assert!(!is_told(&document));
}
