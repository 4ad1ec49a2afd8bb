// An overlay of a whole cluster takes seconds to build. A few of its objects can be had from a copy without the rest.
import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { asObject, asText, asTexts, type JsonObject, sizeOf } from "../../model/json.ts";
import { metadataOf } from "../../model/resource.ts";
import { kustomizationIn } from "./edited.ts";
import type { Kustomization } from "./kustomization.ts";
import { patchesOf } from "./patches.ts";

export interface Wanted {
  kinds: readonly string[];
  /** What the text of a file with such an object has. */
  marks: RegExp[];
  /** If they are in this one, or are it. */
  namespace?: string;
  /** What is remote or a plug-in may have such objects too, so its problem is to be kept. */
  keepsObstacles?: boolean;
}

/** Kinds that name no other object, whose name a prefix or a generator's hash would then change. */
const SELF_CONTAINED = /^(Namespace|CustomResourceDefinition|LimitRange|PodDisruptionBudget|\w+Class)$/;
const ENTANGLING = ["replacements", "vars", "helmCharts", "transformers"];
const RENAMING = ["namePrefix", "nameSuffix", "configMapGenerator", "secretGenerator"];

export const isSelfContained = ({ kinds }: Wanted): boolean => kinds.every((kind) => SELF_CONTAINED.test(kind));

/** Cuts a kustomization, and those that it includes, down to what leads to the wanted objects. */
export class Slice {
  /** Whether any file that is kept may have one. */
  hasObjects = false;
  /** It has neither objects nor obstacles. */
  readonly isEmpty: boolean;
  /** Whether they are sure to come out as they do from the whole. */
  isExact = true;
  private readonly layers: Kustomization[] = [];
  /** The entries that are kept, each after the file of its kustomization. */
  private readonly kept = new Set<string>();
  private readonly visits = new Map<string, boolean>();

  constructor(
    private readonly whole: Tree,
    root: Kustomization,
    private readonly wanted: Wanted,
  ) {
    this.layers.push(root);
    this.isEmpty = !this.isNeeded(root, false);
  }

  tree(): Tree {
    return this.whole.with(
      new Map(this.layers.map((layer) => [layer.file, Buffer.from(JSON.stringify(this.fieldsOf(layer)))])),
    );
  }

  /** `isPlaced` says that a layer above has decided the namespace. */
  private isNeeded(layer: Kustomization, isPlaced: boolean): boolean {
    const { whole, wanted } = this;
    const { file, fields, folder } = layer;
    const own = isPlaced ? undefined : asText(fields.namespace);
    if (wanted.namespace && own && own !== wanted.namespace && !own.includes("$")) return false;
    const visit = `${isPlaced} ${file}`;
    if (this.visits.has(visit)) return this.visits.get(visit) ?? false;
    this.visits.set(visit, false);
    const hasObstacles = Boolean(wanted.keepsObstacles) && layer.remote.length + layer.plugins.length > 0;
    let isNeeded = hasObstacles;
    for (const entry of ["resources", "bases", "components"].flatMap((field) => asTexts(fields[field]))) {
      const location = path.posix.join(folder, entry);
      const inner = whole.kindOf(location) === "file" ? undefined : kustomizationIn(whole, location);
      const holds = !inner && whole.kindOf(location) === "file" && this.mayHold(location);
      const leads = holds || (inner !== undefined && this.isNeeded(inner, isPlaced || own !== undefined));
      this.hasObjects ||= holds;
      isNeeded ||= leads;
      // A Component may change the objects beside it.
      if (leads || inner?.fields.kind === "Component" || (hasObstacles && !whole.kindOf(location)))
        this.kept.add(`${file} ${entry}`);
    }
    const has = (keys: string[]) => keys.some((key) => sizeOf(fields[key]) > 0 || asText(fields[key]));
    const hasChart = has(["helmCharts"]) && layer.files.some((each) => each.endsWith(".tgz") || this.mayHold(each));
    const isInvolved = isNeeded || hasChart || fields.kind === "Component";
    if (isInvolved && (has(ENTANGLING) || (has(RENAMING) && !isSelfContained(wanted)))) this.isExact = false;
    this.hasObjects ||= hasChart;
    this.layers.push(layer);
    this.visits.set(visit, isNeeded || hasChart);
    return isNeeded || hasChart;
  }

  private mayHold(file: string): boolean {
    return this.wanted.marks.every((mark) => this.whole.has(file, mark));
  }

  private fieldsOf(layer: Kustomization): JsonObject {
    const { kinds, namespace, keepsObstacles } = this.wanted;
    const { apiVersion, kind, generators } = layer.fields;
    const kept = (field: string) =>
      asTexts(layer.fields[field]).filter((entry) => this.kept.has(`${layer.file} ${entry}`));
    const entries = { resources: [...kept("bases"), ...kept("resources")], components: kept("components") };
    const plugins = { generators: keepsObstacles ? generators : undefined };
    if (!this.hasObjects) return { apiVersion, kind, ...entries, ...plugins };
    const { patchesStrategicMerge, patchesJson6902, bases, configMapGenerator, secretGenerator, ...rest } =
      layer.fields;
    const patches = patchesOf(this.whole, layer).flatMap(({ value, target }) => {
      const aim = asText((target ?? asObject(value)).kind) ?? "";
      const home = target ? undefined : metadataOf(asObject(value)).namespace;
      const isForOthers = (/^\w+$/.test(aim) && !kinds.includes(aim)) || (namespace && home && home !== namespace);
      // One that names an object that was cut away would fail the build, unless it has a target.
      const own = { kind: aim, name: metadataOf(asObject(value)).name };
      return isForOthers
        ? []
        : [{ patch: JSON.stringify(value), target: target ?? (home && !namespace ? undefined : own) }];
    });
    return { ...rest, ...entries, ...plugins, patches };
  }
}
