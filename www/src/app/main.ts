// Sets the engine going before the app, so that it is unpacked on another core while the page is built.
import { warmUp } from "../engine/client.ts";

/** A worker cannot start while the main thread is busy. */
const HEAD_START_MS = 15;

warmUp();
setTimeout(() => import("./app.ts"), HEAD_START_MS);
