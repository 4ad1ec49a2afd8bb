// The other direction of a lookup: from an object that has changed to the objects whose admission could read it.
import type { InventoryUse } from "../engines/program.ts";
import { CHILD_KINDS, PARENT_KINDS } from "../kubernetes/controllers/index.ts";
import { ACCOUNT_SETTINGS, LOOKED_UP_FOR } from "../kubernetes/plugins.ts";
import { keysOf, type Selector, selects } from "../kubernetes/selector.ts";
import { once, unique } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { asObject, asText } from "../model/json.ts";
import { isKind, type KubeObject, metadataOf, nameOf, namespaceOf } from "../model/resource.ts";
import type { Match } from "../policies/types.ts";
import type { Query } from "../sources/query.ts";
import type { Cluster } from "./cluster.ts";
import { labelsOf } from "./surroundings.ts";

/** The manifests that an object had in the base, and has now. They are in the namespace that they go to. */
export interface Versions {
  before: KubeObject[];
  after: KubeObject[];
}

export class Dependents {
  constructor(private readonly cluster: Cluster) {}

  /** The kinds that admission could look up. None if that may be any. */
  kindsLookedUp(): string[] | undefined {
    const uses = this.readers().map(({ use }) => use.kinds);
    // Any object implies its Namespace.
    if (uses.includes(undefined) || this.scansNamespaces()) return undefined;
    const parameters = this.cluster.policies.constraints.flatMap(({ native }) =>
      native && "bindings" in native ? native.bindings.flatMap(({ paramKind }) => paramKind ?? []) : [],
    );
    const fixed = ["Namespace", "CustomResourceDefinition", ...Object.keys(LOOKED_UP_FOR)];
    return unique([...fixed, ...parameters, ...uses.flatMap((kinds) => kinds ?? [])]);
  }

  /** Whether a policy may look in the inventory for another Namespace than its object's own. */
  scansNamespaces(): boolean {
    return this.readers().some(({ use }) => !use.isLocal && (use.kinds?.includes("Namespace") ?? true));
  }

  /** Every object whose verdict may differ between the two versions answers one of these. */
  of(versions: Versions): Query[] {
    const all = [...versions.before, ...versions.after];
    const direct = this.direct(versions, all);
    // The inventory has objects as they are stored, so what changes how one is completed changes the inventory too.
    const isCompleting = !all.some(isNamespace) || this.cluster.mutates();
    const stored = [
      ...all.map((each) => ({ kinds: [each.kind], namespace: isNamespace(each) ? nameOf(each) : namespaceOf(each) })),
      ...(isCompleting ? direct : []),
    ];
    return [...direct, ...stored.flatMap((each) => this.throughInventory(each))];
  }

  /** The objects for which a policy may find one of these in the inventory. */
  throughInventory({ kinds, namespace }: Query): Query[] {
    return this.readers()
      .filter(({ use }) => !use.kinds || !kinds || kinds.some((kind) => use.kinds?.includes(kind)))
      .map(({ use, match }) => ({
        kinds: this.leadingTo(kindsOf(match)),
        namespace: use.isLocal ? namespace : undefined,
      }));
  }

  private direct(versions: Versions, all: KubeObject[]): Query[] {
    const object = all[0] as KubeObject;
    if (isNamespace(object)) return this.tellsApart(versions) ? [{ namespace: nameOf(object) }] : [];
    if (object.kind === "CustomResourceDefinition")
      return [{ kinds: this.leadingTo(all.flatMap((each) => asText(valueAt(each, ["spec", "names", "kind"])) ?? [])) }];
    const completed = Object.entries(LOOKED_UP_FOR).find(([kind]) => kind === object.kind)?.[1];
    const isInert =
      object.kind === "ServiceAccount" &&
      versions.after.length > 0 &&
      !all.some((each) => ACCOUNT_SETTINGS.some((key) => each[key] !== undefined));
    if (!completed || isInert) return [];
    const namespace = object.kind.endsWith("Class") ? undefined : namespaceOf(object);
    return [{ kinds: this.leadingTo(completed), namespace }];
  }

  /** Whether anything that judges an object in the Namespace could see a difference between its two versions. */
  private tellsApart({ before, after }: Versions): boolean {
    const { policies, enforcer } = this.cluster;
    const isReadWhole =
      this.cluster.mutates() ||
      policies.constraints.some(({ native, template }) => native ?? enforcer.load().get(template)?.usesNamespace);
    if (isReadWhole) return true;
    const ofConstraints = policies.constraints.flatMap(({ match }) => match.namespaceSelector ?? []);
    const ofWebhooks = policies.variants
      .flatMap(({ rules }) => rules.reach.validation.webhooks)
      .map(({ namespaceSelector }) => namespaceSelector);
    const name = nameOf([...before, ...after][0] ?? {});
    const needsLabels = (selector: Selector) => !selects(selector, { ...labelsOf(name), known: true });
    const isAddedOrRemoved = before.length === 0 || after.length === 0;
    if (isAddedOrRemoved && (ofConstraints.length > 0 || ofWebhooks.some(needsLabels))) return true;
    const valuesOf = (key: string, objects: KubeObject[]) =>
      objects.map((each) => asObject(metadataOf(each).labels)[key]);
    // Which of several manifests counts depends on where they are, so with those any that has the key may matter.
    const differs = (key: string) =>
      before.length > 1 || after.length > 1 || valuesOf(key, before)[0] !== valuesOf(key, after)[0];
    return [...ofConstraints, ...ofWebhooks].flatMap(keysOf).some(differs);
  }

  /** The kinds, and those of the objects that controllers and ExpansionTemplates make them from. */
  private leadingTo(kinds?: string[]): string[] | undefined {
    if (!kinds) return undefined;
    const expanded = this.cluster.policies.variants
      .flatMap(({ rules }) => rules.expansions)
      .flatMap(({ applyTo }) => applyTo.flatMap((each) => each.kinds));
    const own = [...kinds, ...expanded];
    return unique([...own, ...(own.some((kind) => CHILD_KINDS.includes(kind)) ? PARENT_KINDS : [])]).sort();
  }

  private readonly readers = once((): { use: InventoryUse; match: Match }[] => {
    const { policies, enforcer } = this.cluster;
    return policies.constraints.flatMap(({ template, match }) => {
      const use = enforcer.load().get(template)?.inventory;
      return use ? { use, match } : [];
    });
  });
}

const isNamespace = (object: KubeObject) => isKind(object, "", "Namespace");

function kindsOf({ kinds = [] }: Match): string[] | undefined {
  const isOpen = kinds.length === 0 || kinds.some((each) => !each.kinds?.length || each.kinds.includes("*"));
  return isOpen ? undefined : kinds.flatMap((each) => each.kinds ?? []);
}
