//! What `relatives` does beyond what its corpus can say.

use hornbook_grammar::Status;

use crate::{bundled, read};

#[test]
fn a_clause_without_a_gap_is_refused_and_no_gap_is_left_over() {
    let text = "The cake that Omar baked the bread is good. Ida likes the cake that Omar baked.";
    let reports = read(&bundled("relatives"), text);
    assert_eq!(reports[0].status(), Status::Refused);
    assert_eq!(reports[1].status(), Status::Parsed);
    assert!(reports[1].changes.added.is_empty());
}
