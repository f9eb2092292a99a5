//! The row of tabs under the menus: the lessons, the main topics in sight, the others in a list, and the quiz at the right.

use super::{
    app::{App, Screen},
    commands::Command,
    context::Request,
    theme, widgets,
    workspace::Workspace,
};
use crate::{
    ground::i18n::{Text, text},
    problems::topics::Kind,
};
use egui::{Align, Button, Layout, Popup, Response, Ui, vec2};

/// Those that always have a tab. Any other has one only while it is in front.
const MAIN_TOPICS: [Kind; 3] = [Kind::Section, Kind::Shaft, Kind::Part];

pub fn show(ui: &mut Ui, app: &mut App) {
    let (main, others): (Vec<Kind>, Vec<Kind>) = Kind::ALL.iter().partition(|kind| MAIN_TOPICS.contains(kind));
    tab(ui, app, Command::Learn, app.screen == Screen::Lessons, text!("lessons.tab.why"));
    main.into_iter().for_each(|kind| topic_tab(ui, app, kind));
    more_topics(ui, app, &others);
    if let Some(kind) = others.into_iter().find(|kind| is_in_front(app, *kind)) {
        topic_tab(ui, app, kind);
    }
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        tab(ui, app, Command::Quiz, app.screen == Screen::Quiz, text!("command.quiz.why"));
        if app.screen == Screen::Problem {
            app.lessons.offer(ui, &mut app.cx);
        }
    });
}

fn is_in_front(app: &App, kind: Kind) -> bool {
    app.screen == Screen::Problem && app.documents.topic() == kind
}

fn is_unsaved(app: &App, kind: Kind) -> bool {
    app.documents.stack(kind).iter().any(Workspace::is_unsaved)
}

fn tab(ui: &mut Ui, app: &mut App, command: Command, is_front: bool, hint: Text) -> Response {
    let response = widgets::underlined_tab(ui, &app.cx, &command.label(), is_front);
    let response = widgets::explained(response, &app.cx, || Some(hint));
    if response.clicked() {
        app.cx.request(Request::Command(command));
    }
    response
}

fn topic_tab(ui: &mut Ui, app: &mut App, kind: Kind) {
    let response = tab(ui, app, Command::Topic(kind), is_in_front(app, kind), kind.title());
    if is_unsaved(app, kind) {
        mark_unsaved(ui, &response);
    }
}

fn mark_unsaved(ui: &Ui, tab: &Response) {
    ui.painter().circle_filled(tab.rect.right_center() + vec2(-5.0, -7.0), 2.5, theme::colour(ui, theme::ACCENT));
}

fn more_topics(ui: &mut Ui, app: &mut App, kinds: &[Kind]) {
    let name = text!("navigation.more_topics");
    let response = widgets::underlined_tab(ui, &app.cx, &widgets::with_arrow(name.clone()), false);
    widgets::name_for_readers(&response, &app.cx.locale().plain(&name));
    if kinds.iter().any(|kind| is_unsaved(app, *kind) && !is_in_front(app, *kind)) {
        mark_unsaved(ui, &response);
    }
    Popup::menu(&response).show(|ui| {
        ui.spacing_mut().button_padding.x = 10.0;
        for &kind in kinds {
            let (command, locale) = (Command::Topic(kind), app.cx.locale());
            let name = locale.plain(&kind.name());
            let button = Button::selectable(is_in_front(app, kind), name.clone())
                .shortcut_text(command.shortcut_name().unwrap_or_default());
            let entry = ui.add(button);
            widgets::name_for_readers(&entry, &name);
            if is_unsaved(app, kind) {
                mark_unsaved(ui, &entry);
            }
            if widgets::explained(entry, &app.cx, || Some(kind.title())).clicked() {
                app.cx.request(Request::Command(command));
                ui.close();
            }
        }
    });
}
