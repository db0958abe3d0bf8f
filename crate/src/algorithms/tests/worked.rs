//! The order of steps on the classroom automata.

use serde_json::{Value, json};

use crate::algorithms::compare::hopcroft_karp::{self, Order, shortest_separating_word};
use crate::algorithms::compare::union_find::UnionFind;
use crate::algorithms::minimize::moore;
use crate::algorithms::minimize::table_filling::{self, Variant, fill_table};
use crate::algorithms::reachability::reachable;
use crate::algorithms::{Ignore, Pair, Partition};
use crate::automaton::{Automaton, Dfa, StateId};
use crate::operations::compare::state_named;
use crate::testing::worked;
use crate::{MinimizeAlgorithm, MinimizeOptions, minimize};

fn for_each_case(check: impl Fn(&Automaton, &Dfa, &[StateId], &Value)) {
    let cases = worked();
    assert_eq!(cases.len(), 11);
    for (automaton, case) in cases {
        println!("{}", case["name"]);
        let dfa = automaton.nfa.as_dfa().unwrap();
        check(&automaton, &dfa, &reachable(&dfa, &[dfa.start()], &mut Ignore), &case);
    }
}

fn names<'a>(automaton: &'a Automaton, sets: &[Vec<StateId>]) -> Vec<Vec<&'a str>> {
    sets.iter().map(|set| set.iter().map(|&state| automaton.name(state)).collect()).collect()
}

fn pair_name(automaton: &Automaton, (p, q): Pair) -> String {
    format!("{},{}", automaton.name(p), automaton.name(q))
}

#[test]
fn states_are_reached_in_the_published_stages() {
    for_each_case(|automaton, dfa, _, case| {
        let mut stages = Vec::new();
        reachable(dfa, &[dfa.start()], &mut stages);
        assert_eq!(json!(names(automaton, &stages)), case["reached_by_stage"]);
    });
}

#[test]
fn every_algorithm_finds_the_published_classes_and_sizes() {
    for_each_case(|automaton, _, _, case| {
        for algorithm in [MinimizeAlgorithm::Table, MinimizeAlgorithm::Moore, MinimizeAlgorithm::Hopcroft] {
            for (keep_unreachable, field) in [(false, "classes"), (true, "classes_with_unreachable_kept")] {
                let options = MinimizeOptions { algorithm: Some(algorithm), keep_unreachable, ..Default::default() };
                let minimized = minimize(automaton, &options).unwrap();
                assert_eq!(json!(minimized.classes()), case[field]);
                assert_eq!(json!(minimized.unreachable()), case["unreachable"]);
                assert_eq!(minimized.minimal_states(), case["minimal_states"]);
                assert_eq!(minimized.without_dead_state(), case["without_dead_state"]);
            }
        }
    });
}

#[test]
fn pairs_are_marked_in_the_published_rounds_and_order() {
    for_each_case(|automaton, dfa, states, case| {
        for (variant, field) in
            [(Variant::InPlace, "table_rounds_in_place"), (Variant::ByLength, "table_rounds_by_length")]
        {
            let mut events = Vec::new();
            fill_table(dfa, states, variant, &mut events).unwrap();
            let marked = |event: &table_filling::Event| match *event {
                table_filling::Event::Marked(pair) => Some(pair_name(automaton, pair)),
                _ => None,
            };
            let rounds = events.split_inclusive(|event| matches!(event, table_filling::Event::RoundEnded(_)));
            let rounds: Vec<String> =
                rounds.map(|round| round.iter().filter_map(marked).collect::<Vec<_>>().join(" ")).collect();
            assert_eq!(json!(rounds), case[field]);
        }
    });
}

#[test]
fn moore_passes_through_the_published_partitions() {
    for_each_case(|automaton, dfa, states, case| {
        let (mut events, mut block_of, mut partitions) = (Vec::new(), vec![0; dfa.id_count()], Vec::new());
        moore::refine(dfa, states, &mut events);
        for event in events {
            if let moore::Event::Moved { state, block } = event {
                block_of[state.index()] = block as usize;
            } else {
                let classes = Partition::by_label(dfa.id_count(), states, |state| block_of[state.index()]).classes();
                partitions.push(
                    names(automaton, &classes).iter().map(|class| class.join(" ")).collect::<Vec<_>>().join(" | "),
                );
            }
        }
        assert_eq!(partitions.pop().as_ref(), partitions.last(), "the last round splits nothing");
        assert_eq!(json!(partitions), case["partitions"]);
    });
}

#[test]
fn shortest_words_are_the_published_ones() {
    for_each_case(|automaton, dfa, states, case| {
        let triangle = fill_table(dfa, states, Variant::ByLength, &mut Ignore).unwrap();
        for (q, p) in triangle.pairs() {
            let word = shortest_separating_word(dfa, (p, q));
            assert_eq!(word, triangle.is_marked((p, q)).then(|| triangle.word(dfa, (p, q)).collect()));
            let expected = case["shortest_distinguishing_word"].get(pair_name(automaton, (p, q))).unwrap();
            assert_eq!(&json!(word.map(|word| dfa.alphabet().spell(&word).concat())), expected);
        }
    });
}

#[test]
fn hopcroft_karp_makes_the_published_merges() {
    for_each_case(|automaton, dfa, _, case| {
        for run in case["hopcroft_karp"].as_array().unwrap() {
            let [p, q] = [0, 1].map(|side| state_named(automaton, run["states"][side].as_str().unwrap()).unwrap());
            let (mut events, mut merges, mut bad_pair) = (Vec::new(), Vec::new(), None);
            let mut sets = UnionFind::new(dfa.id_count());
            hopcroft_karp::separate(dfa, (p, q), Order::Stack, &mut events);
            for event in events {
                match event {
                    hopcroft_karp::Event::Merged((u, v)) => {
                        sets.unite(u, v);
                        merges.push(pair_name(automaton, (u, v)));
                    }
                    hopcroft_karp::Event::BadPair(pair) => bad_pair = Some(pair_name(automaton, pair)),
                    _ => {}
                }
            }
            let classes =
                Partition::by_label(dfa.id_count(), &dfa.all_states(), |state| sets.root(state).index()).classes();
            assert_eq!(
                json!([merges, bad_pair, names(automaton, &classes)]),
                json!([run["merges"], run["bad_pair"], run["partition"]])
            );
        }
    });
}

#[test]
fn union_is_by_size_and_find_compresses_its_path() {
    let (mut sets, [a, b, c, d, e]) = (UnionFind::new(5), [0, 1, 2, 3, 4].map(StateId));
    for (u, v) in [(a, b), (c, d), (a, c), (e, b)] {
        assert!(sets.unite(u, v));
    }
    assert_eq!([a, b, c, d, e].map(|state| sets.parent(state)), [None, Some(a), Some(a), Some(c), Some(a)]);
    assert_eq!((sets.find(d), sets.parent(d), sets.size(a)), (a, Some(a), 5));
}
