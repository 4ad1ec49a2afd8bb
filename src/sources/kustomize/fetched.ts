// Kustomize itself gets no network. It is given the fetched files, and kustomizations that name those.
import path from "node:path";
import type { Files } from "../../files/archives.ts";
import type { Tree } from "../../files/tree.ts";
import { uniqueBy } from "../../model/collections.ts";
import { digestOf } from "../../model/digest.ts";
import { changed, valueAt } from "../../model/field-path.ts";
import { asObject, asText, isObject } from "../../model/json.ts";
import { readDocuments } from "../../yaml/documents.ts";
import { filesOfChart, textOf } from "../helm/archive.ts";
import { FETCHED, type Fetcher, isRefusal, type Mount, type Refusal, withMounts } from "../remote.ts";
import { mapOverlapping } from "../render/overlap.ts";
import { readingsOf, type RemoteEntry } from "./addresses.ts";
import type { Kustomization } from "./kustomization.ts";
import { layersOf, replaceKustomizations } from "./layers.ts";
import { KUSTOMIZATION_NAMES, referencesOf, type Remote } from "./references.ts";

/** A fetched base may name further ones. */
const DEEPEST = 5;

/** `reference` is what the kustomization has to say in place of the address. */
type Fetched = Omit<Mount, "place"> & { reference?: string };

const withheld = (reason: string): Refusal => ({ kind: "withheld", reason });
const failed = (reason: string): Refusal => ({ kind: "failed", reason });

/** The layers of a kustomization with all that could be fetched. The rest stays remote, and says why. */
export function withRemoteEntries(
  local: Tree,
  localLayers: Kustomization[],
  fetcher: Fetcher,
): { tree: Tree; layers: Kustomization[]; mounts: Mount[] } {
  let [tree, layers] = [local, localLayers];
  const mounts: Mount[] = [];
  const done = new Map<string, Kustomization>();
  for (let depth = 0; layers.some(({ file }) => !done.has(file)); depth++) {
    const fresh = layers.filter(({ file }) => !done.has(file));
    const entries = fresh.flatMap((layer) => layer.remote.map((remote) => ({ layer, remote })));
    const results = mapOverlapping(entries, ({ layer, remote }) =>
      depth < DEEPEST
        ? fetchEntry(layer, remote, fetcher)
        : withheld(`It is more than ${DEEPEST} remote bases deep, where fetch stops. Vendor it.`),
    );
    const outcomes = new Map(entries.map(({ remote }, index) => [remote, results[index] as Fetched | Refusal]));
    const added = entries.flatMap(({ layer, remote }) => {
      const outcome = outcomes.get(remote) as Fetched | Refusal;
      return isRefusal(outcome) ? [] : { ...outcome, place: () => layer.origin.place(remote.lineAt) };
    });
    const unmounted = added.filter(({ folder }) => !mounts.some((each) => each.folder === folder));
    tree = withMounts(
      tree,
      uniqueBy(unmounted, ({ folder }) => folder),
    );
    // Entries may share a repository. Each answers for its own folder, and the first for the rest.
    mounts.push(...added.toReversed());
    for (const { reference, folder, place } of added)
      if (reference) mounts.push({ folder: path.posix.join(folder, "../..", reference), files: new Map(), place });
    for (const layer of fresh) done.set(layer.file, rewritten(tree, layer, outcomes));
    replaceKustomizations(tree, [...done.values()]);
    layers = layersOf(tree, done.get(layers[0]?.file ?? "") as Kustomization);
  }
  return { tree, layers, mounts };
}

function rewritten(tree: Tree, layer: Kustomization, outcomes: Map<Remote, Fetched | Refusal>): Kustomization {
  if (layer.remote.length === 0) return layer;
  let { fields } = layer;
  const left: Remote[] = [];
  for (const remote of layer.remote) {
    const outcome = outcomes.get(remote) as Fetched | Refusal;
    const written = asText(valueAt(fields, remote.at)) ?? "";
    if (isRefusal(outcome)) left.push({ ...remote, problem: remote.refused(outcome) });
    else if (outcome.reference)
      fields = changed(fields, {
        path: remote.at,
        value: written.replace(remote.address, () => outcome.reference ?? ""),
      });
  }
  return { ...layer, fields, ...referencesOf(tree, layer.folder, fields, layer.origin), remote: left };
}

function fetchEntry(layer: Kustomization, remote: Remote, fetcher: Fetcher): Fetched | Refusal {
  const { at, address, chart, mayBeFolder } = remote;
  if (chart) {
    const archive = fetcher.chart({ address, name: chart.name, version: chart.version });
    return isRefusal(archive) ? archive : { folder: chart.folder, files: filesOfChart(archive) };
  }
  if (!asText(valueAt(layer.fields, at))?.endsWith(address))
    return withheld("fetch does not follow an address in a transformer's or a generator's own file. Vendor it.");
  let refusal = withheld("fetch takes files over HTTP, and git repositories over HTTP or SSH. Vendor it.");
  for (const reading of readingsOf(address, mayBeFolder)) {
    const result = fetchReading(reading, remote, fetcher);
    if (!isRefusal(result)) {
      // Kustomize reads only the files below a kustomization's folder.
      const folder = `${FETCHED}/${digestOf("file" in reading ? reading : reading.repository).slice(0, 12)}`;
      const reference = path.posix.join(folder, result.entry);
      return { folder: path.posix.join(layer.folder, folder), files: result.files, reference };
    }
    if (refusal.kind === "withheld" || result.kind === "failed") refusal = result;
  }
  return refusal;
}

function fetchReading(
  reading: RemoteEntry,
  { at }: Remote,
  fetcher: Fetcher,
): { files: Files; entry: string } | Refusal {
  if ("repository" in reading) {
    const files = fetcher.repository(reading.repository);
    if (isRefusal(files)) return files;
    return KUSTOMIZATION_NAMES.some((name) => files.has(path.posix.join(reading.folder, name)))
      ? { files, entry: reading.folder }
      : failed("The repository has no kustomization in that folder. Check the path and the ref.");
  }
  const bytes = fetcher.file(reading.file);
  if (isRefusal(bytes)) return bytes;
  const isData = at.some((step) => /^(files|valuesFile|additionalValuesFiles|openapi)$/.test(String(step)));
  // Kustomize would quote it in its error, and a redirect may have led anywhere.
  if (!isData && !holdsManifests(textOf(bytes)))
    return failed("What the server sent is no manifest and no patch. Check the address.");
  // A generator takes the file's name for its key.
  const name = /\/(\w[\w.-]*)$/.exec(new URL(reading.file).pathname)?.[1] ?? "file";
  return { files: new Map([[name, bytes]]), entry: name };
}

function holdsManifests(text: string): boolean {
  const { documents, problems } = readDocuments("", text);
  const values = documents.flatMap(({ value }) => value ?? []);
  return (
    problems.length === 0 &&
    values.length > 0 &&
    values.every((each) => isObject(each) && ((each.apiVersion && each.kind) ?? asObject(each).op))
  );
}
