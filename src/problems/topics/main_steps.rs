//! The main steps of a check that several topics share.

use crate::{
    ground::worksheet::Quantity,
    problems::methods::{
        Method,
        din743::quantities as din,
        paper::quantities::*,
        quantities::*,
        safety::{MARGIN, N_REC},
        shigley::quantities::*,
    },
    problems::notch::theoretical::Stressing,
};

fn by_the_paper() -> Vec<&'static Quantity> {
    let stresses = [&SIGMA_A, &SIGMA_M, &TAU_A, &TAU_M];
    let coefficients = [&K_SIGMA, &K_NORMAL, &K_TAU, &EPSILON, &BETA];
    let factors = [&N_SIGMA, &N_TAU, &N, &N_YIELD, &N_REC, &MARGIN, &LIFE];
    [&stresses[..], &coefficients, &factors].concat()
}

pub fn by_method(method: Method) -> Vec<&'static Quantity> {
    let chain = match method {
        Method::Paper => return by_the_paper(),
        Method::Shigley { .. } => {
            vec![&K_SURFACE, &K_SIZE, &S_E, &K_F, &K_F_AXIAL, &K_FS, &MISES_A, &MISES_M, &MISES_MAX]
        }
        Method::Din743 { .. } => {
            let per_load = [&din::AMPLITUDE, &din::BETA, &din::FATIGUE_LIMIT, &din::ENDURABLE];
            let per_load = per_load.map(|steps| Stressing::ALL.map(|load| steps.of(load)));
            [&[&din::TENSILE_D, &din::YIELD_D, &din::MEAN_EQUIV_NORMAL], per_load.as_flattened()].concat()
        }
    };
    [&chain[..], &method.safety_steps(), &[&N_REC, &MARGIN, &ESTIMATED_LIFE]].concat()
}
