//! Chooses a quiz's questions from a seed.

use super::{
    bank::{Bank, Concept},
    own_problem::OwnProblem,
    question::{Question, Style, Subject},
    template::{Drawings, Template},
    templates,
};
use crate::{
    ground::{
        i18n::{Text, text},
        pause::{Pausable, pause},
        random::Random,
        units::UnitSystem,
    },
    problems::topics::{Kind, Problem},
};
use std::ops::RangeInclusive;

pub const USUAL_COUNT: usize = 10;
pub const MOST_QUESTIONS: usize = 1000;

/// How often a question is drawn again, at most, for its answers to differ from those of another variant.
const DRAWS_FOR_VARIETY: usize = 40;

/// The styles of ten questions, ordered so that a shorter quiz, which takes the first few, is balanced too.
const MIX: [Style; 10] = {
    use Style::*;
    [Calculation, Concept, Reading, Click, Concept, Calculation, Concept, Reading, Concept, Calculation]
};

/// A different seed on each call, short enough to write down.
pub fn fresh_seed(unpredictable: u64) -> u64 {
    unpredictable % 1_000_000
}

/// A seed that a student cannot find by trying them all, which would give the exam's answers.
pub fn fresh_exam_seed(unpredictable: u64) -> u64 {
    unpredictable % 1_000_000_000_000_000
}

/// Reads a count or a seed as typed.
pub fn whole_number(typed: &str, valid: RangeInclusive<u64>) -> Result<u64, Text> {
    let refusal = || text!("quiz.whole_number", least = valid.start().to_string(), most = valid.end().to_string());
    typed.trim().parse().ok().filter(|number| valid.contains(number)).ok_or_else(refusal)
}

/// What a quiz is to be about.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Recipe {
    pub topics: Vec<Kind>,
    pub count: usize,
    /// The problem just solved, which the questions resemble.
    pub like: Option<Problem>,
    /// The subjects to keep to. Empty for all.
    pub subjects: Vec<Subject>,
    /// An instructor's own questions. They are taken before the built-in ones.
    pub bank: Option<Bank>,
    /// Those of the calculations that can leave SI.
    pub units: UnitSystem,
    /// A plan of this recipe as an instructor has edited it, to be used in place of a new one.
    pub chosen: Option<Vec<Slot>>,
}

/// One question of a quiz, before its numbers are drawn. It belongs to the recipe that planned it.
#[derive(Clone, Debug, PartialEq)]
pub struct Slot {
    /// The place among the recipe's sources.
    source: usize,
    seed: u64,
    /// In place of what its kind of question is usually worth.
    pub points: Option<f64>,
}

#[derive(Clone, Copy)]
enum Writer<'a> {
    Concept(&'a Concept),
    Template(&'static Template),
    Own(&'a OwnProblem),
}

#[derive(Clone, Copy)]
struct Source<'a> {
    topic: Kind,
    writer: Writer<'a>,
    /// Taken before the others of its style.
    is_preferred: bool,
}

impl Source<'_> {
    fn style(&self) -> Style {
        match self.writer {
            Writer::Concept(_) => Style::Concept,
            Writer::Template(template) => template.style,
            Writer::Own(_) => Style::Calculation,
        }
    }

    /// Whether it can be asked again with other numbers.
    fn varies(&self) -> bool {
        match self.writer {
            Writer::Concept(_) => false,
            Writer::Template(_) => true,
            Writer::Own(own) => !own.vary.is_empty(),
        }
    }

    fn is_about(&self, subject: &Subject) -> bool {
        let own = match self.writer {
            Writer::Concept(concept) => &concept.subject,
            Writer::Template(template) => template.subject,
            Writer::Own(own) => &own.subject,
        };
        self.topic == subject.topic && own == subject.id
    }
}

impl Recipe {
    pub fn on(topics: &[Kind], count: usize) -> Self {
        Self { topics: topics.to_vec(), count, ..Self::default() }
    }

    pub fn after(problem: &Problem) -> Self {
        Self { like: Some(problem.clone()), ..Self::on(&[problem.kind()], USUAL_COUNT) }
    }

    pub fn practising(subjects: &[Subject]) -> Self {
        let topics: Vec<Kind> =
            Kind::ALL.iter().copied().filter(|topic| subjects.iter().any(|subject| subject.topic == *topic)).collect();
        Self { subjects: subjects.to_vec(), ..Self::on(&topics, (3 * subjects.len()).clamp(5, USUAL_COUNT)) }
    }

    /// How many questions it can give: only those that take new numbers are repeated.
    pub fn capacity(&self) -> usize {
        let sources = self.sources();
        if sources.iter().any(Source::varies) { MOST_QUESTIONS } else { sources.len() }
    }

    /// Exactly `count` questions, or those chosen.
    pub fn questions(&self, seed: u64) -> Result<Vec<Question>, Text> {
        Ok(self.variants(seed, 1, Drawings::With).without_pauses()?.concat())
    }

    /// Each variant asks the same templates, so that all are equally hard, with its own numbers and order of options.
    pub async fn variants(&self, seed: u64, count: usize, drawings: Drawings) -> Result<Vec<Vec<Question>>, Text> {
        let mut variants = vec![Vec::new(); count];
        for slot in self.plan(seed)? {
            let written = self.write(&slot, count, drawings).await?;
            variants.iter_mut().zip(written).for_each(|(variant, question)| variant.push(question));
        }
        Ok(variants)
    }

    /// The slot's question in the first variant.
    pub fn question(&self, slot: &Slot) -> Result<Question, Text> {
        self.write(slot, 1, Drawings::With).without_pauses()?.pop().ok_or_else(|| text!("quiz.no_questions"))
    }

    /// The places in `plan` of the questions from the instructor's bank.
    pub fn places_from_bank<'a>(&self, plan: impl Iterator<Item = &'a Slot>) -> Vec<usize> {
        let sources = self.sources();
        let is_from_bank = |source: &Source| source.is_preferred && !matches!(source.writer, Writer::Template(_));
        plan.enumerate()
            .filter(|(_, slot)| sources.get(slot.source).is_some_and(is_from_bank))
            .map(|(place, _)| place)
            .collect()
    }

    /// Takes the topics in turn and the styles as [`MIX`] has them, and repeats no template while another is unused.
    /// An instructor's own problems come before all.
    pub fn plan(&self, seed: u64) -> Result<Vec<Slot>, Text> {
        if let Some(chosen) = &self.chosen {
            return if chosen.is_empty() { Err(text!("quiz.no_questions")) } else { Ok(chosen.clone()) };
        }
        let most = self.capacity();
        if !(1..=most).contains(&self.count) {
            return Err(if most == 0 { text!("quiz.no_questions") } else { text!("quiz.bad_count", most = most) });
        }
        let (sources, mut topics, mut random) = (self.sources(), self.topics.clone(), Random::new(seed));
        let (mut unused, mut plan): (Vec<usize>, Vec<usize>) = ((0..sources.len()).collect(), Vec::new());
        random.shuffle(&mut unused);
        random.shuffle(&mut topics);
        for index in 0..self.count {
            if unused.is_empty() {
                unused.extend((0..sources.len()).filter(|source| sources[*source].varies()));
                random.shuffle(&mut unused);
            }
            let (style, topic) = (MIX[index % MIX.len()], topics.get(index % topics.len().max(1)));
            let misfit = |source: &Source| {
                let (is_styled, is_own) = (source.style() == style, matches!(source.writer, Writer::Own(_)));
                (!(is_own || (source.is_preferred && is_styled)), !is_own && Some(&source.topic) != topic, !is_styled)
            };
            let best = (0..unused.len()).min_by_key(|index| misfit(&sources[unused[*index]]));
            plan.extend(best.map(|index| unused.remove(index)));
        }
        plan.sort_by_key(|source| sources[*source].style());
        // With a seed of its own, a question does not depend on how often the one before was drawn again.
        Ok(plan.into_iter().map(|source| Slot { source, seed: random.seed(), points: None }).collect())
    }

    /// The next question of the same style that `plan` lacks, or else the same one with other numbers.
    /// Replacing again and again goes through them all.
    pub fn replacement(&self, plan: &[Slot], replaced: &Slot) -> Slot {
        let sources = self.sources();
        let style = sources.get(replaced.source).map(Source::style);
        let is_free =
            |source: &usize| Some(sources[*source].style()) == style && plan.iter().all(|slot| slot.source != *source);
        let source = (replaced.source..sources.len()).chain(0..replaced.source.min(sources.len())).find(is_free);
        Slot {
            source: source.unwrap_or(replaced.source),
            seed: Random::new(replaced.seed).seed(),
            points: replaced.points,
        }
    }

    /// The slot's question for each of `count` variants, with other answers in each as far as it can give them.
    async fn write(&self, slot: &Slot, count: usize, drawings: Drawings) -> Result<Vec<Question>, Text> {
        let source = *self.sources().get(slot.source).ok_or_else(|| text!("quiz.no_questions"))?;
        let mut random = Random::new(slot.seed);
        let mut draw = || match source.writer {
            Writer::Concept(concept) => Ok(concept.question(source.topic, &mut random)),
            Writer::Own(own) => own.question(&mut random, drawings),
            Writer::Template(template) => template
                .question_in(self.units, source.topic, &mut random, self.like.as_ref(), drawings)
                .ok_or_else(|| text!("quiz.not_drawn", template = Text::plain(template.id))),
        };
        let is_fixed = matches!(source.writer, Writer::Own(own) if own.vary.is_empty());
        let mut written: Vec<Question> = Vec::new();
        for earlier in 0..count {
            let uses = |question: &Question| written.iter().filter(|other| other.has_answers_of(question)).count();
            let mut best = draw()?;
            // The second variant tries hardest, so that no question is the same in all.
            for _ in 0..(DRAWS_FOR_VARIETY / earlier.max(1)).max(2) {
                if is_fixed || uses(&best) == 0 {
                    break;
                }
                best = std::cmp::min_by_key(best, draw()?, uses);
            }
            written.push(Question { weight: slot.points.or(best.weight), ..best });
            pause().await;
        }
        Ok(written)
    }

    fn sources(&self) -> Vec<Source<'_>> {
        fn concepts(bank: &Bank, is_preferred: bool) -> impl Iterator<Item = Source<'_>> {
            bank.questions.iter().map(move |concept| Source {
                topic: bank.topic,
                writer: Writer::Concept(concept),
                is_preferred,
            })
        }
        let mut sources: Vec<Source> = self.bank.iter().flat_map(|bank| concepts(bank, true)).collect();
        let problems = self.bank.iter().flat_map(|bank| &bank.problems);
        sources.extend(problems.map(|own| Source {
            topic: own.problem.kind(),
            writer: Writer::Own(own),
            is_preferred: true,
        }));
        for &topic in &self.topics {
            let suits = |template: &Template| self.like.as_ref().is_none_or(template.suits);
            let generated = templates::of(topic).templates.iter().enumerate().filter(|(_, template)| suits(template));
            // A topic's first template is its whole method, which a quiz on a solved problem always asks.
            sources.extend(generated.map(|(index, template)| Source {
                topic,
                writer: Writer::Template(template),
                is_preferred: index == 0 && self.like.is_some(),
            }));
            sources.extend(concepts(Bank::built_in(topic), false));
        }
        // A student lacks the bank that an exam's own subject came from, and practises its whole topic instead.
        let is_unknown = |subject: &&Subject| !sources.iter().any(|source| source.is_about(subject));
        let whole_topics: Vec<Kind> = self.subjects.iter().filter(is_unknown).map(|subject| subject.topic).collect();
        let is_wanted = |source: &Source| {
            whole_topics.contains(&source.topic) || self.subjects.iter().any(|subject| source.is_about(subject))
        };
        sources.retain(|source| self.subjects.is_empty() || is_wanted(source));
        sources
    }
}
