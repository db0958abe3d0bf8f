// Fills www/dist, the site, and bundles the npm package's functions. Each bundle holds everything, since a page opened
// from disk may load no module, worker file or WebAssembly file.
import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build, transform } from "esbuild";

const minifiedCss = {
  name: "css-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, "utf8"), { loader: "css", minify: true });
      return { contents: code, loader: "text" };
    });
  },
};

async function bundle(entry, constants = {}, format = "iife") {
  const define = Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]));
  const { outputFiles } = await build({
    entryPoints: [`www/src/${entry}`],
    bundle: true,
    minify: true,
    write: false,
    format,
    target: "es2022",
    loader: { ".woff2": "binary" },
    define: { ...define, "import.meta.url": '""' },
    plugins: [minifiedCss],
  });
  return outputFiles[0].text;
}

const constants = {
  WORKER_SOURCE: await bundle("engine/worker.ts"),
  WASM_GZIP_BASE64: gzipSync(await readFile("www/pkg/nerode_bg.wasm"), { level: 9 }).toString("base64"),
};
const banner =
  "/*! Nerode, MIT licence. It holds Lit (BSD-3-Clause), fflate (MIT) and two fonts from KaTeX (MIT). */\n";
const app = (await bundle("app/app.ts", constants)).replaceAll("<!--", "\\x3c!--");
const page = await readFile("www/index.html", "utf8");

await mkdir("www/dist", { recursive: true });
await writeFile("www/dist/nerode.js", banner + (await bundle("lesson/lesson.ts", constants)));
await writeFile(
  "www/dist/index.html",
  page.replace('<script src="app.js"></script>', () => `<script>${banner}${app}</script>`),
);
await writeFile("www/dist/nerode-offline.js", await bundle("offline/service-worker.ts"));
await copyFile("www/course.html", "www/dist/course.html");
await mkdir("www/npm", { recursive: true });
await writeFile("www/npm/index.js", await bundle("api/index.ts", constants, "esm"));
