import type { Read, PolicyResult } from "../engines/program.ts";
import { BoundedMap, remember } from "../model/collections.ts";
import { existingPart, type FieldPath } from "../model/field-path.ts";
import type { JsonObject } from "../model/json.ts";

/** Gives nothing if the policy had to be stopped. */
export type Evaluate = (object: JsonObject, reads?: Read[]) => PolicyResult[] | undefined;

const MOST_SHARED_PROBES = 200;

/** The violations of one constraint by one object often need the same variations, which are then evaluated once. */
export function sharingProbes(evaluate: Evaluate): Evaluate {
  const answers = new BoundedMap<string, { violations?: PolicyResult[]; reads: Read[] }>(MOST_SHARED_PROBES);
  return (object, reads) => {
    const answer = remember(answers, JSON.stringify([Boolean(reads), object]), () => {
      const own: Read[] = [];
      return { violations: evaluate(object, reads && own), reads: own };
    });
    for (const read of answer.reads) reads?.push(read);
    return answer.violations;
  };
}

/** Details count too: a policy with a fixed message may tell its violations apart only by them. */
export const signatureOf = ({ message, details }: PolicyResult): string => message + JSON.stringify(details);

/** A read, cut short at the first step that the object lacks, and how often it was made. */
export interface Look {
  path: FieldPath;
  kind: Read["kind"] | "missing";
  times: number;
}

export interface Observation {
  signatures: Set<string>;
  /** In the order of their last times. */
  reads: Look[];
}

export function observe(evaluate: Evaluate, object: JsonObject): Observation {
  const raw: Read[] = [];
  const signatures = new Set(evaluate(object, raw)?.map(signatureOf));
  const times = new Map<Read, number>();
  for (const read of raw.reverse()) times.set(read, (times.get(read) ?? 0) + 1);
  const reads = [...times].reverse().map(([{ path, kind }, count]): Look => {
    const depth = existingPart(object, path).length;
    return depth === path.length
      ? { path, kind, times: count }
      : { path: path.slice(0, depth + 1), kind: "missing", times: count };
  });
  return { signatures, reads };
}

const BUDGET = 400;

/** Asks the policy about variations of an object, for one violation and within a budget. */
export class Prober {
  readonly message: string;
  readonly signature: string;
  private left = BUDGET;

  constructor(
    private readonly evaluate: Evaluate,
    violation: PolicyResult,
  ) {
    this.message = violation.message;
    this.signature = signatureOf(violation);
  }

  /** From here on every variation seems to violate, which proves nothing. */
  get isSpent(): boolean {
    return this.left < 0;
  }

  stillViolates(object: JsonObject): boolean {
    return this.violationsOf(object)?.some((each) => signatureOf(each) === this.signature) ?? false;
  }

  observe(object: JsonObject): Observation {
    return observe((variant, reads) => this.violationsOf(variant, reads), object);
  }

  violationsOf(object: JsonObject, reads?: Read[]): PolicyResult[] | undefined {
    return this.left-- > 0 ? this.evaluate(object, reads) : undefined;
  }
}
