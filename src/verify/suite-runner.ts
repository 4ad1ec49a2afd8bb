import { Enforcer, type Services } from "../admission/enforcer.ts";
import { inventoryOf } from "../admission/inventory.ts";
import type { Request } from "../admission/request.ts";
import type { CheckOptions } from "../config/types.ts";
import type { Review } from "../engines/program.ts";
import type { Tree } from "../files/tree.ts";
import { remember } from "../model/collections.ts";
import type { FieldPath } from "../model/field-path.ts";
import type { JsonObject } from "../model/json.ts";
import { ignoringFailure, failure, ProblemError } from "../model/problem.ts";
import { groupOf, type Resource } from "../model/resource.ts";
import { readConstraint } from "../policies/constraint.ts";
import { readExpansion } from "../policies/expansion.ts";
import { readTemplate } from "../policies/template.ts";
import type { Constraint, Template } from "../policies/types.ts";
import { placeOf } from "../report/phrases.ts";
import { failureOf } from "./assertion.ts";
import { gatorObjectsIn } from "./gator-objects.ts";
import { gatorMessages } from "./gator-review.ts";
import { type Case, fileOf, objectsIn, type Suite, type Test } from "./suite.ts";

export type RunnerOptions = Pick<CheckOptions, "engine" | "timeLimit" | "memoryLimit" | "externalData">;

/** Runs one case at a time. What keeps a case from running is its failure. */
export class SuiteRunner {
  private readonly templates = new Map<string, Template>();
  private readonly enforcer: Enforcer;
  private data: JsonObject = {};

  constructor(
    private readonly tree: Tree,
    suites: Suite[],
    private readonly options: RunnerOptions,
    private readonly services: Services,
  ) {
    // All templates are read first, so that they are compiled together.
    for (const suite of suites)
      for (const test of suite.tests ?? []) ignoringFailure(() => this.templateOf(suite, test));
    this.enforcer = new Enforcer(
      { templates: [...this.templates.values()], constraints: [] },
      { ...options, skip: [] },
      services,
      { loaded: () => this.data, load: () => undefined },
    );
  }

  run(suite: Suite, test: Test, each?: Case): { messages?: string[]; path?: FieldPath; message?: string } {
    try {
      const template = this.templateOf(suite, test);
      const program = this.enforcer.programOf(template);
      const resource = this.objectOf(suite, test.constraint, "constraint", "constraints");
      if (resource.object.kind !== template.kind)
        throw failure(`The constraint is not of the template's kind, ${template.kind}. Change one of them.`);
      if (test.invalid) {
        const isAccepted = ignoringFailure(() => readConstraint(resource, template, this.services.cache));
        return isAccepted
          ? {
              path: ["invalid"],
              message: "The constraint is valid, but the test wants it refused. Change it, or remove invalid.",
            }
          : {};
      }
      const constraint = readConstraint(resource, template, this.services.cache);
      if (!each) return {};
      const evaluate = (request: Request, review: Review) => {
        const found = [...this.enforcer.run([{ constraint, program, request, review }]).values()].flat();
        if (this.enforcer.skipped.has(constraint)) throw new ProblemError(...this.enforcer.problems.slice(-1));
        const open = found.find(({ error, standIn }) => error === "undecided" && standIn);
        if (open) throw failure(`The case was not decided: ${open.policyMessage}`);
        return found.map(({ message }) => message);
      };
      const messages = this.messagesOf(suite, test, each, constraint, evaluate);
      const failures = (each.assertions ?? []).map((assertion) => failureOf(assertion, messages));
      const index = failures.findIndex((message) => message !== undefined);
      return { messages, path: ["assertions", index], message: failures[index] };
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      return {
        message: error.problems
          .map((problem) => [placeOf(problem), problem.message].filter(Boolean).join(": "))
          .join("\n"),
      };
    }
  }

  private messagesOf(
    suite: Suite,
    test: Test,
    each: Case,
    constraint: Constraint,
    evaluate: (request: Request, review: Review) => string[],
  ): string[] {
    if (!each.assertions?.length) throw failure("The case has no assertions. Add one, such as violations: no.");
    const read = (name: string | undefined, role: string) =>
      gatorObjectsIn(this.tree, fileOf(this.tree, suite, name, role));
    const [object, ...others] = read(each.object, "object");
    if (!object) throw failure(`${each.object} has no Kubernetes object. Add one.`);
    if (others.length > 0) throw failure(`${each.object} has ${others.length + 1} objects. Give each its own case.`);
    const expansions = test.expansion
      ? objectsIn(this.tree, suite, test.expansion, "expansion").map((found) =>
          readExpansion(found, this.services.cache),
        )
      : [];
    const inventory = (each.inventory ?? []).flatMap((file) => read(file, "inventory"));
    if (inventory.some(({ apiVersion }) => typeof apiVersion !== "string"))
      throw failure("An object of the inventory has no apiVersion. Add one.");
    this.data = { inventory: inventoryOf(inventory) };
    return gatorMessages(object, { constraint, expansions, inventory, evaluate });
  }

  private templateOf(suite: Suite, test: Test): Template {
    const resource = this.objectOf(suite, test.template, "template", "templates");
    return remember(this.templates, resource.origin.file, () =>
      readTemplate(resource, this.options.engine, this.services.cache),
    );
  }

  private objectOf(suite: Suite, file: string | undefined, role: string, group: string): Resource {
    const found = objectsIn(this.tree, suite, file, role).find(
      ({ object }) => groupOf(object) === `${group}.gatekeeper.sh`,
    );
    if (!found) throw failure(`${file} holds no ${role}. Name a file that does.`);
    return found;
  }
}
