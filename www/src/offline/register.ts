/** Makes a served app open again without the network. Where a browser or a sandbox forbids that, it works as before. */
export async function keepForOffline(): Promise<void> {
  if (!location.protocol.startsWith("http")) return;
  try {
    await navigator.serviceWorker.register("nerode-offline.js", { scope: location.pathname });
  } catch {
    // Nothing else depends on it.
  }
}
