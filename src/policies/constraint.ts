import type { Cache } from "../files/cache.ts";
import { asObject, type Json } from "../model/json.ts";
import { type Action, ACTIONS, strictest } from "../model/report.ts";
import { nameOf, type Resource } from "../model/resource.ts";
import { listOfType, oneOf, openRecord, record, text } from "../model/schema.ts";
import { checkMatch, MATCH } from "./match-schema.ts";
import { keepsNull } from "./parameter-schema.ts";
import { conform, refusal, withoutNulls } from "./shape.ts";
import type { Constraint, Match, Template } from "./types.ts";

interface Spec {
  enforcementAction?: Action | "scoped";
  scopedEnforcementActions?: { action: Action; enforcementPoints: { name: string }[] }[];
  match?: Match;
  parameters?: Json;
}

const enforcementPoints = listOfType(record({ name: text }, ["name"]));
const CONSTRAINT = record(
  {
    apiVersion: oneOf("constraints.gatekeeper.sh/v1beta1", "constraints.gatekeeper.sh/v1alpha1"),
    kind: text,
    metadata: openRecord({ name: text }, ["name"]),
    spec: record({
      enforcementAction: oneOf(...ACTIONS, "scoped"),
      scopedEnforcementActions: listOfType(
        record({ action: oneOf(...ACTIONS), enforcementPoints }, ["action", "enforcementPoints"]),
      ),
      match: MATCH,
      parameters: {},
    }),
    status: {},
  },
  ["metadata"],
);

export function readConstraint(resource: Resource, template: Template, cache: Cache): Constraint {
  const { object, origin } = resource;
  const tidy = withoutNulls(object, (path) => path.length > 2 && path[1] === "parameters");
  const { spec = {} } = conform<{ spec?: Spec }>(resource, CONSTRAINT, tidy, cache);
  const name = nameOf(object);
  if (name.length > 63 || !name.split(".").every((label) => /^[a-z\d]([-a-z\d]*[a-z\d])?$/.test(label))) {
    throw refusal(
      resource,
      ["metadata", "name"],
      "this is not a valid name. Use up to 63 lower-case letters, digits, - and dots.",
    );
  }
  const match = spec.match ?? {};
  checkMatch(resource, match);
  const parameters = object.spec ? parametersOf(resource, spec.parameters, template, cache) : undefined;
  return {
    kind: object.kind,
    name,
    template,
    ...enforcementOf(resource, spec),
    match,
    parameters,
    object: parameters === undefined ? tidy : { ...tidy, spec: { ...asObject(tidy.spec), parameters } },
    origin,
  };
}

function parametersOf(
  resource: Resource,
  given: Json | undefined,
  { parameterSchema }: Template,
  cache: Cache,
): Json | undefined {
  if (parameterSchema) {
    const parameters =
      given === undefined ? undefined : withoutNulls(given, (path) => keepsNull(parameterSchema, path));
    const schema = openRecord({ parameters: parameterSchema });
    return conform<Spec>(resource, schema, { parameters }, cache, ["spec"]).parameters;
  }
  if (given === undefined) return undefined;
  const message =
    "its template declares no parameters. Remove them, or describe them in the template's openAPIV3Schema.";
  throw refusal(resource, ["spec", "parameters"], message);
}

function enforcementOf(resource: Resource, spec: Spec): Pick<Constraint, "action" | "reachesGator"> {
  const { enforcementAction = "deny", scopedEnforcementActions: scoped = [] } = spec;
  if (enforcementAction !== "scoped") return { action: enforcementAction, reachesGator: true };
  if (scoped.length === 0) {
    throw refusal(
      resource,
      ["spec", "enforcementAction"],
      "a scoped action needs scopedEnforcementActions. List at least one.",
    );
  }
  const actionAt = (...points: string[]) =>
    strictest(
      scoped
        .filter((each) => each.enforcementPoints.some(({ name }) => points.includes(name)))
        .map((each) => each.action),
    );
  const gator = actionAt("gator.gatekeeper.sh", "*");
  return {
    action: gator ?? actionAt("validation.gatekeeper.sh", "vap.k8s.io") ?? "dryrun",
    reachesGator: gator !== undefined,
  };
}
