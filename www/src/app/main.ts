// Sets the engine going before the app, so that it is unpacked on another core while the page is built.
import { progressListeners, warmUp } from "../engine/client.ts";

/** For where no worker starts. */
const LONGEST_WAIT_MS = 100;

// A worker gets no message while the main thread is busy, so the app waits until it has the module.
function begin(): void {
  progressListeners.delete(begin);
  void import("./app.ts");
}

progressListeners.add(begin);
setTimeout(begin, LONGEST_WAIT_MS);
warmUp();
