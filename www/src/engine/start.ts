// Starts the WebAssembly module, which every bundle carries inside it. As xz it is a quarter smaller than as gzip.
import { XzReadableStream } from "xz-decompress";
import load from "../../pkg/nerode.js";

export async function start(xzBase64: string): Promise<void> {
  const binary = atob(xzBase64);
  const packed = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) packed[index] = binary.charCodeAt(index);
  const bytes = new XzReadableStream(new Blob([packed]).stream());
  await load({ module_or_path: await new Response(bytes).arrayBuffer() });
}
