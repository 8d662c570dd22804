//! Times loading a lexicon and asking about pairs of its sorts, for `bench/lexicon.py`.
//!
//! The arguments are a RON file, and a file with two sorts on each line. It prints the seconds to
//! load, the seconds for one `subsumes`, `glb` and `lub`, and then 1 or 0 for each pair.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;
use std::{env, fs};

use hornbook_lexicon::{Lexicon, Sort};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, lexicon_file, pairs_file] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: subsumption LEXICON PAIRS".into());
    };
    let (start, mut lexicon) = (Instant::now(), Lexicon::default());
    (lexicon.add_ron(&fs::read_to_string(lexicon_file)?))
        .map_err(|problems| problems[0].clone())?;
    println!("{}", start.elapsed().as_secs_f64());

    let (taxonomy, mut pairs) = (lexicon.taxonomy(), Vec::new());
    for line in fs::read_to_string(pairs_file)?.lines() {
        let (a, b) = line.split_once(' ').ok_or("a line must have two sorts")?;
        pairs.push((taxonomy.sort(a)?, taxonomy.sort(b)?));
    }
    time(&pairs, |a, b| taxonomy.subsumes(a, b));
    time(&pairs, |a, b| taxonomy.glb(a, b));
    time(&pairs, |a, b| taxonomy.lub(a, b));
    let answers = pairs
        .iter()
        .map(|&(a, b)| if taxonomy.subsumes(a, b) { '1' } else { '0' });
    println!("{}", answers.collect::<String>());
    Ok(())
}

/// Prints the mean time of a question in the best of three passes.
fn time<T>(pairs: &[(Sort, Sort)], ask: impl Fn(Sort, Sort) -> T) {
    let pass = |_| {
        let start = Instant::now();
        pairs.iter().for_each(|&(a, b)| drop(black_box(ask(a, b))));
        start.elapsed().as_secs_f64() / pairs.len() as f64
    };
    println!("{}", (0..3).map(pass).fold(f64::INFINITY, f64::min));
}
