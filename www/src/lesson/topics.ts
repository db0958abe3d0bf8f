// The lessons, their options, and what each asks of the engine.
import type { Choices } from "../common/controls.ts";
import { Failure } from "../engine/failure.ts";
import type {
  CompareAlgorithm,
  DeadState,
  Draft,
  LessonRequest,
  MinimizeAlgorithm,
  Operation,
  RegexAlgorithm,
  Topic,
  UnionAlgorithm,
  Variant,
} from "../engine/types.ts";

export type LessonName = "minimize" | "compare" | "regex-to-nfa" | "subsets" | "combine" | "to-regex" | "language";

export const LESSONS: Choices<LessonName> = [
  ["minimize", "Minimize"],
  ["compare", "Compare"],
  ["regex-to-nfa", "Expression to NFA"],
  ["subsets", "NFA to DFA"],
  ["to-regex", "Automaton to expression"],
  ["language", "About the language"],
  ["combine", "Combine"],
];
export const OPERATIONS: Choices<Operation> = [
  ["union", "Union"],
  ["intersection", "Intersection"],
  ["difference", "Difference"],
  ["concat", "Concatenation"],
  ["star", "Star"],
  ["complement", "Complement"],
  ["reverse", "Reversal"],
];
const MINIMIZERS: Choices<MinimizeAlgorithm> = [
  ["table", "Table filling"],
  ["moore", "Moore"],
  ["hopcroft", "Hopcroft"],
  ["brzozowski", "Brzozowski"],
];
const COMPARERS: Choices<CompareAlgorithm> = [
  ["hopcroft-karp", "Hopcroft–Karp"],
  ["table", "Table filling"],
];
const UNITERS: Choices<UnionAlgorithm> = [
  ["product", "By the product"],
  ["nfa", "As an NFA"],
];
const EXPRESSERS: Choices<RegexAlgorithm> = [
  ["elimination", "State elimination"],
  ["tables", "R(i, j, k) tables"],
];
export const VARIANTS: Choices<Variant> = [
  ["in-place", "Marks count at once"],
  ["by-length", "Marks count from the next round"],
  ["lists", "Cells keep waiting lists"],
];
export const DEAD_STATES: Choices<DeadState> = [
  ["auto", "As in the input"],
  ["keep", "Keep it"],
  ["drop", "Leave it out"],
];
export const UNION_SIGNS: Choices<string> = [
  ["|", "|"],
  ["∪", "∪"],
  ["+", "+"],
];

/** The automata of a lesson, once they are read. */
export interface Inputs {
  first: Draft;
  second?: Draft;
  states?: [number, number];
}

export interface Settings {
  lesson: string | null;
  operation: string | null;
  algorithm: string | null;
  variant: string | null;
  deadState: string | null;
  keepUnreachable: boolean;
  hideDead: boolean;
  emptyWord: string | null;
  unionSign: string | null;
  /** The states that the reader chose to eliminate first. */
  order: number[];
}

export function takesTwo(operation: string | null): boolean {
  return operation !== "star" && operation !== "complement" && operation !== "reverse";
}

export function algorithmsOf({ lesson, operation }: Pick<Settings, "lesson" | "operation">): Choices<string> {
  const forUnion = !operation || operation === "union" ? UNITERS : [];
  const byLesson: Record<string, Choices<string>> = {
    minimize: MINIMIZERS,
    compare: COMPARERS,
    "to-regex": EXPRESSERS,
    combine: forUnion,
  };
  return byLesson[lesson || "minimize"] ?? [];
}

/** A missing attribute takes the first choice. */
function chosen<Value extends string>(attribute: string, value: string | null, choices: Choices<Value>): Value {
  const found = choices.find(([choice]) => !value || choice === value);
  if (found) return found[0];
  throw Failure.of(
    `${attribute}="${value}" is not known`,
    `choose from ${choices.map(([choice]) => choice).join(", ")}`,
  );
}

function topicOf(settings: Settings, { second, states }: Inputs): Topic {
  const variant = chosen("variant", settings.variant, VARIANTS);
  const algorithm = <Value extends string>(choices: Choices<Value>): Value =>
    chosen("algorithm", settings.algorithm, choices);
  switch (chosen("lesson", settings.lesson, LESSONS)) {
    case "minimize": {
      const deadState = chosen("dead-state", settings.deadState, DEAD_STATES);
      return {
        minimize: {
          options: { algorithm: algorithm(MINIMIZERS), variant, deadState, keepUnreachable: settings.keepUnreachable },
        },
      };
    }
    case "compare": {
      const options = { algorithm: algorithm(COMPARERS), variant };
      if (states) return { compareStates: { states, options } };
      if (second) return { compare: { second, options } };
      throw Failure.of(
        "there is nothing to compare the automaton with",
        "set second, second-src or second-regex, or first-state and second-state",
      );
    }
    case "combine": {
      const operation = chosen("operation", settings.operation, OPERATIONS);
      const union = operation === "union" ? algorithm(UNITERS) : undefined;
      return { combine: { operation, second: takesTwo(operation) ? second : undefined, options: { union } } };
    }
    case "to-regex":
      return { toRegex: { algorithm: algorithm(EXPRESSERS), order: settings.order } };
    case "regex-to-nfa":
      return "regexToNfa";
    case "subsets":
      return "subsets";
    case "language":
      return "language";
  }
}

export function requestOf(settings: Settings, inputs: Inputs): LessonRequest {
  const notation = {
    emptyWord: settings.emptyWord || "ε",
    union: chosen("union-sign", settings.unionSign, UNION_SIGNS),
    hideDead: settings.hideDead,
  };
  return { first: inputs.first, topic: topicOf(settings, inputs), notation };
}
