// The submissions in a file, which may be a zip of zips. crate/src/bin/nerode/grade.rs keeps the same limits.
import { type UnzipFileInfo, unzipSync } from "fflate";

const MOST_FILE_BYTES = 16 << 20;
const MOST_ZIP_BYTES = 256 << 20;
const MOST_ZIPPED_FILES = 10_000;
/** Students hand in zip files, and the platform zips those. */
const ZIPS_DEEP = 2;

export interface Submission {
  name: string;
  bytes: Uint8Array;
  /** Why there are no bytes. */
  problem?: string;
}

export function unreadable(name: string, problem: string): Submission {
  return { name, bytes: new Uint8Array(), problem };
}

export function isZip(name: string): boolean {
  return /\.zip$/i.test(name);
}

/** What operating systems leave behind. */
export function isLitter(name: string): boolean {
  return /(^|\/)(\.(?!\.?\/)|(__MACOSX|Thumbs\.db|desktop\.ini)(\/|$))/.test(name);
}

export function sizeProblem(name: string, size: number): string | undefined {
  const most = isZip(name) ? MOST_ZIP_BYTES : MOST_FILE_BYTES;
  return size > most ? `it is past the limit of ${most >> 20} MiB` : undefined;
}

/** Many programs write names in UTF-8 and do not say so. */
function mended(name: string): string {
  if ([...name].some((character) => character > "\xff")) return name;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(name, (byte) => byte.charCodeAt(0)));
  } catch {
    return name;
  }
}

function extract(zip: Uint8Array, isWanted: (index: number) => boolean): Map<string, Uint8Array> {
  let index = 0;
  try {
    return new Map(Object.entries(unzipSync(zip, { filter: () => isWanted(index++) })));
  } catch {
    return new Map();
  }
}

/** What may still be unpacked from the outermost zip file. */
interface Budget {
  bytes: number;
  files: number;
}

function isSubmission(name: string): boolean {
  return !name.endsWith("/") && !isLitter(name);
}

function entriesOf(zip: Uint8Array, budget: Budget): Submission[] | undefined {
  const entries: UnzipFileInfo[] = [];
  unzipSync(zip, { filter: (entry) => !entries.push(entry) });
  const count = entries.filter(({ name }) => isSubmission(name)).length;
  if (count > budget.files) return undefined;
  budget.files -= count;
  const problems = entries.map(({ name, originalSize }) => {
    const problem = sizeProblem(name, originalSize);
    if (!problem) budget.bytes -= originalSize;
    return problem ?? (budget.bytes < 0 ? "the zip file is past the limit of 256 MiB unpacked" : undefined);
  });
  const all = extract(zip, (index) => !problems[index]);
  const lastOf = new Map(entries.map(({ name }, index) => [name, index]));
  return entries.flatMap(({ name }, index) => {
    if (!isSubmission(name)) return [];
    const problem = problems[index];
    if (problem) return [unreadable(mended(name), problem)];
    // One broken entry fails them all, and of two with one name only the last comes out.
    const bytes = (lastOf.get(name) === index && all.get(name)) || extract(zip, (other) => other === index).get(name);
    return [bytes ? { name: mended(name), bytes } : unreadable(mended(name), "it cannot be unpacked")];
  });
}

export function unpack(
  file: Submission,
  depth = 0,
  budget: Budget = { bytes: MOST_ZIP_BYTES, files: MOST_ZIPPED_FILES },
): Submission[] {
  if (file.problem || !isZip(file.name) || depth >= ZIPS_DEEP) return [file];
  try {
    const entries = entriesOf(file.bytes, budget);
    if (!entries) return [unreadable(file.name, "the zip file is past the limit of 10,000 files")];
    return entries.flatMap((entry) => unpack({ ...entry, name: `${file.name}/${entry.name}` }, depth + 1, budget));
  } catch {
    return [unreadable(file.name, "the zip file cannot be opened")];
  }
}
