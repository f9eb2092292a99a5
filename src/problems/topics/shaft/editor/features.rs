//! Keyways, grooves, holes, splines, fits, reliefs and bores of usual proportions, placed where there is room for them.

use super::{Editor, NewFeature};
use crate::{
    ground::i18n::{Text, text},
    problems::{
        notch::{SplineKind, retaining_ring::StandardGroove},
        topics::shaft::{Feature, Fit, FitKind, Item, Keyway, Stretch, input::without_noise},
    },
};

impl Editor<'_> {
    /// The longest free stretch of the selected item's segment.
    fn place_for_cut(&self, beside: Option<Item>) -> Stretch {
        let (shaft, profile) = (&*self.shaft, self.shaft.profile());
        let around = beside.map(|item| shaft.stretch_of(item).middle());
        let segment = around.and_then(|x| profile.segment_at(x)).map(|index| profile.stretch(index));
        let room = segment.unwrap_or(Stretch { from: 0.0, to: profile.length() });
        let splines = shaft.features.iter().map(|feature| feature.stretch());
        let taken: Vec<Stretch> = shaft.keyways.iter().map(Keyway::stretch).chain(splines).collect();
        let is_free =
            |gap: &Stretch| room.holds(gap.middle(), 0.0) && !taken.iter().any(|it| it.holds(gap.middle(), 0.0));
        self.gaps().into_iter().filter(is_free).max_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or(room)
    }

    /// `diameters` long if there is room, around the middle of `place` and within the segment there.
    fn stretch_around(&self, place: Stretch, diameters: f64) -> (f64, f64) {
        let x = if place.length() > 0.0 { self.shaft.round_size(place.middle(), 3) } else { place.from };
        let room = self.shaft.stretch_of(Item::Segment(self.shaft.profile().segment_at(x).unwrap_or(0)));
        let length = self.shaft.round_size((diameters * self.shaft.diameter_at(x)).min(0.8 * room.length()), 2);
        (without_noise((x - length / 2.0).min(room.to - length).max(room.from)), length)
    }

    /// A keyway, a spline or a fit goes under the selected bearing or load, or anywhere on the selected segment.
    fn place_for_hub(&self, beside: Option<Item>) -> Stretch {
        match beside {
            Some(item @ (Item::Segment(_) | Item::Bearing(_) | Item::Load(_))) => self.shaft.stretch_of(item),
            _ => self.place_for_cut(None),
        }
    }

    pub(super) fn add_keyway(&mut self, beside: Option<Item>) -> Item {
        let (x, length) = self.stretch_around(self.place_for_hub(beside), 1.2);
        self.shaft.keyways.push(Keyway::new(x, length));
        Item::Keyway(self.shaft.keyways.len() - 1)
    }

    pub(super) fn add_fit(&mut self, kind: FitKind, beside: Option<Item>) -> Item {
        let (x, length) = self.stretch_around(self.place_for_hub(beside), 0.6);
        let mut fit = Fit { x, length, ..Fit::default() };
        fit.set_kind(kind);
        self.shaft.press_fits.push(fit);
        Item::Fit(self.shaft.press_fits.len() - 1)
    }

    pub(super) fn add_feature(&mut self, kind: NewFeature, beside: Option<Item>) -> Item {
        let place = if kind == NewFeature::Spline { self.place_for_hub(beside) } else { self.place_for_cut(beside) };
        let x = self.shaft.round_size(place.middle(), 3);
        let d = self.shaft.diameter_at(x);
        let share = |parts: f64| self.shaft.round_size(d / parts, 1);
        let feature = match kind {
            NewFeature::Spline => {
                let (x, length) = self.stretch_around(place, 1.2);
                Feature::Spline { x, length, depth: share(20.0), kind: SplineKind::default() }
            }
            NewFeature::CrossHole => Feature::CrossHole { x, diameter: share(6.0) },
            NewFeature::RingGroove if StandardGroove::for_shaft(d).is_some() => {
                Feature::RingGroove { x, depth: None, width: None, radius: None }
            }
            NewFeature::RingGroove => Feature::RingGroove {
                x,
                depth: Some(share(35.0)),
                width: Some(share(22.0)),
                radius: Some(share(220.0)),
            },
            NewFeature::Groove => Feature::Groove { x, depth: share(20.0), radius: share(20.0) },
        };
        self.shaft.features.push(feature);
        Item::Feature(self.shaft.features.len() - 1)
    }

    /// At the step without one that is nearest to the selected item, or to the left end.
    pub(super) fn add_relief(&mut self, beside: Option<Item>) -> Result<Item, Text> {
        let (shaft, profile) = (&*self.shaft, self.shaft.profile());
        let x = beside.map_or(0.0, |item| shaft.stretch_of(item).middle());
        let distance = |index: &usize| (profile.stretch(*index).from - x).abs();
        let steps =
            (0..shaft.segments.len()).filter(|index| shaft.steps_at(*index) && shaft.segments[*index].relief.is_none());
        let index = steps.min_by(|a, b| distance(a).total_cmp(&distance(b))).ok_or(text!("shaft.editor.no_step"))?;
        self.shaft.segments[index].relief = Some(self.shaft.round_size(self.shaft.segments[index].diameter / 130.0, 1));
        Ok(Item::Segment(index))
    }

    /// Right through the shaft. One that has such a bore already gets a wider one in the selected segment.
    pub(super) fn add_bore(&mut self, beside: Option<Item>) -> Item {
        let index = if let Some(Item::Segment(index)) = beside { index } else { 0 };
        let thinnest = self.shaft.segments.iter().map(|segment| segment.diameter).fold(f64::INFINITY, f64::min);
        match self.shaft.bore_of(index) {
            0.0 if self.shaft.bore.is_none() => self.shaft.bore = Some(self.shaft.round_size(0.4 * thinnest, 2)),
            present => {
                self.shaft.segments[index].bore = Some(self.shaft.round_size((1.2 * present).max(0.4 * thinnest), 2))
            }
        }
        Item::Segment(index)
    }
}
