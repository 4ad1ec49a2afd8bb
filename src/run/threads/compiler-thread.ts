import os from "node:os";
import type { Unit } from "../../engines/rego/compiler.ts";
import type { Cache, CacheEntries } from "../../files/cache.ts";
import { Thread } from "./thread.ts";

export type CompilerThread = Thread<Unit[], CacheEntries>;

/** Loads the compiler at once, if there is a core to spare and nothing has been compiled yet. */
export const startCompilerThread = (cache: Cache): CompilerThread | undefined =>
  os.availableParallelism() > 1 && cache.isEmpty() ? new Thread("compiler") : undefined;
