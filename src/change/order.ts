// The order in which a change reaches the inventory: what is denied never does, what is removed goes last, and
// nothing is in a Namespace before that exists.
import type { Admission } from "../admission/admission.ts";
import type { Violation } from "../admission/violation.ts";
import { remember, unique } from "../model/collections.ts";
import { lifecycleOf } from "../model/lifecycle.ts";
import { isKind, type Resource } from "../model/resource.ts";
import { changeIn, type Difference, type Differences } from "./differences.ts";

interface Undone {
  /** New objects that a constraint refuses whatever the inventory holds. */
  denied: Difference[];
  /** What happens only after the object at hand has been applied. */
  late: Difference[];
}

const goesLast = ({ before, after }: Difference) =>
  after.length === 0 && before.some(({ resource }) => lifecycleOf(resource).pruned !== "first");

export class Order {
  private readonly undone = new Map<string, Undone>();

  constructor(private readonly differences: Differences) {}

  /** Those of a changed object when it is applied, and once all of the change has been. Some may be there twice. */
  violationsOf(admission: Admission): Violation[] {
    const { resource, violations, reads } = admission;
    if (reads.length === 0 || resource.change) return violations;
    const { denied, late } = this.undoneFor(admission);
    const onArrival = late.length > 0 ? this.withInventory(resource, [...denied, ...late]) : [];
    const own = this.differences.identityOf(resource);
    if (denied.every(({ identity }) => identity === own)) return [...violations, ...onArrival];
    const atEnd = this.withInventory(resource, denied);
    const remains = ({ program, key }: Violation) => !program.inventory || atEnd.some((each) => each.key === key);
    return [...violations.filter(remains), ...atEnd, ...onArrival];
  }

  private undoneFor({ resource, reads }: Admission): Undone {
    const { differences } = this;
    const kinds = unique(reads.flatMap((part) => part.kinds ?? "*")).sort();
    const isNewNamespace = isKind(resource.object, "", "Namespace") && !resource.earlier;
    const isInNewNamespace = (each: Difference) =>
      differences.changeOf({ kind: "Namespace", name: differences.refOf(each).namespace }) === "added";
    return remember(this.undone, `${kinds.join()} ${isNewNamespace}`, () => {
      const read = differences
        .all()
        .filter((each) => kinds.includes("*") || kinds.includes(differences.refOf(each).kind));
      const added = read.filter((each) => changeIn(each) === "added");
      return {
        denied: added.filter((each) => differences.denialsOf(each).some(({ program }) => !program.inventory)),
        late: [...read.filter(goesLast), ...(isNewNamespace ? added.filter(isInNewNamespace) : [])],
      };
    });
  }

  private withInventory(resource: Resource, undone: Difference[]): Violation[] {
    const cluster = this.differences.without(undone, "inventory");
    const [admission] = cluster.admitAll([resource], ({ program }) => program.inventory !== undefined);
    return (admission?.violations ?? []).map((each) => ({ ...each, inventory: cluster.enforcer.inventory }));
  }
}
