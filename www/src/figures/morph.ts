// The way from one diagram to the next. States are matched by key, and one that is absorbed glides to its absorber.
import type { Arrow, Diagram, DrawnEdge, DrawnState, Key, Point, Rect } from "../engine/types.ts";
import { edgeId } from "./palette.ts";

/** A ghost belongs to the diagram before, and is on its way out. */
export type Shown<Part> = Part & { opacity?: number; ghost?: boolean };

export interface Picture extends Diagram {
  states: Shown<DrawnState>[];
  edges: Shown<DrawnEdge>[];
}

const mix = (from: number, to: number, t: number): number => from + (to - from) * t;

export function mixPoints(from: Point, to: Point, t: number): Point {
  return { x: mix(from.x, to.x, t), y: mix(from.y, to.y, t) };
}

function mixRects(from: Rect, to: Rect, t: number): Rect {
  const side = (name: keyof Rect): number => mix(from[name], to[name], t);
  return { left: side("left"), top: side("top"), right: side("right"), bottom: side("bottom") };
}

function mixArrows(from: Arrow, to: Arrow, t: number): Arrow {
  const at = (index: 0 | 1 | 2 | 3): Point => mixPoints(from.curve[index], to.curve[index], t);
  return { curve: [at(0), at(1), at(2), at(3)], tip: mixPoints(from.tip, to.tip, t) };
}

function mixStates(from: DrawnState, to: DrawnState, t: number): Pick<DrawnState, "center" | "badge" | "stretch"> {
  const center = mixPoints(from.center, to.center, t);
  // A badge keeps to the outline, since the straight way to its new spot may cross the name.
  const nearer = t < 0.8 ? from : to;
  const badge = { x: center.x + nearer.badge.x - nearer.center.x, y: center.y + nearer.badge.y - nearer.center.y };
  return { center, badge, stretch: mix(from.stretch, to.stretch, t) };
}

function mixEdges(from: DrawnEdge, to: DrawnEdge, t: number): Pick<DrawnEdge, "arrow" | "labelCenter"> {
  return { arrow: mixArrows(from.arrow, to.arrow, t), labelCenter: mixPoints(from.labelCenter, to.labelCenter, t) };
}

/** Finds what any state or edge has become in a diagram. */
function counterparts({ states, edges }: Diagram): {
  state(key: Key): DrawnState | undefined;
  edge(edge: DrawnEdge): DrawnEdge | undefined;
} {
  const byKey = new Map(states.flatMap((state) => [...state.absorbs, state.key].map((key) => [key, state] as const)));
  const byEnds = new Map(edges.map((edge) => [edgeId(edge.from, edge.to), edge]));
  const keyOf = (key: Key): Key => byKey.get(key)?.key ?? key;
  return { state: (key) => byKey.get(key), edge: ({ from, to }) => byEnds.get(edgeId(keyOf(from), keyOf(to))) };
}

/** The picture for each `t` from 0 to 1. */
export function morph(earlier: Picture, to: Diagram): (t: number) => Picture {
  const from = {
    ...earlier,
    states: earlier.states.filter((state) => !state.ghost),
    edges: earlier.edges.filter((edge) => !edge.ghost),
  };
  const [before, after] = [counterparts(from), counterparts(to)];
  const leavingStates = from.states.filter((state) => after.state(state.key)?.key !== state.key);
  const leavingEdges = from.edges.filter(
    (edge) => !to.edges.some((other) => other.from === edge.from && other.to === edge.to),
  );
  const fadingIn = (t: number): number => Math.max(0, 2.5 * t - 1.5);
  const fadingOut = (t: number): number => Math.max(0, 1 - 2.5 * t);
  const fusing = (t: number): number => Math.min(1, 6 * (1 - t));

  const state = (state: DrawnState, t: number): Shown<DrawnState> => {
    const origin = before.state(state.key);
    if (!origin) return { ...state, opacity: fadingIn(t) };
    const start = state.start && origin.start ? mixArrows(origin.start, state.start, t) : state.start;
    // A merged state takes its new name as the others arrive.
    const name =
      t < 0.8 && origin.absorbs.length < state.absorbs.length ? { runs: origin.runs, fontSize: origin.fontSize } : {};
    return { ...state, ...mixStates(origin, state, t), ...name, start };
  };
  const edge = (edge: DrawnEdge, t: number): Shown<DrawnEdge> => {
    const origin = before.edge(edge) ?? leavingEdges.find((leaving) => after.edge(leaving) === edge);
    return origin
      ? { ...edge, ...mixEdges(origin, edge, t), label: t < 0.8 ? origin.label : edge.label }
      : { ...edge, opacity: fadingIn(t) };
  };
  const ghostState = (state: DrawnState, t: number): Shown<DrawnState> => {
    const goal = after.state(state.key);
    return {
      ...state,
      ...(goal && mixStates(state, goal, t)),
      start: undefined,
      ghost: true,
      opacity: goal ? fusing(t) : fadingOut(t),
    };
  };
  const ghostEdge = (edge: DrawnEdge, t: number): Shown<DrawnEdge> => {
    const goal = after.edge(edge);
    return { ...edge, ...(goal && mixEdges(edge, goal, t)), ghost: true, opacity: goal ? fusing(t) : fadingOut(t) };
  };
  return (t) => ({
    ...to,
    bounds: mixRects(from.bounds, to.bounds, t),
    states: [...leavingStates.map((each) => ghostState(each, t)), ...to.states.map((each) => state(each, t))],
    edges: [...leavingEdges.map((each) => ghostEdge(each, t)), ...to.edges.map((each) => edge(each, t))],
  });
}
