// Holds an element back until it is about to be scrolled into view.
import type { ReactiveController, ReactiveControllerHost } from "lit";

export class Approach implements ReactiveController {
  hasArrived = false;

  private readonly observer = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.arrive(),
    { rootMargin: "300px" },
  );

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
  }

  hostConnected(): void {
    if (!this.hasArrived) this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }

  arrive(): void {
    if (this.hasArrived) return;
    this.hasArrived = true;
    this.observer.disconnect();
    this.host.requestUpdate();
  }
}
