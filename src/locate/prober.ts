import { EvaluationStopped, type Read, type Violation } from "../engines/program.ts";
import { changed, existingPart, type FieldChange } from "../model/field-path.ts";
import type { JsonObject } from "../model/json.ts";

export type Evaluate = (object: JsonObject, reads?: Read[]) => Violation[];

/** What became of the violation: it stayed, went away, or gave way to another. */
export type Outcome = "same" | "cleared" | "morphed";

export interface Observation {
  messages: Set<string>;
  reads: Read[];
}

export function observe(evaluate: Evaluate, object: JsonObject): Observation {
  const raw: Read[] = [];
  const messages = new Set(evaluate(object, raw).map(({ message }) => message));
  const reads = raw.map((read): Read => {
    const depth = existingPart(object, read.path).length;
    return depth === read.path.length ? read : { path: read.path.slice(0, depth + 1), kind: "missing" };
  });
  return { messages, reads };
}

const BUDGET = 400;

/** Asks the policy about variations of an object, for one violation and within a budget. */
export class Prober {
  private left = BUDGET;

  constructor(
    private readonly evaluate: Evaluate,
    readonly message: string,
  ) {}

  stillViolates(object: JsonObject): boolean {
    return this.violationsOf(object)?.some(({ message }) => message === this.message) ?? false;
  }

  outcomeOf(object: JsonObject, before: Observation, change: FieldChange): Outcome {
    const after = this.violationsOf(changed(object, change));
    if (!after || after.some(({ message }) => message === this.message)) return "same";
    const added = after.filter(({ message }) => !before.messages.has(message));
    // Making the policy fail says nothing about the cause.
    return added.some(({ error }) => error) ? "same" : added.length > 0 ? "morphed" : "cleared";
  }

  observe(object: JsonObject): Observation {
    return observe((variant, reads) => this.violationsOf(variant, reads) ?? [], object);
  }

  private violationsOf(object: JsonObject, reads?: Read[]): Violation[] | undefined {
    try {
      return this.left-- > 0 ? this.evaluate(object, reads) : undefined;
    } catch (error) {
      if (error instanceof EvaluationStopped) return undefined;
      throw error;
    }
  }
}
