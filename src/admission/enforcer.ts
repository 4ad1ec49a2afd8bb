import type { CheckOptions } from "../config/types.ts";
import { loadPrograms } from "../engines/load.ts";
import {
  EvaluationStopped,
  type Inventory,
  InventoryNeeded,
  type InventoryPart,
  outOfTime,
  type Printed,
  type Program,
  type PolicyResult,
} from "../engines/program.ts";
import { eachWithin } from "../wasm/watchdog.ts";
import type { Cache } from "../files/cache.ts";
import { once, remember } from "../model/collections.ts";
import { asWarning, type Problem, problemAt, ProblemError } from "../model/problem.ts";
import { namesConstraint } from "../model/report.ts";
import { describeRef, type KubeObject, refOf } from "../model/resource.ts";
import type { Stopwatch } from "../model/stopwatch.ts";
import { listOf } from "../model/wording.ts";
import type { Constraint, PolicySet, Template } from "../policies/types.ts";
import { matchesKind } from "./match.ts";
import { Prints, secretsIn } from "./prints.ts";
import { type Evaluation, type Violation, violationOf } from "./violation.ts";

export type EnforcerOptions = Pick<CheckOptions, "timeLimit" | "memoryLimit" | "skip" | "externalData">;

export interface Services {
  cache: Cache;
  stopwatch: Stopwatch;
  /** Hears what each evaluation has printed. Without it, policies are compiled without their prints. */
  onPrinted?: (evaluation: Evaluation, lines: Printed[]) => void;
}

const counts = ({ error }: PolicyResult) => error !== "ignored";

/** Runs constraints within their limits. One that cannot be loaded or has to be stopped is reported, and the rest go on. */
export class Enforcer {
  readonly problems: Problem[] = [];
  /** The constraints that are not evaluated, or no longer, and why. */
  readonly skipped = new Map<Constraint, string>();
  /** For a problem of a template, the constraints that it costs. */
  readonly lost = new Map<Problem, KubeObject[]>();
  readonly broken = new Map<Template, Problem[]>();
  /** The parts of the inventory that each evaluation has read. */
  readonly reads = new WeakMap<Evaluation, InventoryPart[]>();
  private onRead?: Inventory["onRead"];
  private readonly byKind = new Map<string, { constraint: Constraint; program: Program }[]>();

  constructor(
    private readonly policies: Pick<PolicySet, "templates" | "constraints">,
    private readonly options: EnforcerOptions,
    private readonly services: Services,
    readonly inventory: Inventory,
  ) {
    for (const constraint of policies.constraints) {
      const skip = options.skip.find((each) => namesConstraint(each.constraint, constraint));
      if (skip) this.skipped.set(constraint, skip.reason);
    }
  }

  /** Compiles the templates, and so finds their errors. */
  readonly load = once((): Map<Template, Program> => {
    const { templates, constraints } = this.policies;
    const usersOf = (template: Template) => constraints.filter((constraint) => constraint.template === template);
    const wanted = templates.filter(
      (template) => usersOf(template).length === 0 || usersOf(template).some((each) => !this.skipped.has(each)),
    );
    const programs = new Map<Template, Program>();
    const loaded = this.services.stopwatch.stage("compile", () =>
      loadPrograms(
        wanted,
        this.services.cache,
        { ...this.options, showsPrints: this.services.onPrinted !== undefined },
        {
          loaded: (parts) => this.inventory.loaded(parts),
          load: (parts) => this.inventory.load(parts),
          onRead: (parts) => this.onRead?.(parts),
        },
      ),
    );
    for (const [template, result] of loaded) {
      if (!Array.isArray(result)) {
        programs.set(template, result);
        continue;
      }
      this.broken.set(
        template,
        result.map(({ problem }) => problem),
      );
      const users = usersOf(template).filter((each) => !this.skipped.has(each));
      for (const user of users) this.skipped.set(user, "its template could not be loaded");
      const consequence = users.length > 0 ? ` Not enforced: ${listOf(users.map(({ name }) => name))}.` : "";
      const mayDeny = users.some(({ action }) => action === "deny");
      for (const { problem, unsupported } of result.filter((each) => !each.unsupported || users.length > 0)) {
        const own = {
          ...(unsupported && !mayDeny ? asWarning(problem) : problem),
          message: `Policy ${(template.code.engine === "cel" && template.code.native?.name) || template.kind}: ${problem.message}${consequence}`,
        };
        this.problems.push(own);
        this.lost.set(
          own,
          users.map(({ object }) => object),
        );
      }
    }
    return programs;
  });

  /** Throws what is wrong with a template that has no program. */
  programOf(template: Template): Program {
    const program = this.load().get(template);
    if (!program) throw new ProblemError(...(this.broken.get(template) ?? []));
    return program;
  }

  /** The constraints whose `kinds` admit the object. */
  constraintsFor(object: KubeObject): { constraint: Constraint; program: Program }[] {
    return remember(this.byKind, `${object.apiVersion}/${object.kind}`, () =>
      this.policies.constraints.flatMap((constraint) => {
        const program = this.load().get(constraint.template);
        return program && !this.skipped.has(constraint) && matchesKind(constraint.match, object)
          ? [{ constraint, program }]
          : [];
      }),
    );
  }

  /** The violations of the evaluations that have any. */
  run(evaluations: Evaluation[]): Map<Evaluation, Violation[]> {
    const postponed = new Map<Evaluation, InventoryNeeded>();
    const violations = new Map<Evaluation, Violation[]>();
    const printed = new Map<Evaluation, Prints>();
    const evaluate = (evaluation: Evaluation) => {
      const { constraint, program, review } = evaluation;
      if (this.skipped.has(constraint)) return;
      this.onRead = (parts) => this.reads.set(evaluation, parts);
      const prints = this.printsOf(evaluation);
      const onPrint = prints && ((printed: Printed) => prints.add(printed));
      if (prints) printed.set(evaluation, prints);
      try {
        const results = this.services.stopwatch.constraint(constraint, () =>
          program.evaluate(review, constraint, undefined, onPrint),
        );
        if (results.length > 0)
          violations.set(
            evaluation,
            results.filter(counts).map((result) => violationOf(evaluation, result)),
          );
      } catch (error) {
        if (error instanceof InventoryNeeded) postponed.set(evaluation, error);
        else if (error instanceof EvaluationStopped) this.stop(evaluation, error);
        else throw error;
      }
    };
    eachWithin(this.options.timeLimit, evaluations, evaluate, (evaluation) =>
      this.stop(evaluation, outOfTime(this.options)),
    );
    this.onRead = undefined;
    for (const [evaluation, prints] of printed)
      if (!postponed.has(evaluation)) this.services.onPrinted?.(evaluation, prints.all());
    if (postponed.size === 0) return violations;
    // Outside the watchdog, since reading the inventory is not the policy's time.
    this.inventory.load([...postponed.values()].flatMap(({ parts }) => parts));
    return new Map([...violations, ...this.run([...postponed.keys()])]);
  }

  /** For objects that gatelint made up: gives nothing if a constraint had to be stopped, and does not hold that against it. */
  tentatively<Result>(work: () => Result): Result | undefined {
    const [skipped, problems] = [this.skipped.size, this.problems.length];
    const result = work();
    const stopped = [...this.skipped.keys()].slice(skipped);
    for (const constraint of stopped) this.skipped.delete(constraint);
    this.problems.length = problems;
    return stopped.length === 0 ? result : undefined;
  }

  private printsOf({ program, review, secrets = [] }: Evaluation): Prints | undefined {
    const data = () => program.inventory && this.inventory.loaded([]);
    return this.services.onPrinted && new Prints(once(() => [...secrets, ...secretsIn([review, data() ?? null])]));
  }

  private stop({ constraint, review }: Evaluation, { message }: EvaluationStopped): void {
    this.skipped.set(constraint, "it had to be stopped");
    const object = describeRef(refOf((review.object ?? review.oldObject) as KubeObject));
    const text = `Constraint ${constraint.name} was stopped on ${object} and not run again: ${message}`;
    this.problems.push(problemAt(constraint.origin, ["metadata", "name"], text));
  }
}
