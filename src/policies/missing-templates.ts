// A constraint whose template is not there: whose fault that is, and what to say.
import type { ClusterView } from "../lookup/view.ts";
import { valueAt } from "../model/field-path.ts";
import { asOutside, asWarning, isOutside, type Problem } from "../model/problem.ts";
import { isKind, type Resource } from "../model/resource.ts";
import { nearestWord } from "../model/wording.ts";
import type { FoundPolicies } from "./find.ts";
import { refusal } from "./shape.ts";
import { MISSING_TEMPLATE, type Template } from "./types.ts";

/** Gatekeeper's own manifest and chart hold no template and no constraint. */
export const isGatekeepersInstall = (problem: Problem): boolean =>
  isOutside(problem) &&
  /^(\S*\/gatekeeper\.ya?ml\S*|The (chart|dependency) gatekeeper) is remote/.test(problem.message);

const NAMES_TEMPLATES = /gatekeeper\W*(librar|templat|polic|constraint)|\b(opa|constraint)\W*(librar|templat|polic)/i;

/** The file that takes policies from elsewhere: a remote part beside the local ones, or one that is named after them. */
export function remotePolicyFile(view: ClusterView, { problems, doubts }: FoundPolicies): string | undefined {
  const entries = [...problems, ...doubts.filter(({ message }) => NAMES_TEMPLATES.test(message))];
  const isRemote = ({ message }: Problem) => message.includes(" is remote");
  const release = () =>
    view.delivered.find(
      ({ isUnfetched, inputs, id, target = "" }) =>
        (isUnfetched ?? inputs.length === 0) && NAMES_TEMPLATES.test(id + target),
    );
  return entries.find((each) => isRemote(each) && !isGatekeepersInstall(each))?.file ?? release()?.file;
}

/** Why a constraint has no template: in short, and as a problem. */
export function withoutTemplate(
  resource: Resource,
  templates: Template[],
  all: Resource[],
  remoteFile: () => string | undefined,
): [reason: string, Problem] {
  const { kind, spec } = resource.object;
  const saying = (remedy: string): Problem => {
    const message = `no usable ConstraintTemplate defines the kind ${kind}, so it is not enforced. ${remedy}`;
    return { ...(refusal(resource, ["kind"], message).problems[0] as Problem), cause: `template ${kind}` };
  };
  const isDefined = all.some(
    ({ object }) =>
      isKind(object, "templates.gatekeeper.sh", "ConstraintTemplate") &&
      valueAt(object, ["spec", "crd", "spec", "names", "kind"]) === kind,
  );
  if (isDefined) return ["its template could not be loaded", saying("Correct the errors in its template.")];
  const remote = remoteFile();
  if (remote !== undefined) {
    const remedy = `It may come from the remote source in ${remote}. Set fetch to known to download that, or add the template.`;
    return [MISSING_TEMPLATE, asOutside(saying(remedy), "templates")];
  }
  const meant = nearestWord(
    kind,
    templates.map((each) => each.kind),
  );
  if (meant) return [MISSING_TEMPLATE, saying(`Did you mean ${meant}?`)];
  const problem = saying(
    "Add the template, point policies at it, or name the constraint under skip in .gatelint.yaml.",
  );
  const action = valueAt(spec, ["enforcementAction"]);
  return [MISSING_TEMPLATE, action === "warn" || action === "dryrun" ? asWarning(problem) : problem];
}
