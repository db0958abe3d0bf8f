// Serves www/dist on this machine alone.
import { context } from "esbuild";

const server = await context({});
const { port } = await server.serve({ servedir: "www/dist", host: "127.0.0.1", port: Number(process.argv[2] ?? 8000) });
console.log(`Nerode is at http://localhost:${port}/ (Ctrl+C stops it)`);
