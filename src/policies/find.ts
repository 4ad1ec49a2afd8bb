// Finding the objects that are policies, or say how policies apply.
import type { Match } from "../lookup/objects.ts";
import { explainedBy } from "../lookup/problems.ts";
import type { ClusterView } from "../lookup/view.ts";
import { groupBy, sortBy, unique, uniqueBy } from "../model/collections.ts";
import { hidesObjects, type Problem } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import { plural } from "../model/wording.ts";
import { answers, declares, type HasHeaders, type Query } from "../sources/query.ts";
import { isUnanswered, wasNotFetched } from "../sources/render/failures.ts";
import type { Source } from "../sources/source.ts";
import { createdByOcm, isOcmPolicy, OCM_POLICIES } from "./ocm.ts";
import { switchedOff } from "./switched-off.ts";

export const POLICY_QUERIES: Query[] = [
  // A slip in the group is found too, so that it can be reported.
  {
    apiVersion:
      /(?<!admission\.|metadata\.)gatekeeper\.sh|(?<![\w.$])(?:constraint|template|mutation|expansion)s?\.gat/,
  },
  { apiVersion: /kyverno\.io/ },
  { kinds: ["ValidatingAdmissionPolicy", "ValidatingAdmissionPolicyBinding", "MutatingAdmissionPolicy"] },
  { kinds: ["ValidatingWebhookConfiguration", "MutatingWebhookConfiguration"], mentions: [[".gatekeeper.sh"]] },
  { kinds: ["ConfigMap"], mentions: [["openpolicyagent.org/policy"]] },
  OCM_POLICIES,
];

/** A text that has none of these words holds no policy. */
export const POLICY_WORDS = ["gatekeeper.sh", ".gat", "kyverno.io", "atingAdmissionPolicy", "openpolicyagent.org"];

export const declaresPolicies = (source: HasHeaders): boolean => POLICY_QUERIES.some((each) => declares(source, each));

export interface FoundPolicies {
  matches: Match[];
  /** Of the sources that name policies, and of renderers that gave no answer. */
  problems: Problem[];
  /** Of the sources that only cannot be ruled out, such as one with a remote base. */
  doubts: Problem[];
  notes: string[];
}

export function findPolicies(view: ClusterView): FoundPolicies {
  const objects = view.policyObjects();
  const found = POLICY_QUERIES.map((query) => objects.find(query));
  const bySource = groupBy(
    found.flatMap(({ misses }) => misses),
    ({ source }) => source,
  );
  const result: FoundPolicies = {
    matches: found.flatMap(({ matches }) => matches),
    problems: [],
    doubts: [],
    notes: [],
  };
  for (const [source, misses] of bySource) {
    const [{ problems, isDeclared }] = sortBy(misses, (each) => [Number(!each.isDeclared)]) as typeof misses;
    if (isDeclared) {
      result.problems.push(...problems);
      const spelledOut = source.inValues && source.load().resources.length === 0 ? source.inValues() : [];
      result.matches.push(...policiesAmong(spelledOut, source));
    } else if (source.isUnfetched || view.repository.isExcluded(source.file)) continue;
    else if (problems.some(wasNotFetched)) result.problems.push(...problems.filter(wasNotFetched));
    else if (!problems.some(isUnanswered)) result.doubts.push(...problems.filter(hidesObjects));
    else
      result.problems.push(
        ...problems.map((each) => explainedBy(each, "This may hold policies, which were not enforced.")),
      );
  }
  const all = uniqueBy(result.matches, ({ resource }) => resource);
  const off = switchedOff(view, all);
  const files = unique(off.map(({ source }) => source.file));
  if (files[0] !== undefined)
    result.notes.push(
      `The policies in ${files[0]}${files.length > 1 ? ` and ${plural(files.length - 1, "other file")}` : ""} are not in force, since their kustomization does not list them.`,
    );
  const matches = all
    .filter((match) => !off.includes(match))
    .flatMap((match) => {
      if (!isOcmPolicy(match.resource)) return match;
      const { resources, problems } = createdByOcm(match.resource);
      result.problems.push(...problems);
      return policiesAmong(resources, match.source);
    });
  return { ...result, matches };
}

const policiesAmong = (resources: Resource[], source: Source): Match[] =>
  resources
    .filter((resource) => POLICY_QUERIES.some((query) => answers(resource, query)))
    .map((resource) => ({ resource, source }));
