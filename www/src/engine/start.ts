// Starts the WebAssembly module, which every bundle carries inside it.
import load from "../../pkg/nerode.js";

export async function start(gzipBase64: string): Promise<void> {
  const binary = atob(gzipBase64);
  const packed = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) packed[index] = binary.charCodeAt(index);
  const bytes = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  await load({ module_or_path: await new Response(bytes).arrayBuffer() });
}
