// What a fetching process is told. Only one for a known address gets what may hold or lead to credentials.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Files } from "../files/archives.ts";
import { findProgram, searchPath, variableOf } from "../files/programs.ts";
import { once } from "../model/collections.ts";
import { asObject, asObjects, type JsonObject } from "../model/json.ts";
import { readDocuments } from "../yaml/documents.ts";

const FOR_NETWORK =
  /^((HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CA\w+|PATHEXT|SystemRoot)$/i;

/** A credential helper may need any variable. These are the runner's own, or would send git into the checkout. */
const NEVER =
  /^(INPUT_|ACTIONS_|GITHUB_TOKEN$|HELM_|NODE_OPTIONS$|GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|NAMESPACE|\w*OBJECT_DIRECTOR\w+)$)/i;

const REGISTRY_LOGINS = "helm/registry/config.json";

export function environmentFor(isKnown: boolean): Record<string, string> {
  const passed = Object.entries(process.env).filter(([name]) => (isKnown ? !NEVER.test(name) : FOR_NETWORK.test(name)));
  const certificates = variableOf("NODE_EXTRA_CA_CERTS") ?? variableOf("SSL_CERT_FILE");
  return {
    ...Object.fromEntries(
      passed.flatMap(([name, value]) => (value === undefined || /^path$/i.test(name) ? [] : [[name, value]])),
    ),
    ...(certificates && { NODE_EXTRA_CA_CERTS: certificates }),
    ...(!isKnown && {
      HOME: "{}/home",
      USERPROFILE: "{}/home",
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_SSH_COMMAND: ANONYMOUS_SSH,
    }),
    PATH: searchPath().join(path.delimiter),
    KUBECONFIG: "{}/none",
    HELM_PLUGINS: "{}/none",
    HELM_CACHE_HOME: "{}/helm",
    HELM_CONFIG_HOME: "{}/helm",
    HELM_DATA_HOME: "{}/helm",
    HELM_REGISTRY_CONFIG: `{}/${REGISTRY_LOGINS}`,
    GIT_TERMINAL_PROMPT: "0",
    GIT_LFS_SKIP_SMUDGE: "1",
    LC_ALL: "C",
  };
}

/** ssh finds the user's keys without HOME. */
const ANONYMOUS_SSH = "ssh -F none -o BatchMode=yes -o PubkeyAuthentication=no";

/** Where the user's own Helm keeps its files. */
const helmSettings = once((): Map<string | undefined, string | undefined> => {
  const helm = findProgram("helm");
  const env = { ...process.env, HELM_PLUGINS: path.join(os.tmpdir(), "gatelint-none", "none"), KUBECONFIG: "none" };
  const said = helm ? spawnSync(helm, ["env"], { env, encoding: "utf8", timeout: 30_000 }).stdout : "";
  return new Map([...(said || "").matchAll(/^(\w+)="(.*)"\r?$/gm)].map(([, name, value]) => [name, value]));
});

/** What `helm registry login` has stored, for the home that a fetching process gets. */
export function registryLogins(): Files {
  const file = helmSettings().get("HELM_REGISTRY_CONFIG");
  return new Map(file && fs.existsSync(file) ? [[REGISTRY_LOGINS, fs.readFileSync(file)]] : []);
}

/** What `helm repo add` has stored. */
export const addedRepositories = once((): JsonObject[] => {
  const file = helmSettings().get("HELM_REPOSITORY_CONFIG");
  const text = file && fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  return asObjects(asObject(readDocuments("", text).documents[0]?.value).repositories);
});
