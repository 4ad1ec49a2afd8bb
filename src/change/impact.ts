// What a change does to the objects that it leaves alone, through the objects that their admission looks up.
import type { Violation } from "../admission/violation.ts";
import { once, uniqueBy } from "../model/collections.ts";
import type { ChangedObject } from "../model/report.ts";
import { identityOf, isKubeObject, refOf, type Resource } from "../model/resource.ts";
import { answers, keyOf, type Query } from "../sources/query.ts";
import type { Difference, Differences } from "./differences.ts";

export class Impact {
  constructor(private readonly differences: Differences) {}

  /** The untouched objects that have to be judged again answer one of these. */
  readonly queries = once((): Query[] =>
    uniqueBy(
      this.differences.all().flatMap(({ queries }) => queries),
      keyOf,
    ),
  );

  /**
   * The changed objects that a new violation of an untouched object is due to, if they can be told. Gives nothing if
   * the violation would never arise: that object is new and denied, or the same constraint denies its change.
   */
  causesOf(resource: Resource, violation: Violation, isOnlyExplanation: boolean): ChangedObject[] | undefined {
    const { params } = violation.review;
    const parameters = this.differences
      .all()
      .filter(({ identity }) => isKubeObject(params) && identity === identityOf(refOf(params)));
    if (parameters.length > 0) return parameters.map((each) => this.differences.describe(each));
    const clears = (some: Difference[]) =>
      some.length > 0 &&
      !this.differences
        .without(some)
        .admit(resource)
        .violations.some(({ key, action }) => key === violation.key && action === violation.action);
    const suspects = this.differences.all().filter(({ queries }) => queries.some((query) => answers(resource, query)));
    const isRefused = (each: Difference) =>
      this.differences
        .denialsOf(each)
        .some(({ constraint }) => constraint === violation.constraint || each.before.length === 0);
    if (violation.program.inventory && clears(suspects.filter(isRefused))) return undefined;
    if (!(isOnlyExplanation || clears(suspects))) return [];
    const narrowed = (some: Difference[]): Difference[] => {
      const half = some.length > 1 && [some.slice(0, some.length >> 1), some.slice(some.length >> 1)].find(clears);
      return half ? narrowed(half) : some;
    };
    return narrowed(suspects).map((each) => this.differences.describe(each));
  }
}
