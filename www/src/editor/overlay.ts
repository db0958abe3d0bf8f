// What the editor draws under and over the diagram: the grid, the selection, and the edge in the making.
import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Diagram, DrawnState, Point } from "../engine/types.ts";
import { mixPoints } from "../figures/morph.ts";
import { edgeId } from "../figures/palette.ts";
import { arrowShape, pathOf } from "../figures/shapes.ts";
import type { Drawing } from "./drawing.ts";
import { distance, GRID } from "./geometry.ts";
import type { Gestures } from "./gestures.ts";

/** Square, since a ring round a state would read as accepting. */
function frame({ center: { x, y }, stretch }: DrawnState, half: number): SVGTemplateResult {
  return svg`<rect class="chosen-box" x=${x - half - stretch} y=${y - half} width=${2 * (half + stretch)} height=${2 * half} rx="6"></rect>`;
}

export function underlay(drawing: Drawing, { states, edges, radius }: Diagram, viewBox: string): SVGTemplateResult {
  const [x, y, width, height] = viewBox.split(" ");
  const isChosen = (from: number, to: number): boolean => drawing.ends?.[0] === from && drawing.ends[1] === to;
  return svg`<pattern id="grid" x=${-GRID / 2} y=${-GRID / 2} width=${GRID} height=${GRID} patternUnits="userSpaceOnUse">
      <circle class="grid-dot" cx=${GRID / 2} cy=${GRID / 2} r="0.8"></circle></pattern>
    ${drawing.snaps ? svg`<rect x=${x} y=${y} width=${width} height=${height} fill="url(#grid)"></rect>` : nothing}
    ${edges.map(({ from, to, arrow }) => svg`<path class="grip ${isChosen(from, to) ? "chosen" : ""}" data-edge=${edgeId(from, to)} d=${pathOf(arrow)}></path>`)}
    ${states.filter(({ key }) => drawing.states.includes(key) || key === drawing.source).map((state) => frame(state, radius + 5))}`;
}

function band(from: Point, to: Point, gaps: [number, number]): SVGTemplateResult | typeof nothing {
  const length = distance(from, to);
  if (length < gaps[0] + gaps[1] + 10) return nothing;
  const at = (along: number): Point => mixPoints(from, to, along / length);
  const [start, end] = [at(gaps[0]), at(length - gaps[1] - 7)];
  return svg`<g class="line band tone-first">${arrowShape({ curve: [start, start, end, end], tip: at(length - gaps[1]) })}</g>`;
}

export function overlay(drawing: Drawing, { states, radius }: Diagram, { marquee, tip }: Gestures): SVGTemplateResult {
  const { prompt, preview, tool } = drawing;
  const isNewEdge = prompt?.kind === "label" && !drawing.edgeBetween(prompt.ends);
  const [source, target] = (isNewEdge ? prompt.ends : [drawing.source, drawing.states.at(-1)]).map(
    (key) => states[key ?? -1],
  );
  const isAimed = isNewEdge || target !== source;
  const end = isAimed ? target?.center : tip;
  const handle = !source && !preview && tool !== "edge" && drawing.states.length === 1 ? target : undefined;
  return svg`${source && end ? band(source.center, end, [radius, isAimed ? radius : 0]) : nothing}
    ${
      handle
        ? svg`<g class="connector" transform="translate(${handle.center.x + handle.stretch + radius + 14} ${handle.center.y})">
          <title>Drag to draw an edge</title><circle class="reach" r="13"></circle><circle r="7.5"></circle><path d="M-3.5 0h7M.5 -3l3 3-3 3"></path></g>`
        : nothing
    }
    ${marquee ? svg`<rect class="marquee" x=${marquee.left} y=${marquee.top} width=${marquee.right - marquee.left} height=${marquee.bottom - marquee.top}></rect>` : nothing}`;
}
