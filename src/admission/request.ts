import type { Action } from "../model/report.ts";
import type { KubeObject } from "../model/resource.ts";
import type { SchemaFault } from "../model/schema-faults.ts";
import type { Way } from "../model/way.ts";

export type Operation = "CREATE" | "UPDATE" | "DELETE";

/** A resource, or an object that it leads to, as admission is asked about it. */
export interface Request extends Way {
  operation: Operation;
  oldObject?: KubeObject;
  /** The request for the object that it was made from. */
  parent?: Request;
  /** The ExpansionTemplate that generated it, and the action with which that replaces the constraints' own. */
  expansion?: { name: string; action?: Action };
  /** The service account of the controller that creates it, as `NAMESPACE:NAME`. */
  account?: string;
  /** What the API server's own validation finds. */
  faults?: SchemaFault[];
  /** The change does not make it: it would create an unchanged object in a rebuilt cluster. */
  isRebuild?: true;
  /** Gatekeeper's webhook is not asked, so only Kubernetes' own policies judge it. */
  isUnsent?: true;
}

export const isRebuild = (request: Request): boolean =>
  request.isRebuild ?? (!!request.parent && isRebuild(request.parent));

export const requestFor = (object: KubeObject, operation: Operation = "CREATE"): Request => ({ object, operation });

/** Gatekeeper says which ExpansionTemplate a violation came through. */
export const impliedMessage = ({ expansion }: Request, message: string): string =>
  expansion ? `[Implied by ${expansion.name}] ${message}` : message;
