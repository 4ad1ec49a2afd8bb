// What the inventory holds when an object arrives.
import { configMap, object } from "../support/manifests.js";
import { changed, denying, said } from "../support/updates.js";

const NEEDS_SETTINGS = denying("Secret", "not data.inventory.namespace.shop.v1.ConfigMap.settings");
const secret = object("v1", "Secret", "s", {}, { namespace: "shop" });

test("a newcomer that is denied is not there for another", async () => {
  const base = {
    "policy/p.yaml": NEEDS_SETTINGS,
    "policy/q.yaml": denying("ConfigMap", "it.metadata.labels.bad", "Bad"),
  };
  const arriving = (labels) => changed(base, { "a.yaml": configMap("settings", labels), "s.yaml": secret });
  expect(said(await arriving({ good: "a" }))).toEqual([]);
  expect(said(await arriving({ bad: "a" }))).toEqual(["a.yaml CREATE", "s.yaml CREATE"]);
});

describe("the inventory has what Gatekeeper syncs", () => {
  const config = (kind, match) =>
    object(
      "config.gatekeeper.sh/v1alpha1",
      "Config",
      "config",
      { spec: { sync: { syncOnly: [{ group: "", version: "v1", kind }] }, match } },
      { namespace: "gatekeeper-system" },
    );
  const set = object("syncset.gatekeeper.sh/v1alpha1", "SyncSet", "more", {
    spec: { gvks: [{ group: "", version: "v1", kind: "ConfigMap" }] },
  });

  test.concurrent.each([
    ["the kind is synced", config("ConfigMap"), []],
    ["a SyncSet adds the kind", `${config("Service")}---\n${set}`, []],
    ["only another kind is", config("Service"), ["s.yaml CREATE"]],
    [
      "its namespace is not",
      config("ConfigMap", [{ excludedNamespaces: ["sh*"], processes: ["sync"] }]),
      ["s.yaml CREATE"],
    ],
  ])("%s", async (_why, sync, findings) => {
    const base = { "policy/p.yaml": NEEDS_SETTINGS, "policy/sync.yaml": sync, "a.yaml": configMap("settings") };
    expect(said(await changed(base, { "s.yaml": secret }))).toEqual(findings);
  });
});
