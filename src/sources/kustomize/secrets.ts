import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { asList, asObject, asObjects, asText, asTexts } from "../../model/json.ts";
import { scalarsIn, spellingsOf, valuesOfSecret } from "../secrets.ts";
import { fileSource } from "../source.ts";
import type { Kustomization } from "./kustomization.ts";
import { patchesOf } from "./patches.ts";

/** What follows the `=`. A line that has none may be a value whose key was forgotten. */
const assigned = (line: string) => line.slice(line.indexOf("=") + 1).trim();

/** The values of all the Secrets that a build reads, generates or patches. */
export function secretsOfBuild(tree: Tree, layers: Kustomization[]): string[] {
  return layers.flatMap((layer) => {
    const { fields, folder, files, builtIns } = layer;
    const textOf = (file: string) => tree.skim(path.posix.join(folder, file));
    const generators = [
      ...asObjects(fields.secretGenerator),
      ...builtIns.flatMap(({ configurations }) => configurations.filter(({ kind }) => kind === "SecretGenerator")),
    ];
    const generated = generators.flatMap(({ literals, files: whole, envs, env = null }) => [
      ...scalarsIn(literals).map(assigned),
      ...asTexts(whole).map((each) => textOf(assigned(each))),
      ...asTexts([...asList(envs), env]).flatMap((each) => textOf(each).split("\n").map(assigned)),
    ]);
    const patched = patchesOf(tree, layer)
      .filter(({ value, target }) => asText((target ?? asObject(value)).kind)?.includes("Secret"))
      .flatMap(({ value }) =>
        Array.isArray(value)
          ? asObjects(value).map((each) => each.value)
          : [asObject(value).data, asObject(value).stringData],
      )
      .flatMap(scalarsIn);
    const written = files
      .filter((file) => tree.skim(file).includes("Secret"))
      .flatMap((file) => fileSource(tree, file).load().resources)
      .flatMap(({ object }) => valuesOfSecret(object));
    return [...[...generated, ...patched].flatMap(spellingsOf), ...written];
  });
}
