import { type CSSResult, LitElement, unsafeCSS } from "lit";

/** An element that draws into its owner's tree, so that one shadow root holds a whole lesson. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A page may load the script twice, and a second definition would throw. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

export function sheets(...texts: string[]): CSSResult[] {
  return texts.map((text) => unsafeCSS(text));
}

export function prefersReducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The innermost target, even across shadow roots. */
export function originOf(event: Event): Element | undefined {
  const [origin] = event.composedPath();
  return origin instanceof Element ? origin : undefined;
}

export function isTyping(event: Event): boolean {
  return originOf(event)?.matches("input:not([type=checkbox], [type=radio]), textarea, select") ?? false;
}

export function valueIn(event: Event): string {
  return (event.currentTarget as HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement).value;
}
