// The app's pages, and the lesson and the automata that each shows.
import type { Choices } from "../common/controls.ts";
import type { Operation } from "../engine/types.ts";
import { LESSONS, type LessonName, OPERATIONS } from "../lesson/topics.ts";

export type Page = "minimize" | "compare" | "construct";
export type Construction = Exclude<LessonName, Page | "combine"> | Operation;
/** A lesson as the user chooses it. */
export type Task = "minimize" | "compare" | Construction;

export const PAGES: Choices<Page> = [
  ["minimize", "Minimize"],
  ["compare", "Compare"],
  ["construct", "Construct"],
];

export const TASKS: Choices<Task> = [
  ...LESSONS.flatMap(([name, title]) => (name === "combine" ? [] : [[name, title] as const])),
  ...OPERATIONS,
];

export function isConstruction(task: Task): task is Construction {
  return task !== "minimize" && task !== "compare";
}

export function titleOf(task: Task): string {
  return TASKS.find(([name]) => name === task)?.[1] ?? task;
}

export function lessonOf(task: Task): { lesson: string; operation: string | null } {
  return OPERATIONS.some(([name]) => name === task)
    ? { lesson: "combine", operation: task }
    : { lesson: task, operation: null };
}
