// Objects that stand for others, which no part of gatelint follows.
import { applierLike, plannerOf } from "../gitops/controllers.ts";
import { isBuiltInGroup } from "../kubernetes/kinds.ts";
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import { describeRef, groupOf, refOf, type Resource } from "../model/resource.ts";
import { isGatekeepers } from "../policies/groups.ts";
import { createdByOcm, isOcmPolicy } from "../policies/ocm.ts";
import { objectsIn } from "../sources/embedded.ts";
import { isOpenShiftTemplate } from "../sources/openshift.ts";
import { originUnder } from "../sources/steps.ts";

export function unfollowedIn(resource: Resource): Problem[] {
  const { object, origin } = resource;
  const meant = applierLike(resource);
  if (meant) {
    const message = `${object.kind} of ${object.apiVersion} is no kind that gatelint follows, so what it would apply was not checked. Did you mean ${meant.kind} of ${meant.group}?`;
    return [asWarning(problemAt(origin, [meant.kind === object.kind ? "apiVersion" : "kind"], message))];
  }
  const [first, ...others] = embeddedIn(resource);
  if (!first) return [];
  const more = others.length > 0 ? ` and ${others.length} more` : "";
  const message = `This ${object.kind} holds ${describeRef(refOf(first.object))}${more}, which its controller may apply and gatelint did not check. Keep such objects in files of their own, or exclude this one.`;
  return [{ ...asWarning(problemAt(first.origin, [], message)), cause: `embedded in ${object.kind}` }];
}

function embeddedIn(resource: Resource): Resource[] {
  const { object, origin } = resource;
  if (isOcmPolicy(resource)) return createdByOcm(resource).resources.filter((each) => !isGatekeepers(each));
  const isKnown =
    isBuiltInGroup(groupOf(object)) || isGatekeepers(resource) || isOpenShiftTemplate(object) || plannerOf(resource);
  const { apiVersion, kind, metadata, status, ...content } = object;
  return isKnown ? [] : objectsIn(content, (path) => originUnder(origin, ...path));
}
