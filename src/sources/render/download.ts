// Runs the programs that fetch something, and gives the files that they leave.
import fs from "node:fs";
import path from "node:path";
import type { Files } from "../../files/archives.ts";
import { isInside } from "../../files/paths.ts";
import { findProgram } from "../../files/programs.ts";
import { sum } from "../../model/collections.ts";
import { FETCH_BYTES, LIMITS } from "../../model/limits.ts";
import { execute } from "./execute.ts";
import type { Download, DownloadRequest } from "./protocol.ts";
import { copyInto } from "./sandbox.ts";

// Links can make a few folders look like any number.
const MOST_FILES = 100_000;

export async function runDownload({ commands, files, env }: DownloadRequest, scratch: string): Promise<Download> {
  const root = copyInto(scratch, files);
  const out = path.join(root, "out");
  fs.mkdirSync(out, { recursive: true });
  const placed = (text: string) => text.replace(/^(--[\w-]+=)?\{\}/, (_all, flag = "") => `${flag}${root}`);
  const environment = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, placed(value)]));
  const deadline = Date.now() + LIMITS.fetchSeconds * 1000;
  // Git holds a repository twice, packed and unpacked. Helm holds a download in memory until it is complete.
  const most = 2 * FETCH_BYTES + sum([...files.values()].map(({ length }) => length));
  const isTooLarge = (pid: number) => Math.max(bytesUnder(scratch), bytesReadBy(pid)) > most;
  let said = "";
  for (const [program = "", ...args] of commands) {
    const file = path.isAbsolute(program) ? program : findProgram(program);
    if (file === undefined) return { missing: program };
    const watch = (pid: number) => (Date.now() > deadline ? "time" : isTooLarge(pid) && "size");
    const { status, stdout, stderr, trouble } = await execute(file, args.map(placed), root, environment, watch);
    if (trouble === "time" || trouble === "size") return { limit: trouble };
    said = (stdout + stderr).replaceAll(root, "");
    if (status !== 0) return { said };
  }
  const left = filesUnder(out);
  if (!left) return { limit: "size" };
  return left.size > 0 ? { files: left } : { said };
}

function bytesUnder(folder: string): number {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    const sizeOf = (entry: fs.Dirent, file = path.join(folder, entry.name)) =>
      entry.isDirectory() ? bytesUnder(file) : (fs.lstatSync(file, { throwIfNoEntry: false })?.size ?? 0);
    return sum(entries.map((entry) => sizeOf(entry)));
  } catch {
    // The program has just removed it.
    return 0;
  }
}

/** Only Linux tells this. */
function bytesReadBy(pid: number): number {
  try {
    return Number(/^rchar: (\d+)/.exec(fs.readFileSync(`/proc/${pid}/io`, "utf8"))?.[1] ?? 0);
  } catch {
    return 0;
  }
}

/** Links are followed as long as they stay in the folder. Gives nothing past the limits. */
function filesUnder(top: string): Files | undefined {
  const files: Files = new Map();
  let [bytes, count] = [0, 0];
  const visit = (name: string, above: string[]): boolean => {
    const file = path.join(top, name);
    const real = fs.existsSync(file) ? fs.realpathSync(file) : undefined;
    const isOwn = real && isInside(top, real) && !path.relative(top, real).split(path.sep).includes(".git");
    if (!isOwn || above.includes(real)) return true;
    const stats = fs.statSync(real);
    if (++count > MOST_FILES || (bytes += stats.isFile() ? stats.size : 0) > FETCH_BYTES) return false;
    if (stats.isFile()) files.set(name, new Uint8Array(fs.readFileSync(real)));
    const entries = stats.isDirectory() ? fs.readdirSync(real) : [];
    return entries.every((entry) => visit(path.posix.join(name, entry), [...above, real]));
  };
  return visit(".", []) ? files : undefined;
}
