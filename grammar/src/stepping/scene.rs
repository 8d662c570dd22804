//! Reading the state of a machine at one of its events.

use hornbook_engine::{Assumption, Event, Goal, Machine, Notation, Place, Port, Rule, TermRef};

use super::matching::{Writer, head_and_body, locate, mismatch, pairs};
use super::{Moment, OpenGoal};
use crate::tokens::Tokens;
use crate::{Fact, Grammar, Tree};

/// How many of the innermost goals are written.
const MOST_GOALS: usize = 100;

/// A derivation with more starts and ends of rules than this is not drawn as it grows.
const MOST_LOGGED: usize = 10_000;

/// How many rules that do not match a goal are named.
const MOST_MISMATCHES: usize = 3;

/// All of a moment that only the machine can tell.
#[derive(Clone, Default)]
pub(super) struct Scene {
    pub moment: Moment,
    /// The sentence's assumptions so far, and the older ones that it has used up.
    pub added: Vec<(i64, Fact)>,
    pub removed: Vec<(i64, Fact)>,
}

/// Says how far into the sentence a list of remaining words lies.
pub(super) fn position(machine: &Machine, mut rest: TermRef) -> Option<usize> {
    let [_, goal] = machine.answer().as_compound(",")?;
    let [_, goal] = goal.as_compound(":")?;
    let words = goal.arguments().nth(3)?;
    let tail = |list: TermRef<'_>| list.arguments().len() == 2;
    // The lead runs as far ahead as the list is long, so the other is then left at the same place.
    let (first, mut lead, mut behind) = (rest, words, words);
    while tail(rest) {
        (rest, lead) = (rest.arguments().nth(1)?, lead.arguments().nth(1)?);
    }
    let mut position = 0;
    while tail(lead) {
        (lead, behind) = (lead.arguments().nth(1)?, behind.arguments().nth(1)?);
        position += 1;
    }
    let next = |list: TermRef<'_>| list.arguments().next().map(TermRef::name);
    (!rest.is_variable() && rest.name() == lead.name() && next(first) == next(behind))
        .then_some(position)
}

/// The goal, assumption or word of an event.
pub(super) fn subject<'a>(event: &Event<'a>, writer: &mut Writer<'a>) -> String {
    let is_goal = is_box_port(event.port) || matches!(event.port, Port::Try | Port::Clash);
    let goal = event.goals().next().filter(|_| is_goal);
    writer.goal(
        event.term,
        goal.map_or(Notation::Plain, |goal| goal.notation),
    )
}

/// Whether an event at this port happens at the edge of its goal, and not inside it.
pub(super) fn is_box_port(port: Port) -> bool {
    matches!(port, Port::Call | Port::Exit | Port::Redo | Port::Fail)
}

impl Scene {
    /// `earlier` is how many goals of the same name the event's rule has called on this branch.
    pub fn new(
        grammar: &Grammar,
        tokens: &Tokens,
        event: &Event<'_>,
        words_read: usize,
        earlier: usize,
    ) -> Self {
        let (machine, mut moment) = (event.machine, Moment::default());
        let goals: Vec<_> = event.goals().take(MOST_GOALS).collect();
        let mut writer = Writer::new(machine);
        if let Some(rule) = &event.rule {
            let (own, outer) = goals.split_at(goals.len().min(is_box_port(event.port).into()));
            let called = own.first().map(|goal| (goal, earlier));
            bind(machine, rule, outer, called, &mut writer, &mut moment);
            moment.rule = Some(rule.place().clone());
        }
        moment.subject = subject(event, &mut writer);
        let rules: Vec<_> = match (event.port, event.term.name()) {
            (Port::Clash, _) => event.rule.iter().cloned().collect(),
            (Port::Fail, Some(name)) => (grammar.program().rules())
                .filter(|rule| rule.name() == name && rule.arity() == event.term.arguments().len())
                .collect(),
            _ => Vec::new(),
        };
        moment.mismatches = mismatches(&rules, event, &mut writer);
        moment.goals = Vec::from_iter(goals.iter().map(|goal| OpenGoal {
            text: writer.goal(goal.term, goal.notation),
            step: goal.number as usize,
            depth: goal.depth,
            caller: None,
        }));
        let mut streams = machine.streams();
        streams.retain(|(_, held)| {
            grammar.start().is_hidden || held.as_list().is_none_or(|l| !l.is_empty())
        });
        moment.streams =
            Vec::from_iter(streams.into_iter().map(|(n, held)| (n, writer.term(held))));
        moment.words_read = words_read;
        grow_tree(grammar, tokens, machine, &mut moment);

        let visible = |assumptions: Vec<Assumption>| {
            let shown = assumptions.into_iter();
            let shown = shown.filter(|own| !grammar.hides_assumption(own.term.view()));
            Vec::from_iter(shown.map(|own| {
                let (text, linear) = (machine.write(own.term.view()), own.linear);
                (own.serial, Fact { text, linear })
            }))
        };
        let (added, removed) = machine.assumption_changes();
        let (added, removed) = (visible(added), visible(removed));
        Self {
            moment,
            added,
            removed,
        }
    }
}

/// Finds the values of a rule's variables from the goals that its head and one of its goals are.
fn bind<'a>(
    machine: &Machine,
    rule: &Rule,
    outer: &[Goal<'a>],
    called: Option<(&Goal<'a>, usize)>,
    writer: &mut Writer<'a>,
    moment: &mut Moment,
) {
    let place = rule.place();
    let text = &place.source().text()[place.span()];
    // A rule keeps no names for its variables, so it is read again.
    let Ok(parsed) = machine.read_term(text) else {
        return;
    };
    let (clause, mut instances) = (parsed.term.view(), Vec::new());
    let head = head_and_body(clause).0;
    let running = outer.iter().find(|goal| goal.term.name() == head.name());
    instances.extend(running.map(|goal| (head, goal.term)));
    if let Some((goal, earlier)) = called
        && let Some((written, span)) = locate((clause, text), goal, earlier)
    {
        instances.push((written, goal.term));
        let start = place.span().start;
        moment.goal =
            span.map(|own| Place::new(place.source(), start + own.start..start + own.end));
    }
    let arguments =
        |(written, live): (_, TermRef<'a>)| TermRef::arguments(written).zip(live.arguments());
    let found: Vec<_> = (instances.into_iter().flat_map(arguments))
        .flat_map(|(written, live)| pairs(written, live))
        .collect();
    let mut values = Vec::new();
    for (name, handle) in &parsed.variable_names {
        let variable = parsed.variable(*handle).as_variable();
        let own = found
            .iter()
            .filter(|(written, _)| written.as_variable() == variable);
        if let Some(&(_, value)) = own.min_by_key(|(_, value)| value.is_variable())
            && !writer.name(value, || name.clone())
        {
            values.push((name.clone(), value));
        }
    }
    moment.bindings = Vec::from_iter(
        values
            .into_iter()
            .map(|(name, own)| (name, writer.term(own))),
    );
}

/// Why rules do not match an event's goal: by an argument, or in a DCG by their first word. Those
/// that only an argument rules out come first, since they are the likeliest to have been meant.
fn mismatches<'a>(
    rules: &[Rule],
    event: &Event<'a>,
    writer: &mut Writer<'a>,
) -> Vec<(Place, String)> {
    let mut found = Vec::new();
    for rule in rules {
        let (head, body) = head_and_body(rule.term());
        let mut arguments = (1..).zip(head.arguments().zip(event.term.arguments()));
        let clash = arguments.find_map(|(at, (own, given))| Some((at, mismatch(own, given)?)));
        let first = body.map(|body| body.as_compound(",").map_or(body, |[first, _]| first));
        let word = first.and_then(|first| first.as_list()?.first().copied());
        let input = (event.term.arguments().nth_back(1))
            .filter(|own| rule.notation() == Notation::Dcg && !own.is_variable());
        let words = word.zip(input.map(|input| input.arguments().next()));
        let words =
            words.filter(|&(word, next)| next.is_none_or(|next| mismatch(word, next).is_some()));
        if clash.is_some() != words.is_some() {
            found.push((rule, clash, words));
        } else if clash.is_some() && rules.len() == 1 {
            found.push((rule, clash, None));
        }
    }
    found.sort_by_key(|(_, clash, _)| clash.is_none());
    let (mut reasons, written) = (Vec::new(), |term| event.machine.write_briefly(term, 4, &[]));
    for (rule, clash, words) in found.into_iter().take(MOST_MISMATCHES) {
        let reason = match (clash, words) {
            (Some((at, (own, given))), _) => format!(
                "argument {at} has {}, not {}",
                written(own),
                writer.term(given)
            ),
            (_, Some((word, Some(next)))) => {
                format!("it reads {}, not {}", written(word), writer.term(next))
            }
            _ => "there are no more words".to_owned(),
        };
        reasons.push((rule.place().clone(), reason));
    }
    reasons
}

/// Builds the tree of the rules that have started on this branch, over the words that are read.
fn grow_tree(grammar: &Grammar, tokens: &Tokens, machine: &Machine, moment: &mut Moment) {
    let log: Vec<_> = machine.derivation_log().take(MOST_LOGGED + 1).collect();
    if log.len() > MOST_LOGGED {
        return;
    }
    let (mut tree, mut next_word, mut skipped) = (Tree::default(), None, 0);
    let mut read = |tree: &mut Tree, depth: usize, until: usize| {
        // Inside a table, the derivation starts where the table's goal does.
        let from = *next_word.get_or_insert(until);
        let words = tokens.0.get(from..until).filter(|_| depth > 0);
        words
            .into_iter()
            .flatten()
            .for_each(|token| tree.push_word(depth, &token.word));
        next_word = Some(from.max(until));
    };
    // For each open rule, its node unless it is hidden, and the list that a DCG's will leave.
    let mut open: Vec<(Option<usize>, Option<TermRef>)> = Vec::new();
    let mut depth = 0;
    for entry in log.into_iter().rev() {
        let Some((rule, head)) = entry.start else {
            if skipped > 0 {
                skipped -= 1;
            } else if let Some((node, rest)) = open.pop() {
                read(
                    &mut tree,
                    depth,
                    position(machine, rest.unwrap_or(entry.stream)).unwrap_or(0),
                );
                depth -= usize::from(node.is_some());
            }
            continue;
        };
        let mut lists = head
            .arguments()
            .rev()
            .filter(|_| rule.notation() == Notation::Dcg);
        let (rest, input) = (lists.next(), lists.next().unwrap_or(entry.stream));
        let is_second_root = open.is_empty() && !tree.nodes.is_empty();
        let Some(from) = position(machine, input).filter(|_| skipped == 0) else {
            skipped += 1;
            continue;
        };
        read(&mut tree, depth, from);
        if is_second_root {
            tree = Tree::default();
        }
        let is_shown = depth == 0 || !grammar.hides_rule(rule.number());
        open.push((is_shown.then_some(tree.nodes.len()), rest));
        if is_shown {
            let features = Writer::new(machine).goal(head, rule.notation());
            tree.push_category(depth, rule.name().as_str(), Some(features));
            tree.note_rule(rule.place());
            depth += 1;
        }
    }
    read(&mut tree, depth, moment.words_read);
    moment.open_nodes = open.into_iter().filter_map(|(node, _)| node).collect();
    for &node in &moment.open_nodes {
        let below = tree.nodes[node].depth + 1;
        if node + 1 == tree.nodes.len() {
            tree.push_word(below, "…");
        }
    }
    moment.tree = Some(tree).filter(|tree| !tree.nodes.is_empty());
}
