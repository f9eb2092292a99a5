//! Not built yet.

#[derive(Default)]
pub struct ShaftView {}

impl super::TopicView for ShaftView {}
