import type { Request } from "../admission/request.ts";
import type { Violation } from "../admission/violation.ts";
import { groupBy, sortBy } from "../model/collections.ts";
import { ACTIONS } from "../model/report.ts";
import { nameOf } from "../model/resource.ts";

export interface Traced {
  violation: Violation;
  /** Names the manifest's field behind it, if that is known. */
  field?: string;
}

/** The manifest itself, then what Gatekeeper denies it for, then its Pods, and last the objects in between. */
function rankOf({ parent, expansion, object }: Request): number {
  if (!parent) return 0;
  if (expansion) return parent.parent ? 3 : 1;
  return object.kind === "Pod" ? 2 : 4;
}

/** The message without the names and kinds of the objects on the way, nor the ExpansionTemplate's. */
function gistOf({ policyMessage, request }: Violation): string {
  let gist = policyMessage;
  for (let each: Request | undefined = request; each; each = each.parent)
    for (const word of [nameOf(each.object), each.object.kind].filter(Boolean)) gist = gist.replaceAll(word, "\0");
  return gist;
}

/**
 * One cause may show in a Deployment, in its ReplicaSet and in its Pod. This keeps the strictest of those violations.
 * Several of one object on one field stay several, so each stands for at most one of every other object's.
 */
export function withoutEchoes<Item extends Traced>(items: Item[]): Item[] {
  if (!items.some(({ violation }) => violation.request.parent)) return items;
  const echoes = new Set<Item>();
  for (const same of groupBy(
    items,
    ({ violation, field }) => `${violation.constraint.kind}/${violation.constraint.name} ${field}`,
  ).values()) {
    const ordered = sortBy(same, ({ violation }) => [ACTIONS.indexOf(violation.action), rankOf(violation.request)]);
    const kept: Item[] = [];
    // A create and an update of the manifest are one object.
    for (const own of groupBy(ordered, ({ violation: { request } }) => request.parent && request).values()) {
      const unpaired = new Set(kept);
      const pairWith = (fits: (item: Item, other: Item) => boolean) => {
        for (const item of own.filter((each) => !echoes.has(each))) {
          const twin = [...unpaired].find((other) => fits(item, other));
          if (twin && unpaired.delete(twin)) echoes.add(item);
        }
      };
      pairWith((item, other) => gistOf(item.violation) === gistOf(other.violation));
      pairWith(({ field }) => field !== undefined);
      kept.push(...own.filter((each) => !echoes.has(each)));
    }
  }
  return items.filter((item) => !echoes.has(item));
}
