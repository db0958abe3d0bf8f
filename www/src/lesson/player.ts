// The buttons below the sentence.
import { html, type TemplateResult } from "lit";
import { options } from "../common/controls.ts";
import { valueIn } from "../common/elements.ts";
import { icon, iconButton } from "../common/icons.ts";
import { grouped } from "../common/numbers.ts";
import { type Place, type Playback, SPEEDS } from "./playback.ts";
import { phaseAt, timeline } from "./timeline.ts";

const MOST_PHASES_LISTED = 200;

export function player(playback: Playback, { lesson: { outline }, step }: Place): TemplateResult {
  const { playing, isAtEnd, speed } = playback;
  const current = phaseAt(outline, step);
  const listed = outline.phases.filter(
    (phase, index) => index < MOST_PHASES_LISTED || index >= outline.phases.length - 4 || phase === current,
  );
  return html`<div class="player ${outline.isInteractive ? "history" : ""}" role="group" aria-label="Player">
    <div class="transport">
      ${iconButton("first", "First step", () => playback.seek(0), step === 0)}
      ${iconButton("previous", "Previous step", () => playback.stepBy(-1), step === 0)}
      <button type="button" class="primary play" aria-disabled=${outline.stepCount === 1} @click=${() => playback.toggle()}>
        ${icon(playing ? "pause" : "play")}<span>${playing ? "Pause" : isAtEnd && step > 0 ? "Replay" : "Play"}</span></button>
      ${iconButton("next", "Next step", () => playback.stepBy(1), isAtEnd)}
      ${iconButton("last", "Last step", () => playback.seek(Infinity), isAtEnd)}
    </div>
    ${timeline(playback, outline, step)}
    <select class="phase-list" aria-label="Phase" @change=${(event: Event) => playback.seek(Number(valueIn(event)))}>
      ${options(
        listed.map(({ name, start }) => [`${start}`, name] as const),
        `${current?.start}`,
      )}</select>
    <span class="counter note" aria-hidden="true">${grouped(step + 1)} / ${grouped(outline.stepCount)}</span>
    <select class="speed" aria-label="Speed" title="Speed" @change=${(event: Event) => playback.setSpeed(Number(valueIn(event)))}>
      ${options(
        SPEEDS.map((each) => [`${each}`, `${each}×`] as const),
        `${speed}`,
      )}</select>
  </div>`;
}
