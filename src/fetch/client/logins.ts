// The files that `helm registry login` and `docker login` write.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { findProgram } from "../../files/programs.ts";
import { valueAt } from "../../model/field-path.ts";
import { asObject, asText, type Json, type JsonObject } from "../../model/json.ts";

export type Login = { basic: string } | { refreshToken: string };

/** Helm's login comes before Docker's. */
export function loginFor(host: string): Login | undefined {
  const { HELM_REGISTRY_CONFIG, DOCKER_CONFIG = path.join(os.homedir(), ".docker") } = process.env;
  const server = /^((registry-1|index)\.)?docker\.io$/.test(host) ? "https://index.docker.io/v1/" : host;
  for (const file of [HELM_REGISTRY_CONFIG ?? "", path.join(DOCKER_CONFIG, "config.json")]) {
    const login = fs.existsSync(file) ? loginIn(parsed(fs.readFileSync(file, "utf8")), server) : undefined;
    if (login) return login;
  }
  return undefined;
}

const parsed = (text: string): JsonObject => asObject(JSON.parse(text.trim() || "{}") as Json);

const hostOf = (server: string) => server.replace(/^https?:\/\/|\/.*$/g, "");

function loginIn(configuration: JsonObject, server: string): Login | undefined {
  const helper = asText(valueAt(configuration, ["credHelpers", server]) ?? configuration.credsStore);
  const program = helper && findProgram(`docker-credential-${helper}`);
  const answer = program ? spawnSync(program, ["get"], { input: server, encoding: "utf8" }) : undefined;
  const { Username, Secret } = answer?.status === 0 ? parsed(answer.stdout) : ({} as JsonObject);
  if (typeof Secret === "string") return Username === "<token>" ? { refreshToken: Secret } : basic(Username, Secret);
  const [, entry] = Object.entries(asObject(configuration.auths)).find(([key]) => hostOf(key) === hostOf(server)) ?? [];
  const { auth, identitytoken, username, password } = asObject(entry);
  if (typeof identitytoken === "string" && identitytoken) return { refreshToken: identitytoken };
  if (typeof auth === "string" && auth) return { basic: auth };
  return typeof password === "string" ? basic(username, password) : undefined;
}

const basic = (user: Json | undefined, password: string): Login => ({
  basic: Buffer.from(`${asText(user) ?? ""}:${password}`).toString("base64"),
});
