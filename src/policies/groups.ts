import { groupOf, type Resource } from "../model/resource.ts";
import { nearestWord } from "../model/wording.ts";
import { refusal } from "./shape.ts";

export const isGatekeepers = ({ object }: Resource): boolean => groupOf(object).endsWith(".gatekeeper.sh");

export const inGroup = (resources: Resource[], group: string): Resource[] =>
  resources.filter(({ object }) => groupOf(object) === `${group}.gatekeeper.sh`);

const GROUPS = ["templates", "constraints", "mutations", "expansion", "config", "syncset"];

/** A slip in the group would leave a policy unenforced. Gatekeeper's other groups hold no policies. */
export function checkGroup(resource: Resource): void {
  const { apiVersion } = resource.object;
  const [group = "", domain = ""] = apiVersion.split(".");
  const meant = domain.startsWith("gat") ? nearestWord(group, GROUPS) : undefined;
  if (
    meant &&
    groupOf(resource.object) !== `${meant}.gatekeeper.sh` &&
    (isGatekeepers(resource) || nearestWord(domain, ["gatekeeper"]))
  )
    throw refusal(
      resource,
      ["apiVersion"],
      `Gatekeeper has no such group${apiVersion.includes("/") ? "" : " without a version"}, so it is not enforced. Did you mean ${meant}.gatekeeper.sh?`,
    );
}
