import { compileUnits, startCompiler, type Unit } from "../../engines/rego/compiler.ts";
import { Cache, type CacheEntries } from "../../files/cache.ts";
import { answerWith } from "./thread.ts";

startCompiler();

answerWith((units: Unit[]): CacheEntries => {
  const cache = new Cache();
  compileUnits(units, cache);
  return cache.entries();
});
