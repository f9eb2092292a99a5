//! `fatiga report`.

use super::{
    Outcome, Output, flag, in_file,
    options::{PAPERS, UNITS, chosen, one_of},
    output_argument, path_argument,
};
use crate::{
    ground::i18n::{Locale, text},
    platform::{File, run_both, system_paper, today},
    problems::document::Document,
    services::{
        export::{
            latex,
            report::{Contents, Report, TitleBlock},
        },
        stress_field,
    },
};
use clap::{Arg, ArgMatches, Command};
use std::process::ExitCode;

pub fn arguments(locale: Locale) -> Command {
    let flag = |name, help| flag(name, locale.word(help));
    Command::new("report").about(locale.word("report.cli")).args([
        path_argument("FILE", locale.word("report.cli.file")).required(true),
        output_argument("output", "OUT.pdf", locale.word("report.cli.output")).short('o').required(true),
        Arg::new("author").long("author").value_name("NAME").help(locale.word("report.cli.author")),
        Arg::new("checker").long("checker").value_name("NAME").help(locale.word("report.cli.checker")),
        Arg::new("drawing").long("drawing").value_name("NUMBER").help(locale.word("report.cli.drawing")),
        flag("short", "report.cli.short").conflicts_with("full"),
        flag("full", "report.cli.full"),
        flag("other-methods", "report.cli.other_methods"),
        flag("field", "field.in_report"),
        one_of("paper", &PAPERS, locale.word("report.cli.paper")),
        one_of("units", &UNITS, locale.word("report.cli.units")),
    ])
}

pub fn run(matches: &ArgMatches, locale: Locale) -> Outcome {
    let input = &matches.get_one::<File>("FILE").cloned().unwrap_or_default();
    let output = matches.get_one::<Output>("output").cloned().unwrap_or_default();
    let document = &Document::open(input).map_err(in_file(input))?;
    let mut solution = document.solve_in_parallel(run_both).map_err(in_file(input))?;
    if matches.get_flag("field") {
        solution = stress_field::added_to(solution, document).map_err(in_file(input))?;
    }
    let solution = &solution;
    if output.0.has_extension("ron") {
        return Err(output.0.about(text!("report.cli.over_document")));
    }
    let locale = Locale { units: chosen(matches, "units", &UNITS).unwrap_or(locale.units), ..locale };
    let contents = if output.0.has_extension("tex") {
        latex::worked_solution(&document.heading(), solution, locale).into_bytes()
    } else {
        let [drawing_number, author, checker] =
            ["drawing", "author", "checker"].map(|name| matches.get_one::<String>(name).cloned().unwrap_or_default());
        let (title_block, usual) =
            (&TitleBlock { drawing_number, author, checker }, Contents::usual(document.problem.kind()));
        let contents = Contents {
            full_working: matches.get_flag("full") || (usual.full_working && !matches.get_flag("short")),
            other_methods: matches.get_flag("other-methods"),
        };
        let paper = chosen(matches, "paper", &PAPERS).unwrap_or_else(system_paper);
        Report { document, solution, title_block, contents, date: today(), paper, locale }.pdf()?
    };
    output.write(&contents, locale)?;
    Ok(ExitCode::SUCCESS)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{ground::i18n::Language, testing::example};
    use std::{fs, path::Path};

    /// Runs the command on an example saved in `folder`, and gives any message in English.
    fn report(folder: &Path, output: &str, options: &[&str]) -> Result<Vec<u8>, String> {
        let (input, output, locale) = (folder.join("shaft"), folder.join(output), Locale::si(Language::English));
        fs::write(&input, example("section-1-shoulder").to_ron()).unwrap();
        let words = ["report", input.to_str().unwrap(), "-o", output.to_str().unwrap()];
        let matches = arguments(locale).get_matches_from(words.iter().chain(options));
        run(&matches, locale).map(|_| fs::read(output).unwrap()).map_err(|message| locale.plain(&message))
    }

    #[test]
    fn writes_what_the_options_ask_for() {
        let folder = tempfile::tempdir().unwrap();
        let pdf = report(folder.path(), "out.pdf", &["--paper", "Letter", "--author", "Ana Ruiz"]).unwrap();
        let pdf = String::from_utf8_lossy(&pdf);
        assert!(pdf.starts_with("%PDF-") && pdf.contains("[0 0 612 792]") && pdf.contains("Ana Ruiz"));
        let latex = String::from_utf8(report(folder.path(), "out.tex", &["--units", "kn-cm"]).unwrap()).unwrap();
        assert!(latex.contains(r"= 3.9789\text{ kN/cm"));
    }

    #[test]
    fn the_working_and_the_other_methods_are_added_on_request() {
        let folder = tempfile::tempdir().unwrap();
        let size = |options: &[&str]| report(folder.path(), "out.pdf", options).unwrap().len();
        let usual = size(&[]);
        assert_eq!(size(&["--short"]), usual);
        for more in
            [&["--full"][..], &["--other-methods"], &["--field"], &["--drawing", "GB-104", "--checker", "Luis Zúñiga"]]
        {
            assert!(size(more) > usual, "{more:?}");
        }
    }

    #[test]
    fn never_writes_over_a_document() {
        let folder = tempfile::tempdir().unwrap();
        for output in ["./shaft", "other.ron"] {
            assert!(report(folder.path(), output, &[]).unwrap_err().contains("Choose"));
        }
        assert!(Document::open(&folder.path().join("shaft")).is_ok());
    }

    #[test]
    fn a_missing_folder_is_named() {
        let message = report(tempfile::tempdir().unwrap().path(), "none/out.pdf", &[]).unwrap_err();
        assert!(message.ends_with("out.pdf: The file or its folder does not exist."), "{message}");
    }
}
