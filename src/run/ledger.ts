import type { Admission } from "../admission/admission.ts";
import { remember } from "../model/collections.ts";
import type { Coverage } from "../model/coverage.ts";
import type { Problem } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import type { Constraint } from "../policies/types.ts";
import type { Source } from "../sources/source.ts";

/** What one thread did with the files of its sources. */
export class Ledger {
  private readonly settled: Coverage[] = [];
  private readonly checked = new Map<string, { objects: number; constraints: Set<Constraint> }>();

  /** `counts` tells the files that the run answers for, and `isSought` those in which policies are sought. */
  constructor(
    private readonly counts: (file: string) => boolean,
    private readonly isSought: (file: string) => boolean,
    private readonly isPolicy: (resource: Resource) => boolean,
    private readonly writesObjects: (file: string) => boolean,
  ) {}

  /** A changed template that wrote no object gets no state from this source. Another release may render it. */
  read({ rendered, inputs, target, file, extras }: Source, unseen: string[]): void {
    const isIdle = (input: string) => extras !== undefined && unseen.includes(input) && this.writesObjects(input);
    if (rendered)
      for (const input of inputs.filter((each) => this.counts(each) && !isIdle(each)))
        this.settled.push({ file: input, state: "input", renders: [target ?? file] });
  }

  admitted({ rendered, file }: Source, { resource, matched }: Admission): void {
    if (rendered || !this.counts(file)) return;
    if (matched.size === 0 && this.isPolicy(resource))
      return void this.settled.push(
        this.isSought(file) ? { file, state: "policy" } : { file, state: "left-out", option: "policies" },
      );
    const tally = remember(this.checked, file, () => ({ objects: 0, constraints: new Set<Constraint>() }));
    tally.objects++;
    for (const constraint of matched) tally.constraints.add(constraint);
  }

  /** The problems left these files unchecked, in whole or in part. */
  missed(files: readonly string[], [problem]: Problem[]): void {
    if (problem)
      for (const file of files.filter(this.counts))
        this.settled.push({ file, state: "unchecked", reason: problem.message });
  }

  entries(): Coverage[] {
    const checked = [...this.checked].map(([file, { objects, constraints }]): Coverage => ({
      file,
      state: "checked",
      objects,
      constraints: constraints.size,
    }));
    return [...this.settled, ...checked];
  }
}
