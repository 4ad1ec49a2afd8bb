import type { Admission } from "../admission/admission.ts";
import type { Cluster } from "../admission/cluster.ts";
import type { Request } from "../admission/request.ts";
import type { Evaluation } from "../admission/violation.ts";
import type { Printed } from "../engines/program.ts";
import { groupBy, sortBy, uniqueBy } from "../model/collections.ts";
import { isError, type Problem } from "../model/problem.ts";
import { constraintId } from "../model/report.ts";
import { nameOf, refOf, type Resource } from "../model/resource.ts";
import { speaks } from "../policies/types.ts";
import { accountForTheRest } from "../run/account.ts";
import { type Environment, openEnvironments } from "../run/environments.ts";
import { type Inputs, type Invocation, resolveInputs } from "../run/inputs.ts";
import { maskedIn, secretsOf } from "../sources/secrets.ts";
import { fileSource, loadAll } from "../sources/source.ts";
import type { Asked, ExplainedObject, Explanation, Outcome } from "./explanation.ts";
import { differencesBetween, stepsOf } from "./steps.ts";

type PrintsOfRun = { evaluation: Evaluation; lines: Printed[] }[];

/** The way of each object that a file has a part in, or of the one that it has at `line`. */
export function explain(invocation: Invocation, given: string, line?: number): Explanation {
  const inputs = resolveInputs({ ...invocation, options: { ...invocation.options, paths: [given] } });
  const prints: PrintsOfRun = [];
  inputs.services.onPrinted = (evaluation, lines) => prints.push({ evaluation, lines });
  const file = inputs.tree.disk.relative(given);
  const environments = openEnvironments(inputs);
  const problems = [...inputs.problems];
  const objects = environments.flatMap((environment) => {
    if (environment.isOptional && environment.sources.length === 0) return [];
    const loaded = loadAll(environment.sources);
    const resources = chosen(
      loaded.flatMap((each) => each.resources),
      inputs,
      file,
      line,
    );
    const explained = resources.map((resource) =>
      maskedIn(
        explainResource(inputs, environment, resource, problems, prints),
        ["steps", "constraints", "children"],
        secretsOf(resource),
      ),
    );
    const { policies, enforcer } = environment.cluster;
    problems.push(
      ...loaded.flatMap((each) => each.problems),
      ...policies.problems.filter(isError),
      ...enforcer.problems,
    );
    if (policies.constraints.length === 0) problems.push(...environment.ungoverned);
    return explained;
  });
  if (objects.length === 0 && !problems.some((each) => each.file === file)) {
    const { state, option, reason } =
      accountForTheRest(inputs, environments, []).coverage?.find((each) => each.file === file) ?? {};
    const why = reason ?? (option ? `It is left out by ${option}.` : `Its state is ${state ?? "not-kubernetes"}.`);
    problems.push({ level: "error", file, message: `No object that is checked comes from this file. ${why}` });
  }
  return {
    version: 1,
    objects,
    problems: uniqueBy(
      problems.map(({ cause, ...problem }) => problem),
      (each) => JSON.stringify(each),
    ),
  };
}

/** A file that has objects of its own stands for those, and for what they deliver. Any other stands for all that read it. */
function chosen(resources: Resource[], { tree }: Inputs, file: string, line?: number): Resource[] {
  const written = fileSource(tree, file).load().resources;
  const meant =
    line === undefined
      ? written
      : [written.findLast(({ origin }) => origin.place([]).line <= line) ?? written[0] ?? []].flat();
  const comesFrom = (resource: Resource, { object }: Resource) =>
    (resource.origin.file === file && asWritten(resource, written)?.object === object) ||
    (resource.delivery?.includes(`${object.kind} `) && resource.delivery.includes(nameOf(object)));
  const own = resources.filter((resource) => meant.some((each) => comesFrom(resource, each)));
  return own.length > 0 ? own : resources;
}

/** Renderers may put a prefix and a suffix on the name. */
const asWritten = ({ object }: Resource, candidates: Resource[]) =>
  sortBy(
    candidates.filter((each) => each.object.kind === object.kind),
    (each) => [nameOf(object).includes(nameOf(each.object)) ? -nameOf(each.object).length : 0],
  )[0];

function explainResource(
  { tree }: Inputs,
  { cluster, name }: Environment,
  resource: Resource,
  problems: Problem[],
  prints: PrintsOfRun,
): ExplainedObject {
  const { object, origin, target, delivery } = resource;
  prints.length = 0;
  const admission = cluster.admit(resource);
  problems.push(...admission.problems, ...admission.unread, ...admission.refusals);
  const asked = (request: Request): Asked => ({
    resource: refOf(request.object),
    steps: stepsOf(request),
    constraints: outcomesOf(cluster, resource, request, admission).map((outcome) => {
      const isOwn = ({ evaluation }: PrintsOfRun[number]) =>
        constraintId(evaluation.constraint) === constraintId(outcome.constraint) &&
        (evaluation.request === request || (speaks(evaluation.constraint.template, "conftest") && !request.parent));
      const printed = prints.find(isOwn)?.lines ?? [];
      return printed.length > 0 ? { ...outcome, printed } : outcome;
    }),
  });
  const own = admission.requests.find(({ parent }) => !parent);
  const written =
    (target ?? delivery) === undefined || tree.skim(origin.file).includes("{{")
      ? undefined
      : asWritten(resource, fileSource(tree, origin.file).load().resources);
  const differences = written ? differencesBetween(written.object, object) : [];
  const { steps = [], constraints = [] } = own ? asked(own) : {};
  const { file, line } = origin.place([]);
  return {
    resource: refOf(cluster.surroundings.placed(object, resource.namespace)),
    ...{ file, line, target, delivery, environment: name, reviewed: own !== undefined && !own.isUnsent },
    steps: [
      ...(differences.length > 0 ? [{ by: delivery ? "Rendering and delivery" : "Rendering", differences }] : []),
      ...steps,
    ],
    constraints,
    children: admission.requests.filter(({ parent }) => parent).map(asked),
  };
}

function outcomesOf(
  cluster: Cluster,
  resource: Resource,
  request: Request,
  { violations, problems }: Admission,
): Outcome[] {
  // Of a constraint's copies, the one whose verdict counts.
  const copies = [...groupBy(cluster.policies.constraints, constraintId).values()];
  return copies.map(([first, ...others]) => {
    const constraint = others.find((copy) => violations.some((each) => each.constraint === copy)) ?? first;
    const about = { constraint: { kind: constraint.kind, name: constraint.name }, action: constraint.action };
    const reason = cluster.enforcer.skipped.get(constraint);
    if (reason !== undefined) return { ...about, outcome: "not-evaluated", reason };
    // Conftest is shown the manifest alone, as it is written.
    const isConftest = speaks(constraint.template, "conftest");
    const field = isConftest ? request.parent && "source" : cluster.mismatchOf(constraint, resource, request);
    if (field === "unknown")
      return { ...about, outcome: "not-evaluated", reason: "the labels of its Namespace are not known" };
    if (field) return { ...about, outcome: "not-matched", field };
    const messages = violations
      .filter((each) => each.constraint === constraint && (isConftest || each.request === request))
      .map(({ message }) => message);
    if (messages.length > 0) return { ...about, outcome: "violated", messages };
    return problems.some(({ message }) => message.startsWith(`Constraint ${constraint.name} was not decided`))
      ? { ...about, outcome: "not-evaluated", reason: "it needs an answer that only the cluster has" }
      : { ...about, outcome: "passed" };
  });
}
