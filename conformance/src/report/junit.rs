//! A report as JUnit XML, with one test suite per language.

use std::collections::BTreeMap;

use anyhow::Result;
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::{CaseReport, Report, text};
use crate::runner::Verdict;
use crate::terminal::escape;

/// The report as XML.
pub fn render(report: &Report) -> Result<String> {
    let mut suites = BTreeMap::new();
    let mut add = |suite: &str, case| {
        suites.entry(suite.to_owned()).or_insert_with(|| TestSuite::new(suite)).add_test_case(case);
    };
    for case in &report.cases {
        let mut test = TestCase::new(escape(&case.name), status(case));
        test.set_classname(escape(format!("{}.{}", case.language, case.topic)));
        add(&case.language, test);
    }
    for entry in &report.unknown_in_baseline {
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
        status.set_message("the baseline names a case that does not exist");
        add("baseline", TestCase::new(escape(entry), status));
    }
    let mut xml = quick_junit::Report::new(escape(&report.implementation));
    Ok(xml.add_test_suites(suites.into_values()).to_string()?)
}

fn status(case: &CaseReport) -> TestCaseStatus {
    let mut status = match case.verdict {
        Verdict::Pass => return TestCaseStatus::success(),
        Verdict::ExpectedFailure | Verdict::Unsupported => TestCaseStatus::skipped(),
        Verdict::Fail | Verdict::UnexpectedPass => {
            TestCaseStatus::non_success(NonSuccessKind::Failure)
        }
        _ => TestCaseStatus::non_success(NonSuccessKind::Error),
    };
    status.set_type(case.verdict.name()).set_message(escape(&case.reason));
    if let Some(failure) = &case.failure {
        status.set_description(
            anstream::adapter::strip_str(&text::details(case, failure)).to_string(),
        );
    }
    status
}
