// What a cluster makes up anew each time. These have the right shape, and are the same on every run.
import { BoundedMap, remember } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { identityOf, type KubeObject, refOf } from "../model/resource.ts";

export const RANDOM_SUFFIX = "x7k2p";
export const TEMPLATE_HASH = "5d4f8c7b96";
export const CREATION_TIME = "2025-01-01T00:00:00Z";
export const SCHEDULED_MINUTE = Date.parse(CREATION_TIME) / 60_000;
export const NODE_NAME = "node";

const uids = new BoundedMap<string, string>(100);

/** Policies tell an object from the rest of the inventory by its UID, so each has its own. */
export function uidOf(object: KubeObject): string {
  const identity = identityOf(refOf(object));
  return remember(uids, identity, () =>
    digestOf(identity).replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12})/, "$1-$2-4$3-8$4-$5"),
  );
}

/** A number below `limit` that follows from a UID. */
export const numberFrom = (uid: string, limit: number): number => parseInt(uid.slice(0, 8), 16) % limit;

export const generatedName = (prefix: string): string => prefix.slice(0, 63 - RANDOM_SUFFIX.length) + RANDOM_SUFFIX;
