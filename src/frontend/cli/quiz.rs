//! `fatiga quiz`.

use super::{
    Outcome, Output, flag, in_file,
    options::{PAPERS, UNITS, chosen, one_of},
    output_argument, path_argument, print,
};
use crate::{
    ground::{
        i18n::{Locale, Text, text},
        pause::Pausable,
    },
    platform::{File, system_paper, today, unpredictable_number},
    problems::topics::Kind,
    services::quiz::{
        bank::Bank,
        compose::{MOST_QUESTIONS, Recipe, USUAL_COUNT, fresh_exam_seed, fresh_seed, whole_number},
        exam::{Blueprint, Exam, MOST_VARIANTS, USUAL_VARIANTS},
        export::{
            self,
            paper::{self, Key},
        },
        grade::Scale,
        question::read_points,
    },
};
use clap::{Arg, ArgAction, ArgMatches, Command};
use std::{ops::RangeInclusive, process::ExitCode};

const EVERY_TOPIC: &str = "all";

pub fn arguments(locale: Locale) -> Command {
    let topics: Vec<&str> = Kind::ALL.iter().map(|topic| topic.id()).chain([EVERY_TOPIC]).collect();
    let topic_help = locale.plain(&text!("cli.quiz.topic", topics = topics.join(", ")));
    let number = |name: &'static str, value, help| {
        Arg::new(name).long(name).value_name(value).allow_hyphen_values(true).help(locale.word(help))
    };
    let output = |name, value, help| output_argument(name, value, locale.word(help));
    Command::new("quiz").about(locale.word("cli.quiz")).args([
        Arg::new("topic")
            .long("topic")
            .value_name("T")
            .value_parser(topics)
            .default_value(Kind::Section.id())
            .help(topic_help),
        number("count", "N", "cli.quiz.count"),
        number("seed", "S", "cli.quiz.seed"),
        path_argument("bank", locale.word("cli.quiz.bank")).long("bank").value_name("BANK.ron"),
        flag("json", locale.word("cli.quiz.json")),
        output("moodle", "OUT.xml", "cli.quiz.moodle").conflicts_with("json"),
        output("exam", "OUT.ron", "cli.quiz.exam").conflicts_with_all(["json", "moodle"]),
        number("variants", "N", "cli.quiz.variants").requires("exam"),
        output("student-copy", "COPY.ron", "cli.quiz.student_copy").requires("exam"),
        output("booklets", "OUT.pdf", "cli.quiz.booklets").requires("exam"),
        output("key", "OUT.pdf", "cli.quiz.key").requires("exam"),
        flag("working", locale.word("cli.quiz.working")).requires("key"),
        one_of("paper", &PAPERS, locale.word("report.cli.paper")).requires("exam"),
        one_of("units", &UNITS, locale.word("cli.quiz.units")),
        number("replace", "N", "cli.quiz.replace").action(ArgAction::Append),
        number("remove", "N", "cli.quiz.remove").action(ArgAction::Append),
        number("points", "N=POINTS", "cli.quiz.points").action(ArgAction::Append),
    ])
}

pub fn run(matches: &ArgMatches, locale: Locale) -> Outcome {
    let wanted = matches.get_one::<String>("topic").map_or(EVERY_TOPIC, String::as_str);
    let topics: Vec<Kind> =
        Kind::ALL.iter().copied().filter(|topic| [topic.id(), EVERY_TOPIC].contains(&wanted)).collect();
    let count = number(matches, "count", 1..=MOST_QUESTIONS as u64)?.map_or(USUAL_COUNT, |count| count as usize);
    let fresh = if matches.contains_id("exam") { fresh_exam_seed } else { fresh_seed };
    let seed = number(matches, "seed", 0..=u64::MAX)?.unwrap_or_else(|| fresh(unpredictable_number()));
    let bank = matches.get_one::<File>("bank").map(|file| Bank::open(file).map_err(in_file(file))).transpose()?;
    let units = chosen(matches, "units", &UNITS).unwrap_or_default();
    let recipe = edited(Recipe { bank, units, ..Recipe::on(&topics, count) }, seed, matches)?;
    if let Some(output) = matches.get_one::<Output>("exam") {
        let variants =
            number(matches, "variants", 1..=MOST_VARIANTS as u64)?.map_or(USUAL_VARIANTS, |count| count as usize);
        let title = output.0.stem();
        let exam = Blueprint { title, recipe, seed, variants, scale: Scale::default(), shows_result: true }
            .exam()
            .without_pauses()?;
        write_exam(&exam, matches, locale)?;
    } else if let Some(output) = matches.get_one::<Output>("moodle") {
        output.write(export::moodle::quiz(&recipe.questions(seed)?, locale).without_pauses().as_bytes(), locale)?;
    } else if matches.get_flag("json") {
        print(&format!("{}\n", export::json::quiz(&recipe.questions(seed)?, seed, locale)))?;
    } else {
        print(&export::text::quiz(&recipe.questions(seed)?, seed, locale))?;
    }
    Ok(ExitCode::SUCCESS)
}

/// Questions are named by their numbers before any is removed.
fn edited(recipe: Recipe, seed: u64, matches: &ArgMatches) -> Result<Recipe, Text> {
    let mut plan = recipe.plan(seed)?;
    let count = plan.len() as u64;
    let typed = |name: &str| matches.get_many::<String>(name).into_iter().flatten();
    let place = |name: &str, typed: &str| read_number(name, typed, 1..=count).map(|number| number as usize - 1);
    for number in typed("replace") {
        let index = place("replace", number)?;
        plan[index] = recipe.replacement(&plan, &plan[index]);
    }
    for pair in typed("points") {
        let (number, points) =
            pair.split_once('=').ok_or_else(|| refusal("points", pair, text!("cli.quiz.points.form")))?;
        plan[place("points", number)?].points =
            Some(read_points(points).map_err(|reason| refusal("points", pair, reason))?);
    }
    let removed: Vec<usize> = typed("remove").map(|number| place("remove", number)).collect::<Result<_, _>>()?;
    let kept = plan.into_iter().enumerate().filter(|(index, _)| !removed.contains(index)).map(|(_, slot)| slot);
    Ok(Recipe { chosen: Some(kept.collect()), ..recipe })
}

/// The exam, and whichever of its students' copy, its booklets and its key are asked for.
fn write_exam(exam: &Exam, matches: &ArgMatches, locale: Locale) -> Result<(), Text> {
    let size = chosen(matches, "paper", &PAPERS).unwrap_or_else(system_paper);
    let key = if matches.get_flag("working") { Key::WithWorking } else { Key::Answers };
    type Maker<'a> = &'a dyn Fn() -> Result<Vec<u8>, Text>;
    let makers: [(&str, Maker); 4] = [
        ("exam", &|| Ok(exam.to_ron().without_pauses().into_bytes())),
        ("student-copy", &|| Ok(exam.student_copy().without_pauses().into_bytes())),
        ("booklets", &|| paper::exam(exam, size, today(), locale).without_pauses()),
        ("key", &|| paper::key(exam, key, size, today(), locale).without_pauses()),
    ];
    let mut written: Vec<&File> = Vec::new();
    for (output, make) in makers.into_iter().filter_map(|(name, make)| Some((matches.get_one::<Output>(name)?, make))) {
        // Otherwise the key could take the place of the booklets, and be handed out.
        if written.iter().any(|earlier| earlier.is_same_as(&output.0)) {
            return Err(output.0.about(text!("cli.quiz.same_file")));
        }
        output.write(&make()?, locale)?;
        written.push(&output.0);
    }
    Ok(())
}

fn number(matches: &ArgMatches, name: &str, valid: RangeInclusive<u64>) -> Result<Option<u64>, Text> {
    matches.get_one::<String>(name).map(|typed| read_number(name, typed, valid)).transpose()
}

fn read_number(name: &str, typed: &str, valid: RangeInclusive<u64>) -> Result<u64, Text> {
    whole_number(typed, valid).map_err(|reason| refusal(name, typed, reason))
}

fn refusal(name: &str, typed: &str, reason: Text) -> Text {
    text!("cli.quiz.bad_number", value = Text::plain(typed), argument = format!("--{name}"), reason = reason)
}
