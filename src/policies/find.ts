// Finding the objects that are policies, or say how policies apply.
import type { Match } from "../lookup/objects.ts";
import { explainedBy } from "../lookup/problems.ts";
import type { ClusterView } from "../lookup/view.ts";
import { groupBy, sortBy, uniqueBy } from "../model/collections.ts";
import { isError, type Problem } from "../model/problem.ts";
import { declares, type HasHeaders, type Query } from "../sources/query.ts";
import { isUnanswered } from "../sources/render/failures.ts";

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
}

export function findPolicies(view: ClusterView): FoundPolicies {
  const objects = view.policyObjects();
  const found = POLICY_QUERIES.map((query) => objects.find(query));
  const bySource = groupBy(
    found.flatMap(({ misses }) => misses),
    ({ source }) => source,
  );
  const result: FoundPolicies = { matches: found.flatMap(({ matches }) => matches), problems: [], doubts: [] };
  for (const [source, misses] of bySource) {
    const [{ problems, isDeclared }] = sortBy(misses, (each) => [Number(!each.isDeclared)]) as typeof misses;
    if (isDeclared) result.problems.push(...problems);
    else if (source.isUnfetched || view.repository.isExcluded(source.file)) continue;
    else if (!problems.some(isUnanswered)) result.doubts.push(...problems.filter(isError));
    else
      result.problems.push(
        ...problems.map((each) => explainedBy(each, "This may hold policies, which were not enforced.")),
      );
  }
  return { ...result, matches: uniqueBy(result.matches, ({ resource }) => resource) };
}
