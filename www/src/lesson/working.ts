// The notice for long work: how far the engine has come, and a way to stop it.
import { html, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { define, LightElement } from "../common/elements.ts";
import { progressListeners } from "../engine/client.ts";

class Progress extends LightElement {
  @state() private news = "";

  private readonly hear = (news: string): void => {
    this.news = news;
  };

  override connectedCallback(): void {
    super.connectedCallback();
    progressListeners.add(this.hear);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    progressListeners.delete(this.hear);
  }

  protected override render(): string {
    return this.news;
  }
}

define("nerode-progress", Progress);

/** The count changes too fast to be read aloud. */
export function working(doing: string, cancel: () => void): TemplateResult {
  return html`<div class="notice working" role="status"><span class="spinner"></span>
    <span>${doing} <nerode-progress class="note" aria-hidden="true"></nerode-progress></span>
    <button type="button" @click=${cancel}>Cancel</button></div>`;
}
