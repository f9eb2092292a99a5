//! The fields of the selected item, at the top of the inputs.

use super::Faults;
use crate::{
    form::Form,
    gui::{context::Context, form::Panel},
    i18n::{Text, text},
    topics::shaft::{Item, Part, Shaft},
    worksheet::Overrides,
};
use egui::{Ui, UiBuilder};

const TITLE: &str = "shaft.editor.item";

pub(super) fn show(
    ui: &mut Ui,
    cx: &mut Context,
    shaft: &mut Shaft,
    overrides: &mut Overrides,
    selected: &mut Option<Item>,
    faults: &Faults,
) {
    // Its rows come and go, which must not renumber the widgets below it.
    ui.scope_builder(UiBuilder::new().id_salt(TITLE), |ui| {
        let form: &mut dyn Form = &mut Panel::new(ui, cx, None, &faults.0);
        let items: Vec<Item> = shaft.items().collect();
        let names: Vec<Text> = items.iter().map(|item| shaft.name_of(*item)).collect();
        form.group(TITLE);
        if let Some(picked) = form.pick(TITLE, &names, items.iter().position(|item| Some(*item) == *selected)) {
            *selected = Some(items[picked]);
        }
        let Some(item) = *selected else { return form.note(text!("shaft.editor.hint")) };
        shaft.walk_item(item, form);
        if let Item::Load(index) = item
            && shaft.is_unbalanced()
            && shaft.balancing_torque(index).is_some()
            && form.button("shaft.editor.balance")
        {
            shaft.balance_with(index);
        }
        if shaft.is_unrated_seat(item) && form.button("shaft.editor.fit_here") {
            *selected = shaft.add(Part::Fit, Some(item)).ok();
        }
        if shaft.can_remove(item) && form.button("shaft.editor.remove") {
            shaft.remove(item, overrides);
            *selected = None;
        }
    });
}
