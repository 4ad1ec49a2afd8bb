import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parseArgs } from "node:util";
import v8 from "node:v8";
import vm from "node:vm";
import { Cache, defaultCacheDirectory } from "../files/cache.ts";
import { isInside } from "../files/paths.ts";
import { packageFile } from "../package-files.ts";
import { type CompilerThread, startCompilerThread } from "../run/threads/compiler-thread.ts";
import type * as Commands from "./main.ts";

const KEY = `bytecode-${process.version}-${process.arch}`;

function isInRepository(folder: string): boolean {
  const parent = path.dirname(folder);
  return fs.existsSync(path.join(folder, ".git")) || (parent !== folder && isInRepository(parent));
}

/** What has to be known of a `check` before the code that parses its arguments is loaded. */
interface Glance {
  cacheDir: string;
  directory: string;
  hasBase: boolean;
}

export function glanceAt(args: string[]): Glance | undefined {
  const options = { "cache-dir": { type: "string" }, directory: { type: "string", short: "C" } } as const;
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const [cacheDir, directory] = [
    String(values["cache-dir"] ?? defaultCacheDirectory()),
    String(values.directory ?? "."),
  ];
  return positionals[0] === "check" ? { cacheDir, directory, hasBase: "base" in values } : undefined;
}

/** A first check waits for the compiler more than for anything else. With a base, it may need none. */
export const compilerFor = (check?: Glance): CompilerThread | undefined =>
  check && !check.hasBase && path.isAbsolute(check.cacheDir)
    ? startCompilerThread(new Cache(check.cacheDir))
    : undefined;

/** Bytecode is run as it is found, so it is taken only from where no change under review can have put it. */
function bytecodeFolder({ cacheDir, directory }: Glance): string | undefined {
  if (!directory || !path.isAbsolute(cacheDir)) return undefined;
  try {
    const real = fs.realpathSync(cacheDir);
    return isInRepository(real) || isInside(fs.realpathSync(directory), real) ? undefined : cacheDir;
  } catch {
    return undefined;
  }
}

/** Node 20 optimises so much so early that it takes a core from the compiler and the renderers. Later ones do not. */
function delayOptimising(): void {
  if (process.versions.v8.startsWith("11.")) v8.setFlagsFromString("--interrupt-budget=1000000");
}

/**
 * Loads the CLI's bundle with the bytecode that an earlier check left in the cache, which saves a sixth of a small
 * run. Node has this built in only from version 22, and not for a folder that is named by a flag.
 */
export function loadCommands(check?: Glance): typeof Commands & { keepBytecode: () => void } {
  delayOptimising();
  const [filename, cache] = [packageFile("dist/commands.js"), new Cache(check && bytecodeFolder(check))];
  // A run that compiles policies changes V8's flags, and its bytecode would be refused.
  const [isWarm, cachedData] = [!cache.isEmpty(), cache.get(KEY)];
  const source = `(function (module, exports, require, __filename) {${fs.readFileSync(filename, "utf8")}\n})`;
  const script = new vm.Script(source, { filename, cachedData });
  const module = { exports: {} as typeof Commands };
  const define = script.runInThisContext() as (...values: unknown[]) => void;
  define(module, module.exports, createRequire(filename), filename);
  const isOutdated = !cachedData || script.cachedDataRejected;
  return {
    ...module.exports,
    keepBytecode: () => void (isWarm && isOutdated && cache.put(KEY, script.createCachedData())),
  };
}
