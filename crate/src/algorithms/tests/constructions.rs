//! Constructions against their definitions on words.

use proptest::prelude::*;

use crate::algorithms::Ignore;
use crate::algorithms::language::pumpable;
use crate::algorithms::minimize::brzozowski;
use crate::algorithms::reachability::reachable;
use crate::operations::determinize::Deterministic;
use crate::testing::{automata, have_one_language, read, replay, seeded, worked};
use crate::*;

type Word = Vec<String>;
type Definition<'a> = &'a dyn Fn(&[String]) -> bool;

/// In order of length, and then of symbols.
fn words_up_to(longest: usize, automaton: &Automaton) -> Vec<Word> {
    let longer = |words: &Vec<Word>| {
        Some(
            words
                .iter()
                .flat_map(|word| automaton.symbols().map(|symbol| [&word[..], &[symbol.into()]].concat()))
                .collect(),
        )
    };
    std::iter::successors(Some(vec![Word::new()]), longer).take(longest + 1).flatten().collect()
}

fn has(automaton: &Automaton, word: &[String]) -> bool {
    replay(automaton, automaton.nfa.starts(), word)
}

fn is_in_star(automaton: &Automaton, word: &[String]) -> bool {
    word.is_empty() || (1..=word.len()).any(|cut| has(automaton, &word[..cut]) && is_in_star(automaton, &word[cut..]))
}

fn regex(text: &str) -> Automaton {
    read(&format!("re:{text}"))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_closure_operation_agrees_with_its_definition(a in automata(4), b in automata(4)) {
        let definitions: [(Operation, Definition); 7] = [
            (Operation::Union, &|word| has(&a, word) || has(&b, word)),
            (Operation::Intersection, &|word| has(&a, word) && has(&b, word)),
            (Operation::Difference, &|word| has(&a, word) && !has(&b, word)),
            (Operation::Concat, &|word| (0..=word.len()).any(|cut| has(&a, &word[..cut]) && has(&b, &word[cut..]))),
            (Operation::Star, &|word| is_in_star(&a, word)),
            (Operation::Complement, &|word| !has(&a, word)),
            (Operation::Reverse, &|word| has(&a, &word.iter().rev().cloned().collect::<Word>())),
        ];
        for (index, (operation, holds)) in definitions.into_iter().enumerate() {
            for union in [UnionAlgorithm::Product, UnionAlgorithm::Nfa].into_iter().take(if index == 0 { 2 } else { 1 }) {
                let result = combine(operation, &[&a, &b][..if index < 4 { 2 } else { 1 }], &CombineOptions { union: Some(union), ..Default::default() }).unwrap();
                for word in words_up_to(4, &result) {
                    prop_assert_eq!(has(&result, &word), holds(&word), "{:?} on {:?}", operation, word);
                }
            }
        }
    }

    #[test]
    fn the_summary_of_a_language_agrees_with_its_words(automaton in automata(4)) {
        let (summary, words) = (language(&automaton, None).unwrap(), words_up_to(5, &automaton));
        let accepted: Vec<Word> = words.iter().filter(|word| has(&automaton, word)).cloned().collect();
        prop_assert!(summary.first_words.iter().filter(|word| word.len() <= 5).eq(accepted.iter().take(10)));
        prop_assert!((0..=5).all(|length| summary.counts[length] == accepted.iter().filter(|word| word.len() == length).count() as u64));
        prop_assert_eq!(summary.empty, accepted.is_empty());
        let everything = regex(&format!("({})*", automaton.symbols().collect::<Vec<_>>().join("|")));
        prop_assert_eq!(summary.universal, have_one_language(&automaton, &everything));
        let dfa = Deterministic::of(&automaton, None).unwrap().dfa;
        match pumpable(&dfa).map(|parts| parts.map(|part| dfa.alphabet().spell(&part))) {
            Some([u, x, v]) => prop_assert!(!summary.finite && !x.is_empty() && (0..3).all(|i| has(&automaton, &[u.clone(), vec![x.clone(); i].concat(), v.clone()].concat()))),
            // A finite language of four states has no word of four symbols or more.
            None => prop_assert!(summary.finite && summary.counts[4..].iter().all(|&count| count == 0)),
        }
    }

    #[test]
    fn inclusion_gives_the_first_word_of_each_difference(a in automata(3), b in automata(3)) {
        let (found, either) = (inclusion(&a, &b, &Default::default()).unwrap(), combine(Operation::Union, &[&a, &b], &Default::default()).unwrap());
        for (word, this, other) in [(found.only_first, &a, &b), (found.only_second, &b, &a)] {
            prop_assert_eq!(word.is_none(), have_one_language(&either, other));
            let first = word.as_ref().and_then(|word| words_up_to(word.len(), &either).into_iter().find(|word| has(this, word) && !has(other, word)));
            prop_assert_eq!(word, first);
        }
    }

    #[test]
    fn brzozowskis_second_pass_builds_the_minimal_dfa(automaton in automata(4)) {
        let dfa = Deterministic::of(&automaton, None).unwrap().dfa;
        let ([_, second], _) = brzozowski::minimize(&dfa, &reachable(&dfa, &[dfa.start()], &mut Ignore), 1 << 20, &mut [Ignore, Ignore]).unwrap();
        let built = Automaton::new(second.built.dfa.to_nfa(), second.built.dfa.states().map(|_| "").collect());
        prop_assert!(have_one_language(&built, &automaton));
        prop_assert_eq!(built.state_count(), minimize(&automaton, &Default::default()).unwrap().without_dead_state());
    }
}

proptest! {
    #![proptest_config(seeded(1200))]

    #[test]
    fn every_way_to_an_expression_keeps_the_language(automaton in automata(5), first: prop::sample::Index) {
        let order = vec![format!("q{}", first.index(automaton.state_count()))];
        for (algorithm, order) in [(None, vec![]), (Some(RegexAlgorithm::Elimination), order), (Some(RegexAlgorithm::Tables), vec![])] {
            let text = to_regex(&automaton, &RegexOptions { algorithm, order }).unwrap();
            prop_assert_eq!(compare(&automaton, &regex(&text), &Default::default()).unwrap(), None, "{}", text);
        }
    }
}

#[test]
fn each_worked_language_is_its_table_and_comes_back_at_most_twice_as_long() {
    for (automaton, case) in worked() {
        let Some(known) = case["language"].as_str() else { continue };
        let found = to_regex(&automaton, &Default::default()).unwrap();
        println!("{known} {found}");
        assert!(have_one_language(&automaton, &regex(known)) && have_one_language(&automaton, &regex(&found)));
        assert!(found.chars().count() <= 2 * known.chars().count(), "{known} came back as {found}");
    }
}

#[test]
fn expressions_come_back_simplified() {
    for (text, simple) in [
        ("b|aa*b", "a*b"),
        ("(a*b*)*", "(a|b)*"),
        ("a∅", "∅"),
        ("ε*", "ε"),
        ("aaab|aaac", "aaa(b|c)"),
        ("e p s", "ep·s"),
    ] {
        assert_eq!(to_regex(&regex(text), &Default::default()).unwrap(), simple);
    }
}

#[test]
fn constructions_that_blow_up_stop_at_their_limits() {
    let (threes, fives) = (regex("(a{3})*"), regex("(a{5})*"));
    let stopped = combine(
        Operation::Intersection,
        &[&threes, &fives],
        &CombineOptions { max_states: Some(10), ..Default::default() },
    );
    assert_eq!(stopped.unwrap_err().message(), "the product passed the limit of 10 states");
    let options =
        MinimizeOptions { algorithm: Some(MinimizeAlgorithm::Brzozowski), max_states: Some(500), ..Default::default() };
    assert!(minimize(&regex("(a|b){12}a(a|b)*"), &options).unwrap_err().message().contains("limit of 500 states"));
    let rows: String = (0..211)
        .map(|state| {
            format!(
                "\n{}{state} {} {}",
                if state == 0 { "->*" } else { "" },
                (2 * state + 1) % 211,
                (7 * state + 3) % 211
            )
        })
        .collect();
    assert!(
        to_regex(&read(&format!("a b{rows}")), &Default::default())
            .unwrap_err()
            .message()
            .contains("limit of 1,000,000 symbols")
    );
}
