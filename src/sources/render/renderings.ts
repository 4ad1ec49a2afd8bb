import fs from "node:fs";
import path from "node:path";
import type { Cache } from "../../files/cache.ts";
import { BoundedMap, once, remember } from "../../model/collections.ts";
import { digestOf, sha256 } from "../../model/digest.ts";
import { failure } from "../../model/problem.ts";
import { yieldIfOverlapping } from "./overlap.ts";
import type { Outcome, Rendering, RenderRequest } from "./protocol.ts";
import { collect, start } from "./renderers.ts";

/** By a digest of the request. A thread starts with those that finding the sources needed. */
export const renderings = new BoundedMap<string, Outcome>(2048);

const digests = new WeakMap<Uint8Array, string>();

/** What a renderer makes of the files. Each request is run once. */
export function renderingOf(request: RenderRequest): Rendering {
  const key = digestOf(
    request.commands,
    request.allowRemote,
    [...request.files].map(([file, bytes]) => [file, remember(digests, bytes, () => sha256(bytes))]),
  );
  const name = `render-${digestOf(key, installedRenderers())}`;
  const kept = renderings.has(key) || request.allowRemote ? undefined : store?.get(name);
  if (kept) renderings.set(key, { output: Buffer.from(kept).toString() });
  const wait = () =>
    remember(renderings, key, () => {
      const outcome = collect({ key, request });
      if ("output" in outcome && !request.allowRemote && !HAS_SECRET.test(outcome.output))
        store?.put(name, Buffer.from(outcome.output));
      return outcome;
    });
  if (!renderings.has(key) && !request.takesTurns) {
    start({ key, request });
    yieldIfOverlapping(wait);
  }
  const outcome = wait();
  if ("fault" in outcome) throw failure(outcome.fault);
  return outcome;
}

const HAS_SECRET = /\bkind["']?\s*:\s*["']?Secret/;

let store: Cache | undefined;

/** From now on, renders that fetch nothing and make no Secret outlive the run. */
export const keepRenderingsIn = (cache: Cache): void => void (store = cache);

/** Changes when one of them is installed, replaced or removed. */
const installedRenderers = once(() =>
  (process.env.PATH ?? "").split(path.delimiter).flatMap((folder) =>
    ["kustomize", "kubectl", "helm"].flatMap((name) => {
      const file = path.join(folder, process.platform === "win32" ? `${name}.exe` : name);
      const stats = fs.existsSync(file) ? fs.statSync(file) : undefined;
      return stats ? `${file} ${stats.size} ${stats.mtimeMs}` : [];
    }),
  ),
);
