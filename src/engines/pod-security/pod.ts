import { childOf, type FieldChange, type FieldPath, valueAt } from "../../model/field-path.ts";
import { asList, asText, type Json, type JsonObject } from "../../model/json.ts";

/** A field of a Pod, with the container that it is in, if any. */
export interface Spot {
  path: FieldPath;
  value: Json | undefined;
  container?: string;
}

/** How a Pod fails a control, in the API server's words. */
export interface Breach {
  reason: string;
  detail: string;
  /** The fields at fault. */
  spots: Spot[];
  /** Only if these mend all of them. */
  remedy?: FieldChange[];
}

/** Finds the fields that Pod Security's controls look at. */
export class Pod {
  constructor(readonly object: JsonObject) {}

  at(path: FieldPath, container?: string): Spot {
    return { path, value: valueAt(this.object, path), container };
  }

  below({ path, container }: Spot, ...steps: FieldPath): Spot {
    return this.at([...path, ...steps], container);
  }

  itemsOf(spots: Spot[]): Spot[] {
    return spots.flatMap((spot) => asList(spot.value).map((_item, index) => this.below(spot, index)));
  }

  inContainers(...steps: FieldPath): Spot[] {
    return this.itemsOf(
      ["initContainers", "containers", "ephemeralContainers"].map((list) => this.at(["spec", list])),
    ).map(({ path, value }) => this.at([...path, ...steps], asText(childOf(value, "name")) ?? ""));
  }

  /** In the Pod's security context, and then in each container's. */
  inContexts(...steps: FieldPath): Spot[] {
    return [this.at(["spec", "securityContext", ...steps]), ...this.inContainers("securityContext", ...steps)];
  }

  get isWindows(): boolean {
    return valueAt(this.object, ["spec", "os", "name"]) === "windows";
  }

  get hasOwnUsers(): boolean {
    return valueAt(this.object, ["spec", "hostUsers"]) === false;
  }
}

export const textOf = ({ value }: Spot): string => (typeof value === "number" ? String(value) : (asText(value) ?? ""));
