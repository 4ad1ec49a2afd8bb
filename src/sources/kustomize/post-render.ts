import type { Tree } from "../../files/tree.ts";
import type { Resource } from "../../model/resource.ts";
import { runKustomize, withoutOrigin } from "./build.ts";
import { type Edits, kustomizationOf } from "./edited.ts";
import { kustomizeOrigin } from "./origin.ts";

/** Runs objects that are in no file, such as a chart's, through a kustomization that has only the edits. */
export function postRendered(tree: Tree, resources: Resource[], { fields, origin }: Edits): Resource[] {
  if (resources.length === 0) return [];
  const names = resources.map((_resource, index) => `${index}.json`);
  const contents = [
    ...resources.map(({ object }, index) => [names[index] ?? "", object] as const),
    ["kustomization.yaml", { ...fields, resources: names, buildMetadata: ["originAnnotations"] }] as const,
  ];
  const files = new Map(contents.map(([name, value]) => [name, Buffer.from(JSON.stringify(value))]));
  return runKustomize(".", files, { blamed: origin.file }).resources.flatMap((built) => {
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
