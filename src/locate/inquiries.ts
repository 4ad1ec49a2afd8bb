import type { Violation } from "../admission/violation.ts";
import { pathOfKey } from "../engines/external-data.ts";
import { EvaluationStopped, type Inventory, partsForAny } from "../engines/program.ts";
import { eachWithin } from "../wasm/watchdog.ts";
import { groupBy, remember } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import { refOf } from "../model/resource.ts";
import type { Constraint } from "../policies/types.ts";
import { type Cause, causeFinder, UNFINISHED_CAUSE } from "./cause.ts";
import { type Evaluate, sharingProbes } from "./prober.ts";
import { objectsIn, Vocabulary } from "./vocabulary.ts";

const vocabularies = new WeakMap<Constraint, Map<Json | undefined, Vocabulary>>();

/** Asks each violated constraint for its causes, within the time limit. */
export function causesOf(violations: Violation[], usual: Inventory, seconds: number): Map<Violation, Cause> {
  const causes = new Map<Violation, Cause>();
  const evaluations = [...groupBy(violations, ({ review }) => review).values()].flatMap((same) => [
    ...groupBy(same, ({ constraint }) => constraint).values(),
  ]);
  // A variation of the object may send a policy into a loop.
  const runaways = new Set<Constraint>();
  const inquire = (group: [Violation, ...Violation[]]) => {
    const [{ constraint, program, review, request, inventory = usual }] = group;
    const { code } = constraint.template;
    for (const violation of group)
      if (violation.known)
        causes.set(violation, {
          ...violation.known,
          lacking: valueAt(request.object, violation.known.path) === undefined,
        });
    if (runaways.has(constraint) || code.engine === "built-in" || review.misconfiguration) return;
    const evaluate: Evaluate = (object, reads) => {
      try {
        return program.evaluate(review, constraint, { object, reads });
      } catch (error) {
        if (error instanceof EvaluationStopped) return undefined;
        throw error;
      }
    };
    const { metadata, apiVersion, kind, ...given } = review.params ?? {};
    const parts = program.inventory && partsForAny(program.inventory);
    const vocabulary = remember(
      remember(vocabularies, constraint, () => new Map<Json | undefined, Vocabulary>()),
      review.params,
      () =>
        new Vocabulary(
          constraint.parameters ?? given,
          program.texts,
          parts ? objectsIn(inventory.loaded(parts), parts[0]?.kinds) : [],
        ),
    );
    const causeOf = causeFinder(group.length > 1 ? sharingProbes(evaluate) : evaluate, {
      whole: request.object,
      type: refOf(request.object),
      engine: code.engine,
      vocabulary,
    });
    for (const violation of group) {
      const path = pathOfKey(request.object, violation.standIn?.key);
      causes.set(
        violation,
        path ? { path } : causeOf({ message: violation.policyMessage, details: violation.details }),
      );
    }
  };
  eachWithin(seconds, evaluations, inquire, ([{ constraint }]) => runaways.add(constraint));
  for (const violation of violations)
    if (runaways.has(violation.constraint) && !causes.has(violation)) causes.set(violation, UNFINISHED_CAUSE);
  return causes;
}
