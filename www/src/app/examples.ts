import type { Construction, Page } from "./pages.ts";

export interface Example {
  title: string;
  shows: string;
  first: string;
  second?: string;
  states?: [number, number];
  /** The constructions that it suits. The first is the one that it opens with. */
  suits?: Construction[];
}

const TABLES = {
  closures: "      a       b   ε\n->0   0       -   1\n  1   {1,2}   1   -\n *2   -       0   1\n",
  even: "       a   b\n->*E   O   E\n   O   E   O\n",
  "ends-in-b": "      a   b\n->p   p   q\n *q   p   q\n",
  "a-then-b": "      a   b\n->p   q   -\n *q   -   q\n",
  "ends-in-abb": "      a   b\n->A   B   C\n  B   B   D\n  C   B   C\n  D   B   E\n *E   B   C\n",
  "eight-states":
    "      0   1\n->A   B   F\n  B   G   C\n *C   A   C\n  D   C   G\n  E   H   F\n  F   C   G\n  G   G   E\n  H   G   C\n",
  "two-a":
    "       a    b\n->q0   q1   q3\n  q1   q2   q1\n *q2   q2   q2\n  q3   q4   q3\n  q4   q2   q1\n  q5   q4   q2\n",
  "three-pairs": "      a   b\n->1   6   3\n  2   5   6\n *3   4   5\n *4   3   2\n  5   2   1\n  6   1   4\n",
  "two-refinements":
    "      0   1\n->a   b   f\n  b   g   c\n *c   a   c\n  e   h   f\n  f   c   g\n  g   g   e\n  h   g   c\n",
  "01-or-10":
    "        0    1\n->*q1   q2   q4\n   q2   q5   q3\n  *q3   q2   q6\n   q4   q1   q5\n   q5   q5   q5\n   q6   q3   q5\n  *q7   q6   q8\n   q8   q7   q3\n",
  "a-or-some-b": "      a   b\n->1   2   3\n *2   4   4\n *3   4   3\n  4   5   5\n  5   5   5\n",
  "two-copies":
    "      a   b\n->1   2   3\n  2   2   4\n  3   2   3\n  4   2   5\n *5   2   3\n  6   7   6\n  7   7   8\n  8   7   9\n *9   7   6\n",
  "count-mod-3": "       a   b\n->*0   1   0\n   1   2   1\n   2   0   2\n",
  "b-count-3k+1": "       a    b\n->q1   q1   q3\n  q2   q2   q1\n *q3   q3   q2\n",
  "not-left-invariant": "       a    b\n->C1   C2   C3\n *C2   C4   C4\n  C3   C4   C1\n  C4   C4   C4\n",
  partial: "      a   b   c\n->0   1   2   -\n  1   -   -   3\n  2   -   -   4\n *3   -   -   -\n *4   -   -   -\n",
  third: "      a       b\n->0   {0,1}   0\n  1   2       2\n *2   -       -\n",
  "abb-min": "       a    b\n->p0   p1   p0\n  p1   p1   p2\n  p2   p1   p3\n *p3   p1   p0\n",
  "abb-wrong": "       a    b\n->p0   p1   p0\n  p1   p1   p2\n  p2   p0   p3\n *p3   p1   p0\n",
  "abb-nfa": "      a       b\n->0   {0,1}   0\n  1   -       2\n  2   -       3\n *3   -       -\n",
};

export const EXAMPLES: Record<Page, [Example, ...Example[]]> = {
  minimize: [
    {
      title: "Ends in abb",
      shows: "The classic: two rounds of marks leave one pair to merge.",
      first: TABLES["ends-in-abb"],
    },
    {
      title: "Eight states",
      shows: "An unreachable state goes first, and then two pairs merge.",
      first: TABLES["eight-states"],
    },
    {
      title: "At least two a’s",
      shows: "Six states, of which one is unreachable, come down to three.",
      first: TABLES["two-a"],
    },
    {
      title: "Three pairs",
      shows: "Every state has a twin, so the automaton folds in half.",
      first: TABLES["three-pairs"],
    },
    {
      title: "Two refinements",
      shows: "Made for Moore’s algorithm: the blocks split twice.",
      first: TABLES["two-refinements"],
    },
    {
      title: "Blocks of 01 or 10",
      shows: "Unreachable states, two merges and a dead state.",
      first: TABLES["01-or-10"],
    },
    { title: "One a, or some b’s", shows: "Two dead states turn out to be one.", first: TABLES["a-or-some-b"] },
    { title: "Two copies", shows: "A second copy of the automaton that no word reaches.", first: TABLES["two-copies"] },
    {
      title: "Counting a’s modulo 3",
      shows: "Minimal already: see why no two states can merge.",
      first: TABLES["count-mod-3"],
    },
    {
      title: "One b more than a multiple of 3",
      shows: "Minimal already, with a single accepting state.",
      first: TABLES["b-count-3k+1"],
    },
    {
      title: "Pairs of b’s, then an a",
      shows: "Minimal already, and one of its four states is dead.",
      first: TABLES["not-left-invariant"],
    },
    {
      title: "Missing moves",
      shows: "A dead state is added for the work, and left out again at the end.",
      first: TABLES.partial,
    },
    {
      title: "An NFA",
      shows: "The last symbol but one is an a. The subset construction comes first.",
      first: TABLES.third,
    },
    {
      title: "A regular expression",
      shows: "From an expression to its NFA, its subsets and its minimal DFA.",
      first: "(a|b)*abb",
    },
  ],
  compare: [
    {
      title: "Equal, though different in size",
      shows: "Five states against four, for the words that end in abb.",
      first: TABLES["ends-in-abb"],
      second: TABLES["abb-min"],
    },
    {
      title: "Homework with a slip",
      shows: "One move is wrong, and a word shows it.",
      first: TABLES["ends-in-abb"],
      second: TABLES["abb-wrong"],
    },
    {
      title: "An NFA against a DFA",
      shows: "The NFA is determinized first.",
      first: TABLES["abb-nfa"],
      second: TABLES["abb-min"],
    },
    {
      title: "Two regular expressions",
      shows: "They look different, and mean the same.",
      first: "(ab)*a",
      second: "a(ba)*",
    },
    {
      title: "Two equivalent states",
      shows: "States 1 and 6 of one automaton: the sets close with no bad pair.",
      first: TABLES["two-copies"],
      states: [0, 5],
    },
    {
      title: "Two different states",
      shows: "States 3 and 7 of the same automaton: six merges, then a bad pair.",
      first: TABLES["two-copies"],
      states: [2, 6],
    },
  ],
  construct: [
    { title: "An expression", shows: "Its NFA appears piece by piece.", first: "(a|b)*abb", suits: ["regex-to-nfa"] },
    {
      title: "An NFA with empty moves",
      shows: "The subset construction, with its closures.",
      first: TABLES.closures,
      suits: ["subsets"],
    },
    {
      title: "Counting b’s",
      shows: "Its states are eliminated one by one, in any order that you like.",
      first: TABLES["b-count-3k+1"],
      suits: ["to-regex", "language"],
    },
    {
      title: "Even a’s, and ending in b",
      shows: "Two small DFAs to combine.",
      first: TABLES.even,
      second: TABLES["ends-in-b"],
      suits: ["intersection", "union", "difference", "concat"],
    },
    {
      title: "An a, then b’s",
      shows: "A DFA with missing moves, which its complement must not forget.",
      first: TABLES["a-then-b"],
      suits: ["complement", "star", "reverse"],
    },
  ],
};
