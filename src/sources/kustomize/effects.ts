// What a kustomization's own fields may do to the kind, the namespace and the name of the objects below it.
import type { Tree } from "../../files/tree.ts";
import { once, remember } from "../../model/collections.ts";
import { descendants } from "../../model/field-path.ts";
import { asList, asObject, asObjects, asText, type Json, sizeOf } from "../../model/json.ts";
import type { Problem } from "../../model/problem.ts";
import { documentsOf } from "../../yaml/documents.ts";
import { spelledOut, wordsOf } from "../headers.ts";
import { beforeAdding, type Header, movedTo, type Query } from "../query.ts";
import type { Kustomization } from "./kustomization.ts";
import { patchesOf } from "./patches.ts";

/** The fields whose effect is known. Any other may turn any object into any other. */
const KNOWN = new Set(
  `apiVersion kind metadata resources bases components namespace namePrefix nameSuffix labels commonLabels
  commonAnnotations images imageTags replicas patches patchesStrategicMerge patchesJson6902 replacements vars
  configurations crds openapi configMapGenerator secretGenerator generatorOptions helmCharts helmGlobals buildMetadata
  sortOptions generators transformers validators`.split(/\s+/),
);

/** Built-in transformers that work on one object at a time, and on the fields that they name. */
const SIMPLE = /^(Namespace|Label|Annotations|ImageTag|ReplicaCount|Prefix|Suffix|PrefixSuffix)Transformer$/;

const TYPE_FIELD = /^[./]?(kind|apiVersion)?$/;
const IDENTITY_FIELD = /^[./]?metadata([./]name(space)?)?$/;

export interface Effects {
  /** It may make objects that no file names, or change an object's kind. */
  isOpaque: boolean;
  /** The API versions that its patches write. */
  apiVersions: string[];
  /** The kinds whose name or namespace a patch or a replacement may write. `*` is any. */
  moves: string[];
  /** Whether that may be the name. */
  renames: boolean;
  hasAffix: boolean;
  /** All that it may write into an object. */
  words: () => string;
}

const known = new WeakMap<Kustomization, Effects>();

export const effectsOf = (tree: Tree, layer: Kustomization): Effects =>
  remember(known, layer, () => {
    const { resources, bases, components, ...fields } = layer.fields;
    const has = (key: string) => sizeOf(fields[key]) > 0 || Boolean(asText(fields[key]));
    const ownFiles = () => layer.files.filter((file) => !layer.entries.some((each) => each.file === file));
    const transformers = layer.builtIns.flatMap(({ at, configurations }) =>
      at[0] === "transformers" && configurations.length > 0 ? configurations : [{}],
    );
    const transforms = (pattern: RegExp) => transformers.map(({ kind }) => pattern.test(asText(kind) ?? ""));
    const effects: Effects = {
      isOpaque: Object.keys(fields).some((key) => !KNOWN.has(key) && has(key)) || transforms(SIMPLE).includes(false),
      apiVersions: [],
      moves: transforms(/Namespace|Prefix|Suffix/).includes(true) ? ["*"] : [],
      renames: transforms(/Prefix|Suffix/).includes(true),
      hasAffix: has("namePrefix") || has("nameSuffix"),
      words: once(() => [spelledOut(JSON.stringify(fields)), ...ownFiles().map((each) => wordsOf(tree, each))].join()),
    };
    const writes = (field: string, kind = "*", value?: Json) => {
      if (field === "/apiVersion" && typeof value === "string") effects.apiVersions.push(value);
      else if (TYPE_FIELD.test(field)) effects.isOpaque = true;
      else if (IDENTITY_FIELD.test(field)) {
        effects.moves.push(/^\w+$/.test(kind) ? kind : "*");
        effects.renames ||= !field.endsWith("namespace");
      }
    };
    const unread: Problem[] = [];
    const patches = patchesOf(tree, layer, unread);
    effects.isOpaque ||= unread.length > 0;
    for (const { value, target } of patches)
      for (const { op, path, from, value: written } of asObjects(value).filter(({ op }) => op !== "test"))
        for (const field of op === "move" ? [path, from] : [path])
          writes(asText(field) ?? "", asText(target?.kind), written);
    // A merge keeps the kind, the namespace and the name, unless it has one of these options.
    if (patches.length > 0 && effects.words().includes("allowKindChange")) writes("/kind");
    if (patches.length > 0 && effects.words().includes("allowNameChange")) writes("/metadata/name");
    if (
      ["replacements", "configurations", "transformers"].some(has) ||
      asObjects(fields.labels).some((each) => each.fields)
    ) {
      const inFiles = ownFiles().flatMap((file) => documentsOf(tree, file, []).map(({ value }) => value));
      for (const [at, value] of descendants([
        fields.replacements ?? null,
        fields.labels ?? null,
        ...transformers,
        ...inFiles,
      ])) {
        const { select, fieldPaths = ["metadata.name"], path } = asObject(value);
        const isTarget = at.at(-2) === "targets" && select !== undefined;
        for (const field of isTarget ? asList(fieldPaths) : [path])
          if (typeof field === "string" && field) writes(field, asText(asObject(select).kind));
      }
    }
    return effects;
  });

/** The query for the objects that these layers are yet to change. */
export const beforeEffects = (query: Query, all: Effects[]): Query =>
  beforeAdding(query, () => all.map(({ words }) => words()).join());

/** The headers after a layer and its Components, which is `first` and `others`, have changed their objects. */
export function afterEffects<Each extends Header>(
  tree: Tree,
  [first, ...others]: [Kustomization, ...Kustomization[]],
  headers: Each[],
  query: Query,
): (Each | Header)[] {
  const all = [first, ...others].map((layer) => effectsOf(tree, layer));
  const isOpaque = all.some((each) => each.isOpaque || each.apiVersions.some((one) => query.apiVersion?.test(one)));
  const namespace = asText(first.fields.namespace);
  const moved = headers.map((written) => {
    if (all.some(({ moves }) => moves.some((kind) => kind === "*" || kind === (written.kind ?? kind))))
      return { ...written, namespace: undefined, name: undefined };
    // Whether a Component reaches an object depends on their order, which Kustomize has changed over time.
    const byComponent = others.some(({ fields }) => fields.namespace) ? movedTo(written, undefined) : written;
    const header = namespace ? movedTo(byComponent, namespace) : byComponent;
    return all.some(({ hasAffix }) => hasAffix) ? { ...header, isRenamed: true } : header;
  });
  return isOpaque ? [...moved, { file: first.file, guess: "computed" }] : moved;
}
