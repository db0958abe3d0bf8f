// One engine for the whole page. Calls go to it one at a time, so any of them can be cancelled.
import { Failure } from "./failure.ts";
import { answer, type Call, type Reply, type Service } from "./service.ts";
import { start } from "./start.ts";

/** A cancelled call gets this long to end by itself, since a new worker must open its lessons again. */
const GRACE_MS = 300;

/** Named once, since the bundler writes the whole text out wherever the constant stands. */
const MODULE = WASM_XZ_BASE64;

export class LessonClosed extends Error {}

interface Job extends Call {
  settle(reply: Reply): void;
}

const queue: Job[] = [];
let running: Job | undefined;
let worker: Worker | undefined;
let onMainThread: Promise<void> | undefined;

/** Each hears how far the running call has come, and an empty text when it ends. */
export const progressListeners = new Set<(news: string) => void>();

function tell(news: string): void {
  for (const listener of progressListeners) listener(news);
}

function finish(reply: Reply): void {
  tell("");
  if (reply.outcome === "crashed") stopWorker();
  running?.settle(reply);
  running = undefined;
  runNext();
}

function stopWorker(): void {
  if (worker) worker.onmessage = null;
  worker?.terminate();
  worker = undefined;
}

function fallBack(): void {
  stopWorker();
  onMainThread ??= start(MODULE);
  if (running) send(running);
}

let workerUrl: string | undefined;

function startWorker(): Worker {
  workerUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  const started = new Worker(workerUrl);
  started.onmessage = ({ data }: MessageEvent<Reply | string>) =>
    typeof data === "string" ? tell(data) : finish(data);
  started.onerror = fallBack;
  started.postMessage(MODULE);
  return started;
}

export function warmUp(): void {
  try {
    if (!onMainThread) worker ??= startWorker();
  } catch {
    onMainThread = start(MODULE);
  }
}

function send({ method, args }: Job): void {
  warmUp();
  const crashed = (error: unknown): Reply => ({ outcome: "crashed", reason: String(error) });
  if (onMainThread) onMainThread.then(() => answer({ method, args }), crashed).then(finish);
  else worker?.postMessage({ method, args });
}

function runNext(): void {
  if (running) return;
  running = queue.shift();
  if (running) send(running);
}

function cancel(job: Job): void {
  if (queue.includes(job)) queue.splice(queue.indexOf(job), 1);
  setTimeout(() => {
    if (running === job && worker) finish({ outcome: "crashed", reason: "cancelled" });
  }, GRACE_MS);
}

export function ask<Method extends keyof Service>(
  method: Method,
  args: Parameters<Service[Method]>,
  signal?: AbortSignal,
): Promise<ReturnType<Service[Method]>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      reject(signal?.reason);
      cancel(job);
    };
    const settle = (reply: Reply): void => {
      signal?.removeEventListener("abort", abort);
      if (reply.outcome === "value") resolve(reply.value as ReturnType<Service[Method]>);
      else if (reply.outcome === "refused") reject(new Failure(reply.diagnostic));
      else if (reply.outcome === "closed") reject(new LessonClosed());
      else
        reject(
          Failure.of(`the engine stopped (${reply.reason})`, "it may have run out of memory: try a smaller input"),
        );
    };
    const job: Job = { method, args, settle };
    signal?.addEventListener("abort", abort);
    queue.push(job);
    runNext();
  });
}

/** Each new piece of work cancels the one before. */
export class Latest {
  private controller: AbortController | undefined;

  next(): AbortSignal {
    this.cancel();
    this.controller = new AbortController();
    return this.controller.signal;
  }

  cancel(): void {
    this.controller?.abort();
  }
}
