//! The results: verdict, key values, advice and notices. Clicking a value goes to its step.

use super::{STALE_OPACITY, gauge, is_stale};
use crate::{
    gui::{
        commands::Command,
        context::{Context, Request},
        theme,
        widgets::{self, Width},
        workspace::Workspace,
    },
    i18n::{Text, text},
    scene::{Font, Paint},
    typeset,
    units::Digits,
    worksheet::{Outcome, Quantity, Severity, Solution, Step, Tone},
};
use egui::{
    Align, Align2, CursorIcon, Frame, Layout, Margin, Panel, Rect, Role, ScrollArea, Sense, Ui, WidgetInfo, pos2, vec2,
};

pub fn docked(ui: &mut Ui, cx: &mut Context, workspace: &mut Workspace) {
    let frame = Frame::new().inner_margin(Margin { left: 14, right: 14, top: 6, bottom: 12 });
    Panel::bottom("actions")
        .frame(frame)
        .resizable(false)
        .show_separator_line(false)
        .show(ui, |ui| actions(ui, cx, workspace));
    ScrollArea::vertical().id_salt(workspace.id).auto_shrink(false).show(ui, |ui| {
        Frame::new().inner_margin(Margin::symmetric(14, 8)).show(ui, |ui| {
            header(ui, cx, workspace);
            body(ui, cx, workspace);
        });
    });
}

pub fn floating(ui: &mut Ui, cx: &mut Context, workspace: &mut Workspace, width: f32) {
    let screen = ui.ctx().content_rect();
    let window = egui::Window::new(cx.word("results.title"))
        .id(egui::Id::unique("floating_results"))
        .title_bar(false)
        .resizable(false);
    window.default_pos(screen.right_top() + vec2(-width - 30.0, 110.0)).show(ui.ctx(), |ui| {
        ui.set_width(width - 28.0);
        header(ui, cx, workspace);
        let height = (screen.height() - 300.0).max(160.0);
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| body(ui, cx, workspace));
        actions(ui, cx, workspace);
    });
}

fn header(ui: &mut Ui, cx: &mut Context, workspace: &Workspace) {
    ui.horizontal(|ui| {
        widgets::label(ui, cx, &text!("results.title"), theme::STRONG);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            let (glyph, name) = if cx.settings.floating_results {
                ("⇥", text!("results.dock"))
            } else {
                ("↗", text!("results.float"))
            };
            if widgets::icon_button(ui, cx, glyph, &name).clicked() {
                cx.request(Request::Command(Command::FloatResults));
            }
            let label = if workspace.view.pinned.is_some() { text!("results.unpin") } else { text!("results.pin") };
            if widgets::explained(widgets::link(ui, cx, &label), cx, || Some(text!("results.pin.why"))).clicked() {
                cx.request(Request::Command(Command::Pin));
            }
        });
    });
}

fn actions(ui: &mut Ui, cx: &mut Context, workspace: &Workspace) {
    ui.add_enabled_ui(!is_stale(cx, workspace), |ui| {
        ui.spacing_mut().item_spacing.y = 6.0;
        if widgets::wide_button(ui, cx, &Command::Report.label()).clicked() {
            cx.request(Request::Command(Command::Report));
        }
        if widgets::primary_button(ui, cx, &Command::Evaluate.label(), Width::Full).clicked() {
            cx.request(Request::Command(Command::Evaluate));
        }
    });
}

/// Takes the verdict's place while the results do not belong to the inputs.
fn why_stale(workspace: &Workspace) -> Outcome {
    let title = if workspace.solver.solution.is_some() { text!("results.stale") } else { text!("results.none") };
    match workspace.solver.errors.first() {
        _ if workspace.solver.is_busy() => {
            Outcome { tone: Tone::Neutral, title: text!("results.busy"), detail: Text::EMPTY }
        }
        Some(error) => {
            Outcome { tone: Tone::Caution, title, detail: crate::form::describe(error, &workspace.document.problem) }
        }
        None => Outcome { tone: Tone::Caution, title, detail: text!("results.unreadable") },
    }
}

fn body(ui: &mut Ui, cx: &mut Context, workspace: &mut Workspace) {
    let (solution, pinned) = (workspace.solver.solution.clone(), workspace.view.pinned.clone());
    let is_stale = is_stale(cx, workspace);
    let outcome = if is_stale {
        Some(why_stale(workspace))
    } else {
        solution.as_ref().and_then(|solution| solution.summary.outcome.clone())
    };
    outcome.iter().for_each(|outcome| gauge::banner(ui, cx, outcome));
    if !workspace.document.overrides.is_empty() && widgets::link(ui, cx, &Command::RestoreOverrides.label()).clicked() {
        cx.request(Request::Command(Command::RestoreOverrides));
    }
    let Some(solution) = solution else { return };
    ui.scope(|ui| {
        ui.multiply_opacity(if is_stale { STALE_OPACITY } else { 1.0 });
        let values = Values { solution: &solution, pinned: pinned.as_deref() };
        let mut clicked = values.headline(ui, cx);
        if let Some(shown) = solution.summary.gauge {
            gauge::show(ui, cx, shown, values.pinned.and_then(|pinned| pinned.summary.gauge));
        }
        ui.separator();
        for step in values.steps(&solution.summary.details) {
            clicked = clicked.or(values.detail(ui, cx, step).then_some(step));
        }
        if let Some(step) = clicked {
            workspace.view.go_to_step(&step.id());
        }
        // A reason for doubt comes before anything that invites acting on the result.
        notices(ui, cx, &solution, Severity::Warning);
        advice(ui, cx, workspace, is_stale);
        notices(ui, cx, &solution, Severity::Information);
    });
}

struct Values<'a> {
    solution: &'a Solution,
    pinned: Option<&'a Solution>,
}

impl<'a> Values<'a> {
    fn steps(&self, quantities: &[&Quantity]) -> Vec<&'a Step> {
        quantities.iter().filter_map(|quantity| self.solution.step(quantity.id)).collect()
    }

    fn earlier(&self, step: &Step) -> Option<f64> {
        self.pinned?.value(&step.id())
    }

    fn clickable(ui: &mut Ui, cx: &Context, step: &Step, rect: Rect, digits: Digits) -> bool {
        let response =
            ui.interact(rect, ui.scope_id().with((step.quantity.id, digits == Digits::Exactly(3))), Sense::click());
        let spoken = Text::equals(step.var.symbol, Text::from(step.var).with_digits(digits));
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, cx.locale().plain(&spoken)));
        if response.hovered() {
            ui.painter().rect_filled(rect.expand2(vec2(4.0, 0.0)), theme::RADIUS, ui.visuals().widgets.hovered.bg_fill);
        }
        widgets::show_focus(ui, &response, 0.0);
        let hint = || Some(text!("results.go_to_step", name = step.quantity.name()));
        widgets::explained(response.on_hover_cursor(CursorIcon::PointingHand), cx, hint).clicked()
    }

    fn headline(&self, ui: &mut Ui, cx: &Context) -> Option<&'a Step> {
        const DIGITS: Digits = Digits::Exactly(3);
        let steps = self.steps(&self.solution.summary.headline);
        let row = ui.allocate_space(vec2(ui.available_width(), if self.pinned.is_some() { 76.0 } else { 60.0 })).1;
        let width = row.width() / steps.len().max(1) as f32;
        let amount = |step: &Step, value: f64| Text::amount(value, step.quantity.dimension).with_digits(DIGITS);
        let large = Font::new(28.0, Paint::Text);
        let widest = steps
            .iter()
            .map(|step| typeset::width(&cx.locale().rich(&amount(step, step.value())), large.bold()))
            .fold(1.0, f32::max);
        let large = Font { size: (28.0 * (width - 10.0) / widest).floor().min(28.0), ..large };
        let mut clicked = None;
        for (index, step) in steps.iter().enumerate() {
            let rect = Rect::from_min_size(row.min + vec2(index as f32 * width, 2.0), vec2(width, row.height() - 2.0));
            clicked = clicked.or(Self::clickable(ui, cx, step, rect.shrink2(vec2(4.0, 0.0)), DIGITS).then_some(*step));
            let line = |text: &Text, font, drop: f32| {
                widgets::paint_line(ui, cx, text, font, rect.center_top() + vec2(0.0, drop), Align2::CENTER_CENTER)
            };
            let name = match step.quantity.dimension.shown(cx.settings.units).symbol {
                "" => step.var.symbol.into(),
                unit => Text::Joined(vec![step.var.symbol.into(), Text::plain(format!(" ({unit})"))]),
            };
            line(&name, theme::MUTED, 12.0);
            line(&amount(step, step.value()), if index + 1 == steps.len() { large.bold() } else { large }, 39.0);
            if let Some(earlier) = self.earlier(step) {
                line(&text!("results.was", value = amount(step, earlier)), theme::SMALL, 64.0);
            }
        }
        clicked
    }

    /// Returns whether it was clicked.
    fn detail(&self, ui: &mut Ui, cx: &Context, step: &Step) -> bool {
        const DIGITS: Digits = Digits::Exactly(4);
        let locale = cx.locale();
        let (value, symbol) = (Text::from(step.var).with_digits(DIGITS), Text::from(step.var.symbol));
        let value_width = typeset::width(&locale.rich(&value), theme::BODY).max(42.0) + 10.0;
        let room = ui.available_width() - value_width - typeset::width(&locale.rich(&symbol), theme::MUTED) - 6.0;
        let name = locale.rich(&step.quantity.name());
        let font = if typeset::width(&name, theme::BODY) <= room { theme::BODY } else { theme::BODY.scaled(0.9) };
        let name = typeset::paragraph(&name, font, room.max(60.0), typeset::Align::Left);
        let earlier = self.earlier(step).filter(|earlier| *earlier != step.value());
        let height = name.size.y.max(21.0);
        let row = ui.allocate_space(vec2(ui.available_width(), height + earlier.map_or(0.0, |_| 12.0))).1;
        let clicked = Self::clickable(ui, cx, step, row, DIGITS);
        let middle = row.top() + height / 2.0;
        widgets::paint_scene(ui, &name.scene, vec2(row.left(), middle - name.size.y / 2.0));
        widgets::paint_line(
            ui,
            cx,
            &symbol,
            theme::MUTED,
            pos2(row.right() - value_width, middle),
            Align2::RIGHT_CENTER,
        );
        let paint = if step.replaced.is_some() { Paint::Role(crate::figure::Role::Working) } else { theme::ACCENT };
        widgets::paint_line(
            ui,
            cx,
            &value,
            Font { paint, ..theme::BODY },
            pos2(row.right(), middle),
            Align2::RIGHT_CENTER,
        );
        if let Some(earlier) = earlier {
            let earlier =
                text!("results.was", value = Text::amount(earlier, step.quantity.dimension).with_digits(DIGITS));
            widgets::paint_line(
                ui,
                cx,
                &earlier,
                theme::SMALL,
                row.right_bottom() + vec2(0.0, 2.0),
                Align2::RIGHT_BOTTOM,
            );
        }
        clicked
    }
}

fn advice(ui: &mut Ui, cx: &mut Context, workspace: &mut Workspace, is_stale: bool) {
    let Some(advice) = &workspace.solver.advice else { return };
    ui.separator();
    widgets::paragraph(ui, cx, &advice.heading, theme::STRONG);
    for (index, line) in advice.lines.iter().enumerate() {
        widgets::paragraph(ui, cx, line, if index == 0 { theme::BODY } else { theme::SMALL });
    }
    ui.add_enabled_ui(!is_stale && workspace.solver.advice_is_fresh, |ui| {
        for offer in &advice.offers {
            if widgets::wide_button(ui, cx, &offer.label).clicked() {
                let document = &mut workspace.document;
                if offer.document.problem.kind() == document.problem.kind() {
                    (document.problem, document.overrides) =
                        (offer.document.problem.clone(), offer.document.overrides.clone());
                } else {
                    cx.open_on_top(offer.document.clone());
                }
            }
            if let Some(detail) = &offer.detail {
                widgets::paragraph(ui, cx, detail, theme::SMALL);
            }
        }
    });
}

fn notices(ui: &mut Ui, cx: &Context, solution: &Solution, severity: Severity) {
    for (index, notice) in solution.notices.iter().filter(|notice| notice.severity == severity).enumerate() {
        if index == 0 {
            ui.separator();
            let (heading, paint) = match severity {
                Severity::Warning => (text!("results.warnings"), Paint::Tone(Tone::Caution)),
                Severity::Information => (text!("results.notes"), Paint::Text),
            };
            widgets::label(ui, cx, &heading, Font { paint, ..theme::STRONG });
        }
        let paint = if severity == Severity::Warning { Paint::Text } else { Paint::Muted };
        widgets::paragraph(ui, cx, &notice.text, Font { paint, ..theme::SMALL });
    }
}
