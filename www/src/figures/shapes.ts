// States and edges as SVG.
import { nothing, type SVGTemplateResult, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Arrow, Diagram, DrawnEdge, DrawnState, Key, Point, Run } from "../engine/types.ts";
import type { Picture, Shown } from "./morph.ts";
import { blockClass, edgeId, type Palette } from "./palette.ts";

/** From the middle of a line of text to its baseline, in ems. */
const BASELINE = 0.29;
const SUBSCRIPT_SCALE = 0.72;

const at = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;

export function pathOf({ curve: [a, b, c, d] }: Arrow): string {
  return `M${at(a)} C${at(b)} ${at(c)} ${at(d)}`;
}

export function arrowShape(arrow: Arrow): SVGTemplateResult {
  const { tip, curve } = arrow;
  const length = Math.hypot(tip.x - curve[3].x, tip.y - curve[3].y) || 1;
  const [dx, dy] = [(tip.x - curve[3].x) / length, (tip.y - curve[3].y) / length];
  const corner = (back: number, side: number): string =>
    at({ x: tip.x - dx * back + dy * side, y: tip.y - dy * back - dx * side });
  return svg`<path d=${pathOf(arrow)}></path><polygon points="${corner(0.8, 0)} ${corner(10, 3.4)} ${corner(7.4, 0)} ${corner(10, -3.4)}"></polygon>`;
}

export function outline({ center: { x, y }, stretch }: DrawnState, radius: number, kind: string): SVGTemplateResult {
  if (stretch === 0) return svg`<circle class=${kind} cx=${x} cy=${y} r=${radius}></circle>`;
  return svg`<rect class=${kind} x=${x - radius - stretch} y=${y - radius} width=${2 * (radius + stretch)} height=${2 * radius} rx=${radius}></rect>`;
}

function name({ runs, center, fontSize }: DrawnState): SVGTemplateResult {
  const run = ({ text, subscript }: Run, index: number): SVGTemplateResult =>
    svg`<tspan font-size=${fontSize * (subscript ? SUBSCRIPT_SCALE : 1)} dy=${index ? fontSize * (subscript ? 0.2 : -0.2) : 0}>${text}</tspan>`;
  const lift = runs.some(({ subscript }) => subscript) ? 0.09 : 0;
  return svg`<text x=${center.x} y=${center.y + (BASELINE - lift) * fontSize}>${runs.map(run)}</text>`;
}

export function describeState(state: DrawnState, { edges }: Diagram, palette: Palette): string {
  const count = edges.filter((edge) => edge.from === state.key).length;
  const block = palette.block(state.key);
  const facts = [state.start && "start", state.accepting && "accepting", block && `in block ${block.label}`];
  return [`State ${state.name}`, ...facts, `${count} ${count === 1 ? "edge" : "edges"} out`].filter(Boolean).join(", ");
}

export function describeEdge({ from, to, parts }: DrawnEdge, { states }: Diagram): string {
  const nameOf = (key: number): string | undefined => states.find((state) => state.key === key)?.name;
  return `From ${nameOf(from)} on ${parts.join(", ")} to ${from === to ? "itself" : nameOf(to)}`;
}

function edgeShape(edge: Shown<DrawnEdge>, picture: Picture, palette: Palette): SVGTemplateResult {
  const { from, to, arrow, label, labelCenter, ghost } = edge;
  return svg`<g class="${ghost ? "ghost-edge" : "edge"} line ${palette.edge(from, to)}" opacity=${edge.opacity ?? nothing}
    data-edge=${edgeId(from, to)} tabindex="-1" role="img" aria-label=${describeEdge(edge, picture)}>${arrowShape(arrow)}<text
    x=${labelCenter.x} y=${labelCenter.y + BASELINE * picture.labelSize} font-size=${picture.labelSize}>${label}</text></g>`;
}

function stateShape(state: Shown<DrawnState>, picture: Picture, palette: Palette, isCut: boolean): SVGTemplateResult {
  const { key, accepting, start, badge, ghost } = state;
  const [block, classes] = [palette.block(key), palette.state(key)];
  const halfWidth = 4 + 2.6 * (block?.label.length ?? 0);
  return svg`<g opacity=${state.opacity ?? nothing}>
    ${start ? svg`<g class="start line ${classes.includes("faded") ? "faded" : ""}">${arrowShape(start)}</g>` : nothing}
    ${palette.isPointed(key) ? outline(state, picture.radius + 4, "halo") : nothing}
    <g class="${ghost ? "ghost-state" : "state"} node ${classes} ${isCut ? "cut" : ""}" data-keys=${key} tabindex="-1" role="img"
      aria-label="${describeState(state, picture, palette)}${isCut ? " and more: press Space to see them" : ""}">${outline(state, picture.radius, "rim")}${
        accepting ? outline(state, picture.radius - picture.ringGap, "ring") : nothing
      }${name(state)}</g>
    ${
      block
        ? svg`<g class="badge ${blockClass(block)}" aria-hidden="true"><rect x=${badge.x - halfWidth} y=${badge.y - 6}
          width=${2 * halfWidth} height="12" rx="6"></rect><text x=${badge.x} y=${badge.y + 3.1}>${block.label}</text></g>`
        : nothing
    }</g>`;
}

export function pictureShapes(picture: Picture, palette: Palette, cut: Key[] = []): SVGTemplateResult {
  return svg`<g>${repeat(
    picture.edges,
    (edge) => edgeId(edge.from, edge.to),
    (edge) => edgeShape(edge, picture, palette),
  )}</g><g>${repeat(
    picture.states,
    (state) => state.key,
    (state) => stateShape(state, picture, palette, cut.includes(state.key)),
  )}</g>`;
}
