// Starts the WebAssembly module, which every bundle carries inside it. As xz it is a quarter smaller than as gzip.
import { XzReadableStream } from "xz-decompress";
import load from "../../pkg/nerode.js";

function decoded(base64: string): Uint8Array {
  if ("fromBase64" in Uint8Array && typeof Uint8Array.fromBase64 === "function") return Uint8Array.fromBase64(base64);
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export async function start(xzBase64: string): Promise<void> {
  // Not by way of a Blob, which would go through another process.
  const source = new ReadableStream<Uint8Array>({
    start(controller): void {
      controller.enqueue(decoded(xzBase64));
      controller.close();
    },
  });
  await load({ module_or_path: await new Response(new XzReadableStream(source)).arrayBuffer() });
}
