import { html, type TemplateResult } from "lit";

const PATHS = {
  first: "M6 5v14M18 6l-8 6 8 6z",
  previous: "M15 5l-7 7 7 7",
  play: "M8 5l11 7-11 7z",
  pause: "M7.5 5.5h2v13h-2zM14.5 5.5h2v13h-2z",
  next: "M9 5l7 7-7 7",
  last: "M18 5v14M6 6l8 6-8 6z",
  back: "M10 6l-6 6 6 6M4 12h16",
  expand: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  shrink: "M9 4v5H4M15 4v5h5M9 20v-5H4M15 20v-5h5",
  plus: "M12 5v14M5 12h14",
  magnify: "M10.5 3.5a7 7 0 100 14 7 7 0 000-14zM16 16l5 5M10.5 7.5v6M7.5 10.5h6",
  send: "M14 5l7 6-7 6M21 11H11c-4.5 0-7.5 3-8 8",
  minus: "M5 12h14",
  fit: "M3 8V4h4M21 8V4h-4M3 16v4h4M21 16v4h-4M8 9h8v6H8z",
  check: "M5 13l4.5 4.5L19 7",
  cross: "M6 6l12 12M18 6L6 18",
  undo: "M8 5L4 9l4 4M4 9h10a5.5 5.5 0 010 11h-4",
  redo: "M16 5l4 4-4 4M20 9H10a5.5 5.5 0 000 11h4",
  open: "M3 18V6h6l2 2.5h8V11M3 18l3-7h16l-3 7z",
  examples: "M4 4h6.5v6.5H4zM13.5 4H20v6.5h-6.5zM4 13.5h6.5V20H4zM13.5 13.5H20V20h-6.5z",
  draw: "M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5",
  download: "M12 4v11M7 10.5l5 5 5-5M5 20h14",
  trash: "M5 7h14M10 4h4M7 7l.8 13h8.4L17 7",
  help: "M12 2.5a9.5 9.5 0 100 19 9.5 9.5 0 000-19zM9.3 9.5a2.8 2.8 0 114 2.5c-.9.5-1.3 1-1.3 2M12 17h.01",
  pointer: "M6 3l13 10-6 1-3 6z",
  state: "M12 3a9 9 0 100 18 9 9 0 000-18zM12 8.5v7M8.5 12h7",
  edge: "M3 18c3-8 9-11 17-10M16 4l4.5 4-4.5 4",
  die: "M7 4h10a3 3 0 013 3v10a3 3 0 01-3 3H7a3 3 0 01-3-3V7a3 3 0 013-3zM8.5 8.5h.01M12 12h.01M15.5 15.5h.01",
  link: "M10 14a4 4 0 005.7 0l3.3-3.3A4 4 0 0013.3 5l-1 1M14 10a4 4 0 00-5.7 0L5 13.3A4 4 0 0010.7 19l1-1",
  print: "M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z",
  chevron: "M6 9l6 6 6-6",
} as const;

export type IconName = keyof typeof PATHS;

const FILLED: ReadonlySet<IconName> = new Set(["first", "play", "pause", "last"]);

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon ${FILLED.has(name) ? "filled" : ""}" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;
}

export function iconButton(name: IconName, label: string, act: () => void, unavailable = false): TemplateResult {
  // It stays focusable when there is nothing to do, so that reaching the end does not throw the keyboard out.
  return html`<button type="button" class="square" aria-label=${label} title=${label} aria-disabled=${unavailable}
    @click=${() => unavailable || act()}>${icon(name)}</button>`;
}
