import { valueAt } from "../../model/field-path.ts";
import type { Resource } from "../../model/resource.ts";
import type { Context } from "../applier.ts";
import { entriesOf } from "../entries.ts";

export const IN_CLUSTER = "in-cluster";

const TYPE = "argocd.argoproj.io/secret-type";

/** The clusters whose Secrets are in the repository. */
export const registeredClusters = (
  context: Context,
): { name?: string; server?: string; project?: string; secret: Resource }[] =>
  context
    .findAll("Secret", TYPE)
    .filter(({ object }) => valueAt(object, ["metadata", "labels", TYPE]) === "cluster")
    .map((secret) => {
      const [name, server, project] = ["name", "server", "project"].map((key) => entriesOf(secret).get(key)?.text);
      return { name, server: server?.replace(/\/+$/, ""), project, secret };
    });
