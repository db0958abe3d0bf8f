//! `nerode explain`, on the examples of the lectures.

use serde_json::{Value, json};

use crate::nerode;

const MOD_3: &str = "a b\n->*0 1 0\n1 2 1\n2 0 2\n";
const PAIRS: &str = "a b\n->C1 C2 C3\n*C2 C4 C4\nC3 C4 C1\nC4 C4 C4\n";

fn explain(args: &[&str], input: &str) -> Value {
    nerode(&[&["explain", "--json"], args].concat(), input).json()
}

#[test]
fn two_words_are_equivalent_or_have_a_suffix() {
    for (u, v) in [("abbabbb", "aa"), ("ababab", "ε"), ("bba", "a")] {
        assert_eq!(explain(&["classes", "-", u, v], MOD_3)["words"]["equivalent"], true);
    }
    assert_eq!(explain(&["classes", "-", "a", "aa"], MOD_3)["words"]["suffix"], json!(["a"]));
    assert_eq!(
        explain(&["classes", "-", "ab", "ba"], PAIRS)["words"]["context"],
        json!({"prefix": ["b"], "suffix": []})
    );
    assert!(nerode(&["explain", "classes", "-", "ab", "ba"], PAIRS).out.contains("bba is accepted and bab is not"));
    assert_eq!(
        explain(&["classes", "-"], MOD_3)["classes"][1]["members"],
        json!([["a"], ["a", "b"], ["b", "a"], ["a", "b", "b"]])
    );
}

#[test]
fn classes_give_a_dfa_or_evidence() {
    let four = explain(&["from-classes", "ε", "*a", "*b⁺", "a(a∪b)⁺ ∪ b⁺a(a∪b)*"], "");
    assert_eq!(four["automaton"]["states"].as_array().unwrap().len(), 4);
    assert_eq!(nerode(&["equiv", "-", "re:a|bb*"], &four["automaton"].to_string()).status, 0);
    let pairs = explain(&["from-classes", "(bb)*", "(bb)*a", "(bb)*b", "(bb)*(aΣ|ba)Σ*"], "");
    assert_eq!((&pairs["right_invariant"], &pairs["left_invariant"]), (&json!(true), &json!(false)));
    assert_eq!(explain(&["from-classes", "a", "aa*"], "")["flaw"], json!({"word": [], "classes": []}));
    let refused = nerode(&["explain", "from-classes", "a", "b(a"], "");
    assert!(refused.status == 2 && refused.err.contains(":2:2:"), "{}", refused.err);
}

#[test]
fn derivatives_monoids_maps_and_pumping_have_their_fields() {
    let derivatives = explain(&["derivatives", "re:0*1*", "01"], "");
    assert_eq!((&derivatives["count"], &derivatives["derivative"]["regex"]), (&json!(3), &json!("1*")));
    assert_eq!(explain(&["monoid", "-"], MOD_3)["table"], json!([[0, 1, 2], [1, 2, 0], [2, 0, 1]]));
    assert_eq!(
        ["--steps", "--syntactic"].map(|flag| explain(&["monoid", "-", flag], "a\n->*0 1\n*1 0")["size"].clone()),
        [2, 1]
    );
    let map = explain(&["morphism", "-"], "a\n->*0 1\n*1 0");
    assert_eq!(["morphism", "f_map", "b_map", "isomorphism"].map(|kind| map[kind].clone()), [true, true, true, false]);
    assert_eq!(explain(&["morphism", "-", "re:a*"], "a\n->*0 0")["words"], json!([[], ["a"]]));
    let pump = explain(&["pump", "-", "aabab", "--times", "3"], MOD_3);
    assert_eq!(
        pump["split"],
        json!({"u": ["a", "a"], "x": ["b"], "v": ["a", "b"], "times": 3, "pumped": ["a", "a", "b", "b", "b", "a", "b"]})
    );
    assert_eq!(explain(&["not-regular", "a^n b^n"], "")["table"][1], json!([false, true, false, false, false, false]));
}

#[test]
fn what_cannot_be_explained_is_refused_by_name() {
    let full = "a b c\n->0 1 1 0\n1 2 0 0\n2 3 2 2\n3 4 3 3\n4 5 4 4\n*5 0 5 5\n";
    for (args, input, message) in [
        (&["pump", "-", "ab"][..], MOD_3, "“ab” is rejected"),
        (&["classes", "-", "a", "c"], MOD_3, "“c” is not in the alphabet"),
        (&["monoid", "-", "--max-states", "999"], full, "the monoid passed the limit of 999 elements"),
        (&["classes", "re:(a|b)*a(a|b){11}"], "", "this lesson has a limit of 2,000 states"),
    ] {
        for form in [&[][..], &["--json"]] {
            let outcome = nerode(&[&["explain"], args, form].concat(), input);
            assert!(outcome.status == 2 && outcome.err.contains(message), "{args:?}: {}", outcome.err);
        }
    }
}
