// Changes that are judged as updates. Every run is held to the one that takes no shortcut.
import { policy } from "./manifests.js";
import { check } from "./process.js";
import { Repository } from "./repository.js";

export async function changed(base, head, ...args) {
  const repository = new Repository().commit(base).branch().commit(head);
  const report = await check(repository, ["--base", "main", ...args]);
  expect(await check(repository, ["--base", "main", "--exhaustive", ...args])).toEqual(report);
  return report;
}

/** A constraint for one kind, which says the operation when `condition` holds for `it`. */
export const denying = (kind, condition, name = "Rule", spec = {}) =>
  policy(
    name,
    `violation contains {"msg": input.review.operation} if {\n  it := input.review.object\n  ${condition}\n}`,
    {
      match: { kinds: [{ apiGroups: ["*"], kinds: [kind] }] },
      ...spec,
    },
  );

export const NOTHING_DENIED = { "policy/p.yaml": denying("Node", "true") };

export const said = ({ findings }) => findings.map(({ file, message }) => `${file} ${message}`);

export const warned = ({ problems }) => problems.map(({ file, line, message }) => `${file}:${line} ${message}`);
