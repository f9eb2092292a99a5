//! Not built yet.

#[derive(Default)]
pub struct StressLifeView {}

impl super::TopicView for StressLifeView {}
