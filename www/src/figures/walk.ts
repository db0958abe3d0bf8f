// Walking a diagram with the arrow keys: across for states, down for a state's edges, Enter to follow one.
import type { Diagram, DrawnEdge, DrawnState } from "../engine/types.ts";
import { edgeId } from "./palette.ts";

export type Stop = DrawnState | DrawnEdge;

export const WALK_HINT =
  "Left and right arrows go from state to state, down and up through a state's edges, and Enter follows an edge.";

export function selectorOf(stop: Stop): string {
  return "key" in stop ? `.state[data-keys="${stop.key}"]` : `.edge[data-edge="${edgeId(stop.from, stop.to)}"]`;
}

export function stopAt({ states, edges }: Diagram, element: Element | undefined): Stop | undefined {
  return [...states, ...edges].find((stop) => element?.matches(selectorOf(stop)));
}

export function walk({ states, edges }: Diagram, from: Stop | undefined, key: string): Stop | undefined {
  const around = <T>(items: T[], index: number): T | undefined => items.at(index % items.length);
  if (!from) return key === "Enter" ? (states.find((state) => state.start) ?? states[0]) : undefined;
  const place = states.findIndex((state) => state.key === ("key" in from ? from.key : from.from));
  const state = states[place];
  const column: Stop[] = state ? [state, ...edges.filter((edge) => edge.from === state.key)] : [];
  switch (key) {
    case "ArrowRight":
      return around(states, place + 1);
    case "ArrowLeft":
      return around(states, place - 1);
    case "ArrowDown":
      return around(column, column.indexOf(from) + 1);
    case "ArrowUp":
      return around(column, column.indexOf(from) - 1);
    case "Enter":
      return "to" in from ? states.find(({ key }) => key === from.to) : undefined;
    default:
      return undefined;
  }
}
