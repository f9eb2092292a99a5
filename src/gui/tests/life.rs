//! StressLife, StrainLife and Crack in the window.
