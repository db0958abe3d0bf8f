// Finds the browser that the tests and the screenshots use.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = process.env.PATH.split(delimiter);
const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  folders.map((folder) => join(folder, name)),
);

export const executablePath = process.env.NERODE_CHROMIUM ?? onPath.find(existsSync);
