//! One open document, with its undo history and its latest solution.

use super::{
    job::Job,
    topics::{self, TopicView},
    views::ViewState,
};
use crate::{
    document::Document,
    topics::Advice,
    worksheet::{InputError, Solution},
};
use std::{
    path::PathBuf,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    time::{Duration, Instant},
};

const UNDO_STEPS: usize = 200;
/// Advice that takes less than this follows a drag; slower advice waits for its end.
const QUICK_ADVICE: Duration = Duration::from_millis(1);

pub struct Workspace {
    pub id: u64,
    pub document: Document,
    pub path: Option<PathBuf>,
    /// What the file holds, or what the user started from. Recovered work has neither.
    pub saved: Option<Document>,
    pub view: ViewState,
    pub editor: Box<dyn TopicView>,
    pub solver: Solver,
    history: History,
}

/// Solves again only when the document changes.
#[derive(Default)]
pub struct Solver {
    /// Of the last document that could be solved; stale while there are `errors`.
    pub solution: Option<Arc<Solution>>,
    pub errors: Vec<InputError>,
    pub advice: Option<Advice>,
    /// Whether `advice` belongs to `solution`.
    pub advice_is_fresh: bool,
    /// Counts the solutions, for views that keep work derived from one.
    pub revision: u64,
    attempted: Option<Document>,
    advice_time: Duration,
    job: Option<Job<Result<Solution, InputError>>>,
}

struct History {
    undo: Vec<Document>,
    redo: Vec<Document>,
    /// The document when the present edit began.
    settled: Document,
    gesture: Option<egui::Id>,
}

impl Workspace {
    pub fn new(document: Document, path: Option<PathBuf>) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        Self {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            path,
            saved: Some(document.clone()),
            view: ViewState::default(),
            editor: topics::view_for(document.problem.kind()),
            solver: Solver::default(),
            history: History { undo: Vec::new(), redo: Vec::new(), settled: document.clone(), gesture: None },
            document,
        }
    }

    pub fn is_unsaved(&self) -> bool {
        self.saved.as_ref() != Some(&self.document)
    }

    /// Changes the title without making it an edit.
    pub fn retitle(&mut self, title: String) {
        self.document.title = title;
        (self.saved, self.history.settled) = (Some(self.document.clone()), self.document.clone());
    }

    /// All the changes made during one gesture, a drag or a visit to a field, are one undo step.
    pub fn follow_gesture(&mut self, gesture: Option<egui::Id>) {
        if gesture.is_none() || gesture != self.history.gesture {
            self.settle();
        }
        self.history.gesture = gesture;
    }

    fn settle(&mut self) {
        let history = &mut self.history;
        if history.settled != self.document {
            history.undo.push(std::mem::replace(&mut history.settled, self.document.clone()));
            history.undo.drain(..history.undo.len().saturating_sub(UNDO_STEPS));
            history.redo.clear();
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.history.undo.is_empty() || self.history.settled != self.document
    }

    pub fn can_redo(&self) -> bool {
        !self.history.redo.is_empty()
    }

    pub fn undo(&mut self) {
        self.settle();
        if let Some(earlier) = self.history.undo.pop() {
            self.history.redo.push(std::mem::replace(&mut self.document, earlier.clone()));
            self.history.settled = earlier;
        }
    }

    pub fn redo(&mut self) {
        self.settle();
        if let Some(later) = self.history.redo.pop() {
            self.history.undo.push(std::mem::replace(&mut self.document, later.clone()));
            self.history.settled = later;
        }
    }

    /// Returns whether anything that is shown changed.
    pub fn refresh(&mut self, ctx: &egui::Context) -> bool {
        self.solver.refresh(&self.document, ctx)
    }
}

impl Solver {
    pub fn is_busy(&self) -> bool {
        self.job.is_some()
    }

    /// The solution, if it is that of the document as it stands.
    pub fn current(&self) -> Option<&Arc<Solution>> {
        self.solution.as_ref().filter(|_| self.errors.is_empty() && !self.is_busy())
    }

    fn refresh(&mut self, document: &Document, ctx: &egui::Context) -> bool {
        let mut result = Job::take(&mut self.job);
        let is_attempted =
            |attempted: &Document| attempted.problem == document.problem && attempted.overrides == document.overrides;
        if !self.is_busy() && !self.attempted.as_ref().is_some_and(is_attempted) {
            self.attempted = Some(document.clone());
            result = if document.problem.topic().is_heavy() {
                let document = document.clone();
                self.job = Some(Job::start(ctx, move || document.solve()));
                None
            } else {
                Some(document.solve())
            };
        }
        let changed = result.is_some();
        match result {
            Some(Ok(solution)) => {
                (self.solution, self.advice_is_fresh) = (Some(Arc::new(solution)), false);
                self.errors.clear();
                self.revision += 1;
            }
            Some(Err(first)) => {
                self.errors = Some(document.errors()).filter(|all| !all.is_empty()).unwrap_or_else(|| vec![first])
            }
            None => {}
        }
        let may_advise = self.advice_time < QUICK_ADVICE || ctx.dragged_id().is_none();
        match self.current().filter(|_| may_advise && !self.advice_is_fresh) {
            Some(solution) => {
                let start = Instant::now();
                self.advice = document.problem.topic().advice(&document.overrides, solution);
                (self.advice_time, self.advice_is_fresh) = (start.elapsed(), true);
                true
            }
            None => changed,
        }
    }
}
