// The app's pages, and the lesson and the automata that each shows.
import type { Choices } from "../common/controls.ts";
import type { Operation } from "../engine/types.ts";
import { LESSONS, type LessonName, OPERATIONS, THEORY_LESSONS, type TheoryName, takesTwo } from "../lesson/topics.ts";

export type Page = "minimize" | "compare" | "construct" | "theory";
export type Construction = Exclude<LessonName, Page | TheoryName | "combine"> | Operation;
/** A lesson as the user chooses it. */
export type Task = "minimize" | "compare" | Construction | TheoryName;
export type Slot = "minimize" | "first" | "second" | "construct" | "operand" | "theory" | "domain" | "codomain";
export type TextKind = "classes" | "language";

export const PAGES: Choices<Page> = [
  ["minimize", "Minimize"],
  ["compare", "Compare"],
  ["construct", "Construct"],
  ["theory", "Theory"],
];

export const TASKS: Choices<Task> = LESSONS.flatMap(
  ([name, title]): Choices<Task> => (name === "combine" ? OPERATIONS : [[name, title]]),
);

export function isTheory(task: Task): task is TheoryName {
  return THEORY_LESSONS.some(([name]) => name === task);
}

export function pageOf(task: Task): Page {
  return task === "minimize" || task === "compare" ? task : isTheory(task) ? "theory" : "construct";
}

export function titleOf(task: Task): string {
  return TASKS.find(([name]) => name === task)?.[1] ?? task;
}

export function lessonOf(task: Task): { lesson: string; operation: string | null } {
  return OPERATIONS.some(([name]) => name === task)
    ? { lesson: "combine", operation: task }
    : { lesson: task, operation: null };
}

export function textKindOf(task: Task): TextKind | undefined {
  return task === "from-classes" ? "classes" : task === "not-regular" || task === "game" ? "language" : undefined;
}

/** The automata that a task works on. One that starts from text has none. */
export function slotsOf(task: Task): Slot[] {
  if (task === "minimize") return ["minimize"];
  if (task === "compare") return ["first", "second"];
  if (task === "morphism") return ["domain", "codomain"];
  if (isTheory(task)) return textKindOf(task) ? [] : ["theory"];
  const { operation } = lessonOf(task);
  return operation && takesTwo(operation) ? ["construct", "operand"] : ["construct"];
}
