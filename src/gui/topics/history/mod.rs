//! Not built yet.

#[derive(Default)]
pub struct HistoryView {}

impl super::TopicView for HistoryView {}
