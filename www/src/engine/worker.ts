// The worker's side: the first message is the module, and each later one a call. It sends progress as plain
// text, first an empty one for the module.
import { onProgress } from "../../pkg/nerode.js";
import { answer, type Call, type Reply } from "./service.ts";
import { start } from "./start.ts";

let started: Promise<void> | undefined;

self.onmessage = async ({ data }: MessageEvent<string | Call>): Promise<void> => {
  if (typeof data === "string") {
    self.postMessage("");
    started = start(data).then(() => onProgress((news) => self.postMessage(news)));
    return;
  }
  const crashed = (error: unknown): Reply => ({ outcome: "crashed", reason: String(error) });
  self.postMessage(await started?.then(() => answer(data), crashed));
};
