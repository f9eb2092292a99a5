//! Seeded, aimless use of the whole window. `FATIGA_MONKEY=<first seed>..<end>` runs other and more seeds.

use super::*;
use crate::{
    frontend::gui::{commands::Command, context::Request},
    ground::random::Random,
    problems::topics::Kind,
    services::lessons::Course,
    testing::all_examples,
};
use egui::{Event, pos2, vec2};

const ACTIONS: usize = 45;
const TYPED: [&str; 14] =
    ["0", "-1", "1,5", "37", "2e5", "1e-9", "1e15", "1e400", "abc", "3 kN", "", "30.000", "<&$\\{}_", "0.001"];
const KEYS: [Key; 12] = [
    Key::Tab,
    Key::Enter,
    Key::Escape,
    Key::Space,
    Key::ArrowUp,
    Key::ArrowDown,
    Key::ArrowRight,
    Key::F1,
    Key::F4,
    Key::F5,
    Key::F6,
    Key::F9,
];

/// Where a seed starts. Aimless use from a topic seldom gets as far as the other screens.
#[derive(Clone, Copy)]
enum Start {
    Topic(Kind),
    /// Any example, with this command given.
    Example(Command),
    AnyLesson,
}

fn starts() -> Vec<Start> {
    let screens = [Command::Find, Command::CheckWorking, Command::MakeQuestion, Command::Evaluate];
    let topics = Kind::ALL.iter().copied().map(Start::Topic);
    topics.chain(screens.map(Start::Example)).chain([Start::AnyLesson]).collect()
}

fn begin(window: &mut Window, start: Start, random: &mut Random) {
    let app = window.harness.state_mut();
    match start {
        Start::Topic(kind) => app.documents.turn_to(kind, app.cx.language),
        Start::Example(_) => app.cx.request(Request::Example(random.pick(&all_examples().collect::<Vec<_>>()))),
        Start::AnyLesson => {
            let pages: Vec<_> = Course::built_in().pages().collect();
            app.cx.request(Request::Lesson(random.pick(&pages).id.clone()));
        }
    }
    window.harness.run_steps(3);
    if let Start::Example(command) = start {
        window.harness.state_mut().cx.request(Request::Command(command));
        window.harness.run_steps(2);
    }
}

fn act(window: &mut Window, random: &mut Random, size: [f32; 2]) {
    let harness = &window.harness;
    let is_control = |node: &Node| {
        use Role::*;
        matches!(node.accesskit_node().role(), Button | Tab | ComboBox | CheckBox | RadioButton | Image)
    };
    let is_field = |node: &Node| matches!(node.accesskit_node().role(), Role::TextInput | Role::MultilineTextInput);
    let mut any = |wanted: &dyn Fn(&Node) -> bool| {
        let nodes: Vec<Node> = harness.root().children_recursive().filter(|node| wanted(node)).collect();
        (!nodes.is_empty()).then(|| random.pick(&nodes))
    };
    let (control, field) = (any(&is_control), any(&is_field));
    match random.below(10) {
        0..=3 => control.iter().for_each(Node::click),
        4..=6 => {
            field.iter().for_each(Node::focus);
            harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
            harness.event(Event::Text(random.pick(&TYPED).to_owned()));
        }
        7 => harness.key_press(random.pick(&KEYS)),
        8 => harness.key_press_modifiers(Modifiers::COMMAND, random.pick(&[Key::Z, Key::Y, Key::N])),
        _ => {
            let [x, y] = size.map(|side| random.between(0.0, side.into()) as f32);
            harness.drag_at(pos2(x, y));
            harness.hover_at(pos2(x, y) + vec2(random.between(-300.0, 300.0) as f32, 40.0));
            harness.drop_at(pos2(x, y));
        }
    }
    window.harness.run_steps(2);
    // It must not write files wherever the dialog happens to start.
    if window.harness.state().cx.files.is_asking() {
        window.harness.state_mut().cx.files = Default::default();
    }
}

#[test]
fn no_use_of_the_window_panics_or_leaves_a_document_that_cannot_be_saved() {
    let asked = std::env::var("FATIGA_MONKEY").ok();
    let asked = asked
        .as_deref()
        .and_then(|seeds| seeds.split_once(".."))
        .map(|(from, to)| from.parse().unwrap()..to.parse().unwrap());
    let starts = starts();
    for seed in asked.unwrap_or(0..starts.len()) {
        let mut random = Random::new(seed as u64);
        let (language, size) = (random.pick(&Language::ALL), random.pick(&[[1366.0, 768.0], [1024.0, 700.0]]));
        let mut window = Window::with(Store::default(), language, size);
        begin(&mut window, starts[seed % starts.len()], &mut random);
        println!("seed {seed}");
        for _ in 0..ACTIONS {
            act(&mut window, &mut random, size);
            let document = window.document();
            assert_eq!(Document::parse(&document.to_ron()).as_ref(), Ok(document));
            assert_eq!(window.labels().iter().find(|label| label.contains("NaN")), None);
        }
    }
}
