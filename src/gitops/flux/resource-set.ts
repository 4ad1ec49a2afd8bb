// The Flux Operator's ResourceSet: templates of objects, filled in once for each input.
import { uniqueBy } from "../../model/collections.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, type JsonObject, sizeOf } from "../../model/json.ts";
import { LIMITS } from "../../model/limits.ts";
import { identityOf, isKubeObject, nameOf, type Origin, refOf, type Resource } from "../../model/resource.ts";
import { itemsOf, type Values, valuesInText, valuesUnder } from "../../sources/helm/values.ts";
import { headersOfResource, type Query } from "../../sources/query.ts";
import { originUnder, withMetadata } from "../../sources/steps.ts";
import {
  type Applier,
  type Context,
  doubt,
  fault,
  homeOf,
  type Part,
  partsOr,
  type Plan,
  specOf,
  unfollowed,
} from "../applier.ts";
import { runTemplate, TemplateError, type TemplateRequest } from "../go-templates.ts";
import { joined } from "../pieces.ts";
import { accountOf } from "./accounts.ts";

const GROUP = "fluxcd.controlplane.io";

export function planResourceSet(context: Context, applier: Applier): Plan {
  const { inputs, inputsFrom, inputStrategy } = specOf(applier);
  const message =
    "it takes inputs from providers, which only the cluster has, so the objects for those were not checked.";
  const provided =
    sizeOf(inputsFrom) > 0 ? [unfollowed(applier, doubt(applier, ["inputsFrom"], message).problems)] : [];
  const needsProviders = provided.length > 0 && (sizeOf(inputs) === 0 || asObject(inputStrategy).name === "Permute");
  return {
    account: accountOf(applier, "flux-operator"),
    parts: [...provided, ...(needsProviders ? [] : partsOr(applier, "resources", () => [applied(context, applier)]))],
  };
}

function applied(context: Context, applier: Applier): Part {
  const { object, origin, unknowns } = applier.resource;
  const spec = { value: specOf(applier), origin: originUnder(origin, "spec") };
  const labels = {
    [`resourceset.${GROUP}/name`]: nameOf(object),
    [`resourceset.${GROUP}/namespace`]: homeOf(applier) ?? "default",
  };
  const steps = asList(spec.value.steps).map((_step, index) => ["steps", index]);
  const made = [[], ...steps]
    .flatMap((at) => objectsAt(context, applier, spec, at))
    .filter((each) => valueAt(each.object, ["metadata", "annotations", `${GROUP}/reconcile`]) !== "disabled");
  const resources = uniqueBy(made, (each) => identityOf(refOf(each.object))).map((each) =>
    withMetadata(
      withMetadata({ ...each, unknowns }, { labels }),
      asObject(spec.value.commonMetadata),
      originUnder(spec.origin, "commonMetadata"),
    ),
  );
  const contents = {
    headers: (query: Query) => resources.flatMap((each) => headersOfResource(each, query)),
    load: () => ({ resources, problems: [] }),
  };
  return { file: origin.file, key: "resources", rendered: true, inputs: [], ...contents, offered: contents };
}

/** The objects of the spec, or of the step at `at`. */
function objectsAt(context: Context, applier: Applier, spec: Values, at: FieldPath): Resource[] {
  const written = itemsOf(valuesUnder(spec, "inputs"));
  const inputs: Values[] = written.length > 0 ? written : [{ ...spec, value: {} }];
  const [templates, text] = [
    itemsOf(valuesUnder(spec, ...at, "resources")),
    valuesUnder(spec, ...at, "resourcesTemplate"),
  ];
  if (inputs.length * (templates.length + 1) > LIMITS.applications)
    throw fault(applier, ["inputs"], `it makes more than ${LIMITS.applications} objects. Split it.`);
  const fill = (template: Pick<TemplateRequest, "template" | "object">, input: Values, field: FieldPath) => {
    const parameters = parametersOf(applier, input, inputs.indexOf(input));
    try {
      return joined(
        runTemplate({ ...template, dialect: "flux", options: ["missingkey=error"], parameters }, context.options),
      );
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const message = `its template could not be filled in, since ${error.message}. Its objects were not checked. Correct the template or the inputs.`;
      throw fault(applier, [...at, ...field], message);
    }
  };
  const listed = templates.flatMap((template, index) =>
    inputs.flatMap((input) => {
      const values = JSON.stringify(template.value).includes("<<")
        ? valuesInText(fill({ object: template.value }, input, ["resources", index]), template.origin)
        : [template];
      return values.map(({ value }) => ({ value, origin: originOf(template, input) }));
    }),
  );
  const template = asText(text.value);
  const fromText = (template ? inputs : []).flatMap((input) =>
    valuesInText(fill({ template }, input, ["resourcesTemplate"]), text.origin),
  );
  return [...listed, ...fromText].flatMap(({ value, origin }) => {
    if (isKubeObject(value)) return { object: value, origin };
    if (sizeOf(value) === 0) return [];
    throw fault(applier, at, "one of its resources has no apiVersion or no kind. Add them.");
  });
}

/** The operator adds the provider, and an id that depends on the cluster. */
function parametersOf(applier: Applier, input: Values, index: number): JsonObject {
  const { object } = applier.resource;
  const provider = {
    apiVersion: object.apiVersion,
    kind: object.kind,
    name: nameOf(object),
    namespace: homeOf(applier),
  };
  const own = { id: String(1_000_000_000 + index), ...asObject(input.value), provider };
  if (asObject(specOf(applier).inputStrategy).name !== "Permute") return own;
  return { id: own.id, [nameOf(object).replace(/[^a-z\d]+/g, "_")]: own };
}

/** A field that is all one input leads to that input. */
function originOf(template: Values, input: Values): Origin {
  const place: Origin["place"] = (path, row, clue) => {
    const [, name] = /^<<-? *inputs\.([\w.]+)[^<>]*>>$/.exec(asText(valueAt(template.value, path)) ?? "") ?? [];
    const at = name?.split(".");
    return at && clue && valueAt(input.value, at) !== undefined
      ? input.origin.place(at, undefined, clue)
      : template.origin.place(path, row, clue);
  };
  return { file: template.origin.file, place };
}
