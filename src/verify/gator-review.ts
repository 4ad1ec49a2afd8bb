import { expand } from "../admission/expand.ts";
import { matches, matchesKind } from "../admission/match.ts";
import { AdmissionFault } from "../admission/mutate.ts";
import { impliedMessage, type Request, requestFor } from "../admission/request.ts";
import { bareReview } from "../admission/review.ts";
import type { Review } from "../engines/program.ts";
import { asObject, asText, isObject, type Json, type JsonObject } from "../model/json.ts";
import { failure } from "../model/problem.ts";
import { isKind, type KubeObject, metadataOf, nameOf } from "../model/resource.ts";
import type { Constraint, Expansion } from "../policies/types.ts";

interface Setting {
  constraint: Constraint;
  expansions: Expansion[];
  inventory: KubeObject[];
  evaluate(request: Request, review: Review): string[];
}

const typed = (object: JsonObject): KubeObject => ({ apiVersion: "", kind: "", ...object });

/** The messages that gator gives for a case's object. It is taken as it is: no namespace, operation or Pod is made up. */
export function gatorMessages(written: KubeObject, setting: Setting): string[] {
  const object = typed(written);
  if (isKind(object, "admission.k8s.io", "AdmissionReview"))
    return judge(requestFor(object), reviewIn(object), setting);
  const original = requestFor(object);
  try {
    const requests = [
      original,
      ...expand(original, { expansions: setting.expansions, templatePods: false, mutate: (request) => request }),
    ];
    return requests.flatMap((request) =>
      judge(
        request,
        { ...bareReview(request.object), object: request === original ? written : request.object },
        setting,
      ),
    );
  } catch (error) {
    throw error instanceof AdmissionFault ? failure(`The object cannot be expanded: ${error.message}`) : error;
  }
}

/** Go leaves these out when it writes a request again. */
const withoutEmpty = (fields: Json | undefined): JsonObject =>
  Object.fromEntries(
    Object.entries(asObject(fields)).filter(([, value]) => value !== "" && JSON.stringify(value) !== "[]"),
  );

function reviewIn({ request }: KubeObject): Review {
  const { object, oldObject, operation, kind, resource, userInfo } = asObject(request);
  if (!isObject(oldObject) && (!isObject(object) || operation === "DELETE")) {
    throw failure(
      `The AdmissionReview has no request with ${operation === "DELETE" ? "an oldObject" : "an object"}. Add one.`,
    );
  }
  const review = {
    ...bareReview(typed({})),
    object: null,
    ...withoutEmpty(request),
    kind: { group: "", version: "", kind: "", ...asObject(kind) },
    resource: { group: "", version: "", resource: "", ...asObject(resource) },
    userInfo: withoutEmpty(userInfo),
    operation: asText(operation) ?? "",
  };
  return { ...review, object: operation === "DELETE" ? review.oldObject : review.object };
}

function judge(request: Request, review: Review, setting: Setting): string[] {
  const { constraint, inventory } = setting;
  const objects = [review.object, review.oldObject].filter(isObject).map(typed);
  for (const object of constraint.reachesGator ? objects.filter((each) => matchesKind(constraint.match, each)) : []) {
    const namespace = isKind(object, "", "Namespace")
      ? object
      : inventory.find((each) => isKind(each, "", "Namespace") && nameOf(each) === review.namespace);
    let lacksNamespace = false;
    const namespaceLabels = () => {
      lacksNamespace = !namespace;
      return { labels: asObject(metadataOf(namespace ?? {}).labels), known: true };
    };
    const answer = matches(constraint.match, { ...request, object }, namespaceLabels);
    // Gatekeeper looks for the Namespace before it looks at the name and the source.
    if (!answer)
      matches({ ...constraint.match, name: undefined, source: undefined }, { ...request, object }, namespaceLabels);
    if (lacksNamespace) {
      const cause =
        "failed to run Match criteria: namespace selector for namespace-scoped object but missing Namespace";
      const message = `unable to match constraints: error matching the requested object: ${nameOf(object)} :${cause}`;
      return [impliedMessage(request, message)];
    }
    if (answer) return setting.evaluate(request, review);
  }
  return [];
}
