import type { Inventory, InventoryPart } from "../engines/program.ts";
import type { Match, Miss } from "../lookup/objects.ts";
import type { ClusterObjects } from "../lookup/view.ts";
import { remember, sortBy, unique } from "../model/collections.ts";
import { ensureObject, type JsonObject, setKey } from "../model/json.ts";
import { type KubeObject, lineOrigin, nameOf, namespaceOf, type Resource } from "../model/resource.ts";
import { isForCluster } from "../sources/manifests.ts";
import type { Query } from "../sources/query.ts";
import { storedNamespace } from "./surroundings.ts";

/** Of two objects with one path, the later counts. */
function treeOf(objects: KubeObject[], pathOf: (object: KubeObject, namespace?: string) => string[]): JsonObject {
  const root: JsonObject = {};
  for (const object of objects) {
    let node = root;
    for (const key of pathOf(object, namespaceOf(object))) {
      if (!Object.hasOwn(node, key)) setKey(node, key, {});
      node = node[key] as JsonObject;
    }
    setKey(node, nameOf(object), object);
  }
  return root;
}

/** Gatekeeper's `data.inventory`. */
export const inventoryOf = (objects: KubeObject[]): JsonObject =>
  treeOf(objects, ({ apiVersion, kind }, namespace) => [
    ...(namespace ? ["namespace", namespace] : ["cluster"]),
    apiVersion,
    kind,
  ]);

/** kube-mgmt's `data.kubernetes`. */
const replicaOf = (objects: KubeObject[], pluralOf: (object: KubeObject) => string): JsonObject =>
  treeOf(objects, (object, namespace) => [pluralOf(object), ...(namespace ? [namespace] : [])]);

/** An object as the cluster keeps it, and what could not be read for that. None if the cluster would not take it. */
export interface Stored {
  object?: KubeObject;
  misses: Iterable<Miss>;
}

export interface Storing {
  store: (resource: Resource) => Stored;
  /** Set if policies also read kube-mgmt's replica. */
  pluralOf?: (object: KubeObject) => string;
  /** A cluster that holds an object holds its Namespace too, whether or not the repository has that. */
  impliesNamespaces: boolean;
  isSynced: (object: KubeObject) => boolean;
  timed: <Result>(work: () => Result) => Result;
}

// Each namespace takes a slice of every kustomization.
const MOST_NAMESPACES = 8;

const covers = (wide: InventoryPart, { kinds, namespace }: InventoryPart) =>
  kinds?.length === 0 ||
  ((wide.namespace ?? namespace) === namespace &&
    (!wide.kinds || (kinds?.every((each) => wide.kinds?.includes(each)) ?? false)));

/** Starts empty, and reads each part when a policy first needs it. */
export class GrowingInventory implements Inventory {
  private held: InventoryPart[] = [];
  private data: JsonObject = {};
  private readonly stored = new Map<Resource, Stored>();
  private readonly misses = new Map<string, Miss[]>();

  constructor(
    private readonly objects: ClusterObjects,
    private readonly storing: Storing,
  ) {}

  loaded(parts: InventoryPart[]): JsonObject | undefined {
    return parts.every((part) => this.has(part)) ? this.data : undefined;
  }

  load(parts: InventoryPart[]): void {
    if (this.loaded(parts)) return;
    for (const part of parts) if (!this.has(part)) this.held.push(part);
    if (unique(this.held.map(({ namespace }) => namespace)).length > MOST_NAMESPACES)
      this.held = this.held.map(({ kinds }) => (kinds?.includes("Namespace") ? {} : { kinds }));
    if (this.objects.options.exhaustive || this.held.some((each) => covers(each, {}))) this.held = [{}];
    this.data = this.storing.timed(() => this.read());
  }

  /** The sources that a part lacks, and those that its objects were completed without. */
  missesOf(part: InventoryPart): Miss[] {
    return remember(this.misses, JSON.stringify(part), () => [
      ...this.queriesFor(part).flatMap((query) => this.objects.held.find(query).misses),
      ...this.matchesOf(part).flatMap(({ resource }) => [...this.store(resource).misses]),
    ]);
  }

  private has(part: InventoryPart): boolean {
    return part.kinds?.length === 0 || this.held.some((each) => covers(each, part));
  }

  private read(): JsonObject {
    const { pluralOf, impliesNamespaces } = this.storing;
    const matches = sortBy(
      this.held.flatMap((part) => this.matchesOf(part)),
      (each) => [this.objects.rankOf(each)],
    );
    const written = matches.flatMap(({ resource }) => this.store(resource).object ?? []);
    const isWhole = this.held.some((each) => covers(each, {}));
    const asked = this.held.flatMap(({ kinds, namespace }) =>
      (kinds?.includes("Namespace") ?? true) ? (namespace ?? []) : [],
    );
    const implied = isWhole ? unique(written.flatMap((object) => namespaceOf(object) ?? [])) : asked;
    const namespaces = (impliesNamespaces ? implied : []).flatMap(
      (name) => this.storing.store({ object: storedNamespace(name), origin: lineOrigin("") }).object ?? [],
    );
    const objects = [...namespaces, ...written];
    const inventory = inventoryOf(objects.filter(this.storing.isSynced));
    // A policy's look for another Namespace can only be seen if the collection is there.
    if (asked.length > 0) ["cluster", "v1", "Namespace"].reduce(ensureObject, inventory);
    return { inventory, kubernetes: pluralOf ? replicaOf(objects, pluralOf) : {} };
  }

  private matchesOf(part: InventoryPart): Match[] {
    return this.queriesFor(part)
      .flatMap((query) => this.objects.held.find(query).matches)
      .filter(({ resource }) => isForCluster(resource));
  }

  private queriesFor({ kinds, namespace }: InventoryPart): Query[] {
    if (namespace === undefined) return kinds?.length === 0 ? [] : [{ kinds }];
    const others = kinds?.filter((kind) => kind !== "Namespace");
    return [
      ...(others?.length === 0
        ? []
        : [{ kinds: others, namespace, orUnplaced: namespace === this.objects.options.namespace }]),
      ...((kinds?.includes("Namespace") ?? true) ? [{ kinds: ["Namespace"], name: namespace }] : []),
    ];
  }

  private store(resource: Resource): Stored {
    return remember(this.stored, resource, () => this.storing.store(resource));
  }
}
