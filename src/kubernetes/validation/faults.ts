import type { FieldPath, Step } from "../../model/field-path.ts";
import type { JsonObject } from "../../model/json.ts";
import type { SchemaFault } from "../../model/schema-faults.ts";

/** The path starts at the struct that is being checked. */
export type Complain = (path: FieldPath, complaint: string) => void;

/** What Kubernetes asks of a struct beyond its schema. It gets the value decoded and defaulted. */
export type Check = (value: JsonObject, complain: Complain) => void;

export const under =
  (complain: Complain, ...start: FieldPath): Complain =>
  (path, complaint) =>
    complain([...start, ...path], complaint);

/** What is wrong with an object, collected while it is decoded. */
export class Faults {
  readonly path: Step[] = [];
  /** Off where the API server ignores the values, as in `status`. */
  checksValues = true;
  private readonly ofShape: SchemaFault[] = [];
  private readonly ofValue: SchemaFault[] = [];

  /** `isSecret` keeps the object's values out of the complaints. */
  constructor(readonly isSecret = false) {}

  /** An unknown field or a wrong type. */
  shape(complaint: string, below: FieldPath = []): void {
    this.ofShape.push({ path: [...this.path, ...below], complaint });
  }

  readonly value: Complain = (below, complaint) => {
    this.ofValue.push({ path: [...this.path, ...below], complaint });
  };

  get isMalformed(): boolean {
    return this.ofShape.length > 0;
  }

  /** A misplaced field is also missing where it belongs, so faults of shape hide the others, as in the API server. */
  all(): SchemaFault[] {
    return this.ofShape.length > 0 ? this.ofShape : this.ofValue;
  }
}
