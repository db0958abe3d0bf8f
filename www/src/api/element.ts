// The public side of <nerode-lesson>, as types. docs/embedding.md lists its attributes.

export interface StepDetail {
  /** From 0. */
  step: number;
  stepCount: number;
}

export interface NerodeLessonElement extends HTMLElement {
  /** Resolves when the current input and step are shown, and rejects when the input cannot be used. */
  readonly ready: Promise<void>;
  readonly stepCount: number;
  /** From 0. */
  step: number;
}

export interface LessonEvents {
  "nerode-step": StepDetail;
  "nerode-complete": StepDetail;
  "nerode-error": { message: string };
}

type LessonEventMap = { [Name in keyof LessonEvents]: CustomEvent<LessonEvents[Name]> };

declare global {
  interface HTMLElementTagNameMap {
    "nerode-lesson": NerodeLessonElement;
  }
  interface GlobalEventHandlersEventMap extends LessonEventMap {}
}
