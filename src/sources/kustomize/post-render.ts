import type { Tree } from "../../files/tree.ts";
import { once } from "../../model/collections.ts";
import type { Resource } from "../../model/resource.ts";
import type { HasHeaders, Query } from "../query.ts";
import { secretsOf } from "../secrets.ts";
import { runKustomize, withoutOrigin } from "./build.ts";
import { type Edits, kustomizationOf } from "./edited.ts";
import { afterEffects, beforeEffects, effectsOf } from "./effects.ts";
import { kustomizeOrigin } from "./origin.ts";

/** The headers of what `postRendered` gives. */
export function postRenderedHeaders(tree: Tree, earlier: HasHeaders, { fields, origin }: Edits): HasHeaders {
  const layer = once(() => kustomizationOf(tree, ".", fields, origin));
  const before = (query: Query) => earlier.headers(beforeEffects(query, [effectsOf(tree, layer())]));
  return { headers: (query) => afterEffects(tree, [layer()], before(query), query) };
}

/** Runs objects that are in no file, such as a chart's, through a kustomization that has only the edits. */
export function postRendered(tree: Tree, resources: Resource[], { fields, origin }: Edits): Resource[] {
  if (resources.length === 0) return [];
  const names = resources.map((_resource, index) => `${index}.json`);
  const contents = [
    ...resources.map(({ object }, index) => [names[index] ?? "", object] as const),
    ["kustomization.yaml", { ...fields, resources: names, buildMetadata: ["originAnnotations"] }] as const,
  ];
  const files = new Map(contents.map(([name, value]) => [name, Buffer.from(JSON.stringify(value))]));
  return runKustomize(".", files, {
    blamed: origin.file,
    secrets: () => resources.flatMap(secretsOf),
  }).resources.flatMap((built) => {
    const { object, file = "" } = withoutOrigin(built.object);
    const earlier = resources[parseInt(file)];
    if (!earlier) return [];
    const layer = { ...kustomizationOf(tree, ".", fields, origin), files: [earlier.origin.file] };
    return {
      ...earlier,
      object,
      origin: kustomizeOrigin(tree, object, { file: earlier.origin.file, written: () => earlier }, [layer]),
    };
  });
}
