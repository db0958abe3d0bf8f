// Starts the WebAssembly module, which every bundle carries inside it. As xz it is a quarter smaller than as gzip.
import { XzReadableStream } from "xz-decompress";
import load from "../../pkg/nerode.js";

export async function start(xzBase64: string): Promise<void> {
  const binary = atob(xzBase64);
  const packed = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) packed[index] = binary.charCodeAt(index);
  // Not by way of a Blob, which would go through another process.
  const source = new ReadableStream<Uint8Array>({
    start(controller): void {
      controller.enqueue(packed);
      controller.close();
    },
  });
  await load({ module_or_path: await new Response(new XzReadableStream(source)).arrayBuffer() });
}
