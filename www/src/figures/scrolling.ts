// Scrolls figures, and never the page round them, so that what a step is about can be seen.

/** Room for the headings that a figure may scroll under. */
const MARGIN = 48;

/** How far a box must scroll on one axis to show an item. */
function shortfall(start: number, end: number, boxStart: number, boxEnd: number, margin: number): number {
  if (start < boxStart + margin) return start - boxStart - margin;
  return end > boxEnd - margin ? Math.min(end - boxEnd + margin, start - boxStart) : 0;
}

function reveal(box: Element, margin: number): void {
  const [item, frame] = [
    [...box.querySelectorAll(".current")].at(-1)?.getBoundingClientRect(),
    box.getBoundingClientRect(),
  ];
  if (!item) return;
  box.scrollLeft += shortfall(item.left, item.right, frame.left, frame.right, margin);
  box.scrollTop += shortfall(item.top, item.bottom, frame.top, frame.bottom, margin);
}

export function keepCurrentInView(figures: Element | null): void {
  if (!figures) return;
  for (const body of figures.querySelectorAll<HTMLElement>(".figure-body")) {
    // The keyboard must be able to reach whatever scrolls.
    if (body.scrollWidth > body.clientWidth || body.scrollHeight > body.clientHeight) body.tabIndex = 0;
    else body.removeAttribute("tabindex");
    reveal(body, MARGIN);
  }
  reveal(figures, MARGIN / 4);
}
