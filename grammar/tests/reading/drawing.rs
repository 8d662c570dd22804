//! Trees in rows of characters.

use crate::{grammar, parse};

#[test]
fn drawings() {
    let grammar = grammar(
        "s --> np, vp.  np --> det, n.  det --> [the] ; [].  n --> [owl] ; [猫].
         vp --> [gave], np, np.",
    );
    let parse = parse(&grammar, "The owl gave 猫 the owl.");
    let tree = parse.readings[0].tree.as_ref().unwrap();
    let cases = [(80, TOP_DOWN), (24, NESTED), (20, OUTLINE)];
    for (width, expected) in cases {
        let mut drawing = String::new();
        for row in tree.draw(width) {
            drawing.push('\n');
            drawing.extend(row.into_iter().map(|(_, text)| text));
        }
        assert_eq!(drawing, expected, "{drawing}");
    }
}

const TOP_DOWN: &str = "
           s
   ┌───────┴───────┐
   np              vp
 ┌─┴──┐    ┌───────┼────────┐
det   n   gave     np       np
 │    │          ┌─┴─┐    ┌─┴──┐
the  owl        det  n   det   n
                 │   │    │    │
                 ε   猫  the  owl";

const NESTED: &str = "
        s
   ┌────┴─────┐
   np         vp
 ┌─┴─┐  ┌───┬─┴─────┐
det  n gave np      np
 │   │     ┌┴─┐   ┌─┴─┐
the owl   det n  det  n
           │  │   │   │
           ε  猫 the owl";

const OUTLINE: &str = "
s
├ np
│ ├ det ─ the
│ └ n ─ owl
└ vp
  ├ gave
  ├ np
  │ ├ det ─ ε
  │ └ n ─ 猫
  └ np
    ├ det ─ the
    └ n ─ owl";
