// The headers of a kustomization, from those of its files and from what each layer does to them.
import type { Tree } from "../../files/tree.ts";
import { remember, unique } from "../../model/collections.ts";
import { asObjects, asText } from "../../model/json.ts";
import { rulesOut, spelledOut, type Types, typesOfFile } from "../headers.ts";
import { headersOfRelease } from "../helm/headers.ts";
import { looksLikeManifest } from "../manifests.ts";
import { type Header, type Query, typeKeyOf } from "../query.ts";
import { fileSource } from "../source.ts";
import { localChartsOf } from "./charts.ts";
import { afterEffects, beforeEffects, effectsOf } from "./effects.ts";
import type { Kustomization } from "./kustomization.ts";
import { kustomizationAt } from "./layers.ts";

/** A header, and the entries that lead to it. Only an object that is written in a file has these. */
export interface Traced extends Header {
  written?: Header;
  /** From the outermost: the file of a kustomization, and the file or kustomization that it names. */
  route?: [layer: string, entry: string][];
}

const GENERATORS = { configMapGenerator: "ConfigMap", secretGenerator: "Secret" };

// Layers that include one another many times over could make millions.
const MOST_HEADERS = 100_000;

const known = new WeakMap<Tree, Map<string, Map<Kustomization, Traced[]>>>();

/** The headers of what is in the repository. Remote entries and plug-ins are not among them. */
export function headersOfLayer(tree: Tree, layer: Kustomization, query: Query): Traced[] {
  if (rulesOut(typesOfLayer(tree, layer), query)) return [];
  const byLayer = remember(
    remember(known, tree, () => new Map<string, Map<Kustomization, Traced[]>>()),
    typeKeyOf(query),
    () => new Map<Kustomization, Traced[]>(),
  );
  return remember(byLayer, layer, () => {
    // A layer that includes itself does not build.
    byLayer.set(layer, []);
    const acting = withComponents(tree, layer);
    const inner = beforeEffects(
      query,
      acting.map((each) => effectsOf(tree, each)),
    );
    const headers = [...ofEntries(tree, layer, inner), ...generated(tree, layer, inner)];
    if (headers.length > MOST_HEADERS) return [{ file: layer.file, guess: "computed" }];
    return afterEffects(tree, acting, headers, query);
  });
}

const knownTypes = new WeakMap<Tree, Map<Kustomization, Types | undefined>>();

/** Most layers are ruled out by these, which are the same for every query. Nothing if they are not known. */
function typesOfLayer(tree: Tree, layer: Kustomization): Types | undefined {
  const byLayer = remember(knownTypes, tree, () => new Map<Kustomization, Types | undefined>());
  return remember(byLayer, layer, () => {
    byLayer.set(layer, undefined);
    const { isOpaque, apiVersions } = effectsOf(tree, layer);
    const all = layer.entries.map(({ file, isFolder }) => {
      const inner = isFolder ? kustomizationAt(tree, file) : undefined;
      return inner ? typesOfLayer(tree, inner) : typesOfFile(tree, file);
    });
    if (isOpaque || layer.fields.helmCharts || all.includes(undefined)) return undefined;
    const made = Object.entries(GENERATORS).flatMap(([field, kind]) => (layer.fields[field] ? kind : []));
    return {
      kind: unique([...made, ...all.flatMap((each) => each?.kind ?? [])]),
      apiVersion: unique(["v1", ...apiVersions, ...all.flatMap((each) => each?.apiVersion ?? [])]),
    };
  });
}

/** A layer, and the Components that change its objects. */
export function withComponents(tree: Tree, layer: Kustomization): [Kustomization, ...Kustomization[]] {
  const all: [Kustomization, ...Kustomization[]] = [layer];
  for (const { entries } of all)
    for (const { at, file, isFolder } of entries) {
      const component = at[0] === "components" && isFolder ? kustomizationAt(tree, file) : undefined;
      if (component && !all.includes(component)) all.push(component);
    }
  return all;
}

function ofEntries(tree: Tree, layer: Kustomization, query: Query): Traced[] {
  return layer.entries.flatMap(({ file, isFolder }): Traced[] => {
    const step: [string, string] = [layer.file, file];
    if (isFolder) {
      const inner = kustomizationAt(tree, file);
      return (inner ? headersOfLayer(tree, inner, query) : []).map((each) => ({
        ...each,
        route: each.route && [step, ...each.route],
      }));
    }
    // Kustomize reads keys that are spelt with escapes, where gatelint takes the file for something else.
    const text = tree.skim(file);
    if (text.includes("\\") && !looksLikeManifest(text) && looksLikeManifest(spelledOut(text)))
      return [{ file, guess: "computed" }];
    return fileSource(tree, file)
      .headers(query)
      .map((written) => ({ ...written, written, route: [step] }));
  });
}

function generated(tree: Tree, layer: Kustomization, query: Query): Header[] {
  const { file, fields } = layer;
  // The words of a generator and of a chart's values are among the layer's own.
  const isWanted = (kind: string) =>
    !query.mentions?.length && (query.kinds?.includes(kind) ?? true) && (query.apiVersion?.test("v1") ?? true);
  const made = Object.entries(GENERATORS).flatMap(([field, kind]) =>
    (fields[field] && isWanted(kind) ? asObjects(fields[field]) : []).map(({ name, namespace }) => ({
      file,
      kind,
      name: asText(name),
      namespace: asText(namespace) ?? "",
      isRenamed: true,
    })),
  );
  const rendered = localChartsOf(tree, layer).flatMap(({ chart }) =>
    headersOfRelease(tree, file, chart, { values: effectsOf(tree, layer).words() })(query),
  );
  return [...made, ...rendered];
}
