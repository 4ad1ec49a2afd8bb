// The addresses that one version of the repository uses as sources. They come from parsed objects, never from text.
import path from "node:path";
import type { CheckOptions } from "../config/types.ts";
import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { addressOfCharts } from "../gitops/argo/source.ts";
import { Deliveries } from "../gitops/follow.ts";
import { Objects } from "../lookup/objects.ts";
import { once } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { asObject, asObjects, asText, type JsonObject } from "../model/json.ts";
import type { KubeObject } from "../model/resource.ts";
import { readingsOf } from "../sources/kustomize/addresses.ts";
import { kustomizationAt } from "../sources/kustomize/layers.ts";
import { isKustomizationFile } from "../sources/kustomize/source.ts";
import { isDataFile } from "../sources/manifests.ts";
import type { Query } from "../sources/query.ts";
import { FETCH_IS_OFF, type Fetcher } from "../sources/remote.ts";
import { uninterrupted } from "../sources/render/overlap.ts";
import { Repository } from "../sources/repository.ts";
import { fileSource, type Source } from "../sources/source.ts";
import { documentsOf } from "../yaml/documents.ts";
import { keyOfCharts, keyOfFile, keyOfRepository } from "./addresses.ts";

const SOURCE_OBJECTS: Query = {
  kinds: ["HelmRepository", "OCIRepository", "GitRepository", "Application", "ApplicationSet", "RootSync", "RepoSync"],
  apiVersion: /source\.toolkit\.fluxcd\.io|argoproj\.io|configsync\.gke\.io/,
};

/** Tells whether the version has one of the keys of `addresses.ts`. */
export function knownIn(tree: Tree, options: CheckOptions, cache: Cache): (keys: string[]) => boolean {
  const written = once(() => new Set(writtenKeys(tree, cache)));
  const rendered = once(() => new Set(uninterrupted(() => renderedKeys(tree, options, cache))));
  return (keys) => [written, rendered].some((known) => keys.some((key) => known().has(key)));
}

function writtenKeys(tree: Tree, cache: Cache): string[] {
  const files = tree.files().filter((file) => isDataFile(file) || isKustomizationFile(file));
  const dependencies = files
    .filter((file) => /^(Chart|requirements)\.yaml$/.test(path.posix.basename(file)))
    .flatMap((file) => asObjects(valueAt(documentsOf(tree, file, [])[0]?.value, ["dependencies"])));
  const entries = files
    .filter((file) => isKustomizationFile(file) && /\.\w+[:/]|:\/\//.test(tree.skim(file)))
    .flatMap((file) => kustomizationAt(tree, file)?.remote ?? []);
  return [
    ...dependencies.map(({ repository }) => keyOfCharts(asText(repository) ?? "")),
    ...entries.flatMap(({ address, chart, mayBeFolder }) =>
      chart
        ? keyOfCharts(address)
        : readingsOf(address, mayBeFolder).map((each) =>
            "file" in each ? keyOfFile(each.file) : keyOfRepository(each.repository.url),
          ),
    ),
    ...keysAmong(files.map((file) => fileSource(tree, file, cache))),
  ];
}

/** Those that only a patch, a variable or a template gives. Nothing is fetched for this. */
function renderedKeys(tree: Tree, options: CheckOptions, cache: Cache): string[] {
  const asked: string[] = [];
  const releaseFetcher: Fetcher = {
    chart: ({ address, insecure }) => {
      asked.push(keyOfCharts(address, insecure));
      return FETCH_IS_OFF;
    },
    file: () => FETCH_IS_OFF,
    repository: () => FETCH_IS_OFF,
  };
  const own = { ...options, allowRemote: false, exhaustive: false };
  const repository = new Repository(tree, own, cache, undefined, { releaseFetcher });
  const deliveries = options.gitops === false ? undefined : new Deliveries(repository, cache, false);
  deliveries?.resume(() => true);
  const sources = [...repository.written(), ...(deliveries?.sources ?? [])].filter(({ rendered }) => rendered);
  const keys = keysAmong(sources);
  // An ApplicationSet's Applications are in no source, but their releases have asked for their charts by now.
  return [...keys, ...asked];
}

const keysAmong = (sources: Source[]): string[] =>
  new Objects(sources, { prefersWhole: () => true })
    .find(SOURCE_OBJECTS)
    .matches.flatMap(({ resource }) => keysOf(resource.object));

function keysOf({ kind, spec }: KubeObject): string[] {
  const { url, insecure, helm, git, template } = asObject(spec);
  const keyed = (address: unknown, keyOf: (address: string) => string) =>
    typeof address === "string" ? [keyOf(address)] : [];
  if (kind === "GitRepository") return keyed(url, keyOfRepository);
  if (kind.endsWith("Repository")) return keyed(url, (address) => keyOfCharts(address, insecure === true));
  if (kind.endsWith("Sync"))
    return [...keyed(asObject(helm).repo, keyOfCharts), ...keyed(asObject(git).repo, keyOfRepository)];
  const { source, sources } = asObject(kind === "Application" ? spec : asObject(template).spec);
  return [asObject(source), ...asObjects(sources)].flatMap((each: JsonObject) => {
    const charts = addressOfCharts(each);
    return charts === undefined ? keyed(each.repoURL, keyOfRepository) : keyOfCharts(charts);
  });
}
