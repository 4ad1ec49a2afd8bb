import type { Read, PolicyResult } from "../engines/program.ts";
import { BoundedMap, remember, unique } from "../model/collections.ts";
import { changed, existingPart, type FieldChange, type FieldPath } from "../model/field-path.ts";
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

/** What became of the violation: it stayed, went away, or gave way to another. */
export type Outcome = "same" | "cleared" | "morphed";

/** Details count too: a policy with a fixed message may tell its violations apart only by them. */
const signatureOf = ({ message, details }: PolicyResult): string => message + JSON.stringify(details);

/** A read, cut short at the first step that the object lacks. */
export type Look = Read | { path: FieldPath; kind: "missing" };

export interface Observation {
  signatures: Set<string>;
  reads: Look[];
}

export function observe(evaluate: Evaluate, object: JsonObject): Observation {
  const raw: Read[] = [];
  const signatures = new Set(evaluate(object, raw)?.map(signatureOf));
  // A policy repeats most reads many times, and only the last tells anything.
  const reads = unique(raw.reverse())
    .reverse()
    .map((read): Look => {
      const depth = existingPart(object, read.path).length;
      return depth === read.path.length ? read : { path: read.path.slice(0, depth + 1), kind: "missing" };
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

  stillViolates(object: JsonObject): boolean {
    return this.violationsOf(object)?.some((each) => signatureOf(each) === this.signature) ?? false;
  }

  outcomeOf(object: JsonObject, before: Observation, change: FieldChange): Outcome {
    const after = this.violationsOf(changed(object, change));
    if (!after || after.some((each) => signatureOf(each) === this.signature)) return "same";
    const added = after.filter((each) => !before.signatures.has(signatureOf(each)));
    // Making the policy fail says nothing about the cause.
    if (added.some(({ error }) => error)) return "same";
    return added.length > 0 ? "morphed" : "cleared";
  }

  observe(object: JsonObject): Observation {
    return observe((variant, reads) => this.violationsOf(variant, reads), object);
  }

  private violationsOf(object: JsonObject, reads?: Read[]): PolicyResult[] | undefined {
    return this.left-- > 0 ? this.evaluate(object, reads) : undefined;
  }
}
