// The little geometry that dragging needs. Shapes and routes come from the engine.
import { clamp } from "../common/elements.ts";
import type { Diagram, DrawnEdge, DrawnState, Point, Rect } from "../engine/types.ts";

export const GRID = 22;
/** A state lines up with another when it comes this near. */
const PULL = 9;
const SPACING = 5 * GRID;
const MOST_BEND = 120;

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export function rectOf(a: Point, b: Point): Rect {
  return { left: Math.min(a.x, b.x), top: Math.min(a.y, b.y), right: Math.max(a.x, b.x), bottom: Math.max(a.y, b.y) };
}

export function contains({ left, top, right, bottom }: Rect, { x, y }: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

export function snapped(point: Point, others: DrawnState[]): Point {
  const along = (axis: keyof Point): number =>
    others.map(({ center }) => center[axis]).find((value) => Math.abs(value - point[axis]) < PULL) ??
    Math.round(point[axis] / GRID) * GRID;
  return { x: along("x"), y: along("y") };
}

export function stateAt({ states, radius }: Diagram, point: Point, margin = 4): DrawnState | undefined {
  const nearest = ({ center, stretch }: DrawnState): Point => ({
    x: clamp(point.x, center.x - stretch, center.x + stretch),
    y: center.y,
  });
  return states.findLast((state) => distance(nearest(state), point) <= radius + margin);
}

/** A place for a new state: to the right of `beside` if there is room, and otherwise round it. */
export function freeSpot(diagram: Diagram, beside: Point): Point {
  for (let ring = 1; ; ring++) {
    const steps = [
      [1, 0],
      [0, 1],
      [1, 1],
      [0, -1],
      [1, -1],
      [-1, 1],
    ] as const;
    const spots = steps.map(([x, y]) => plus(beside, { x: x * ring * SPACING, y: y * ring * SPACING }));
    const free = spots.find((spot) => !stateAt(diagram, spot, 2.5 * GRID));
    if (free) return free;
  }
}

/** The bend, in degrees, that takes an edge through a point. For a loop, its direction. */
export function bendThrough({ states }: Diagram, edge: DrawnEdge, point: Point, snaps: boolean): number {
  const degrees = (key: number): number => {
    const { x, y } = minus(point, states.find((state) => state.key === key)?.center ?? point);
    return (Math.atan2(-y, x) * 180) / Math.PI;
  };
  if (edge.from === edge.to) return snaps ? Math.round(degrees(edge.from) / 45) * 45 : degrees(edge.from);
  // An arc leaves its chord at the supplement of the angle that the chord makes at any point of the arc.
  const bend = ((degrees(edge.from) - degrees(edge.to) + 720) % 360) - 180;
  return snaps && Math.abs(bend) < 10 ? 0 : clamp(bend, -MOST_BEND, MOST_BEND);
}

export function turned(edge: DrawnEdge, direction: 1 | -1): number {
  return edge.from === edge.to
    ? (edge.bend + 45 * direction + 360) % 360
    : clamp(edge.bend + 15 * direction, -MOST_BEND, MOST_BEND);
}
