// Scrolls figures, and never the page round them, so that what a step is about can be seen.

const MARGIN = 12;

/** How far a box must scroll on one axis to show an item. */
function shortfall(start: number, end: number, boxStart: number, boxEnd: number): number {
  return start < boxStart
    ? start - boxStart - MARGIN
    : end > boxEnd
      ? Math.min(end - boxEnd + MARGIN, start - boxStart)
      : 0;
}

export function keepCurrentInView(figures: Element | null): void {
  if (!figures) return;
  for (const body of figures.querySelectorAll<HTMLElement>(".figure-body")) {
    // The keyboard must be able to reach whatever scrolls.
    if (body.scrollWidth > body.clientWidth) body.tabIndex = 0;
    else body.removeAttribute("tabindex");
    const [item, box] = [body.querySelector(".current")?.getBoundingClientRect(), body.getBoundingClientRect()];
    if (item) body.scrollLeft += shortfall(item.left, item.right, box.left, box.right);
  }
  const [item, box] = [figures.querySelector(".current")?.getBoundingClientRect(), figures.getBoundingClientRect()];
  if (item) figures.scrollTop += shortfall(item.top, item.bottom, box.top, box.bottom);
}
