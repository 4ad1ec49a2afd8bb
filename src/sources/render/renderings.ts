import fs from "node:fs";
import type { Cache } from "../../files/cache.ts";
import { findProgram } from "../../files/programs.ts";
import { BoundedMap, once, remember } from "../../model/collections.ts";
import { digestOf, rememberedSha256 } from "../../model/digest.ts";
import { causedBy } from "../../model/problem.ts";
import { STOPPED } from "./failures.ts";
import { yieldIfOverlapping } from "./overlap.ts";
import type { Outcome, Rendering, RenderRequest } from "./protocol.ts";
import { collect, start } from "./renderers.ts";

/** By a digest of the request. A thread starts with those that finding the sources needed. */
export const renderings = new BoundedMap<string, Outcome>(2048);

/** What a renderer makes of the files. Each request is run once. If it gives no answer, the error is on `file`. */
export function renderingOf(request: RenderRequest, file: string): Rendering {
  const key = digestOf(
    request.commands,
    request.allowRemote,
    [...request.files].map(([file, bytes]) => [file, rememberedSha256(bytes)]),
  );
  const name = `render-${digestOf(key, installedRenderers())}`;
  const kept = renderings.has(key) || request.allowRemote ? undefined : store?.get(name);
  if (kept) renderings.set(key, { output: Buffer.from(kept).toString() });
  const wait = () =>
    remember(renderings, key, () => {
      const outcome = collect({ key, request });
      if ("output" in outcome && !request.allowRemote && !request.hasSecrets && !HAS_SECRET.test(outcome.output))
        store?.put(name, Buffer.from(outcome.output));
      return outcome;
    });
  if (!renderings.has(key) && !request.takesTurns) {
    start({ key, request });
    yieldIfOverlapping(wait);
  }
  const outcome = wait();
  if ("fault" in outcome) throw causedBy(STOPPED, { level: "error", message: outcome.fault });
  if ("stopped" in outcome) {
    const message = `${outcome.stopped}. Run the check again, or split or exclude this folder.`;
    throw causedBy(STOPPED, { level: "error", file, message });
  }
  return outcome;
}

const HAS_SECRET = /\bkind["']?\s*:\s*["']?Secret/;

let store: Cache | undefined;

/** From now on, renders that fetch nothing and make no Secret outlive the run. */
export const keepRenderingsIn = (cache: Cache): void => void (store = cache);

/** Changes when one of them is installed, replaced or removed. */
const installedRenderers = once(() =>
  ["kustomize", "kubectl", "helm"].flatMap((name) => {
    const file = findProgram(name);
    const stats = file === undefined ? undefined : fs.statSync(file, { throwIfNoEntry: false });
    return stats ? `${file} ${stats.size} ${stats.mtimeMs}` : [];
  }),
);
