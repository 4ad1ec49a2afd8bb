// Chart repositories, registries and git servers on loopback. Helm and git make what they serve.
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { chart, helmRelease, object } from "./gitops.js";
import { projectFile } from "./process.js";
import { GIT_ENV, Repository, scratch } from "./repository.js";

process.env.PATH = [projectFile(".tools"), process.env.PATH].join(path.delimiter);

const stops = [];
afterAll(() => stops.forEach((stop) => stop()));

export const sha256 = (bytes) => `sha256:${createHash("sha256").update(bytes).digest("hex")}`;

export const LOGIN = { user: "robot", password: "hunter-two" };
export const BASIC = `Basic ${btoa(`${LOGIN.user}:${LOGIN.password}`)}`;

/** `routes` has a body or a handler for each path, and `*` for the rest. A private server wants `LOGIN`. */
export async function serve(routes = {}, { isPrivate = false } = {}) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    const route = routes[request.url.split("?")[0]] ?? routes["*"];
    if (isPrivate && request.headers.authorization !== BASIC)
      response.writeHead(401, { "www-authenticate": 'Basic realm="private"' }).end();
    else if (typeof route === "function") route(request, response);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  stops.push(() => server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  return { host, url: `http://${host}`, routes, requests, asked: () => requests.map(({ url }) => url) };
}

export const helm = (args, env = {}) =>
  execFileSync("helm", args, { env: { PATH: process.env.PATH, HOME: scratch(), ...env }, stdio: "pipe" });

/** The chart `web` as `helm package` makes it. `files` are added to a Pod whose image is a value. */
export function packed(version = "1.0.0", files = {}) {
  const added = Object.entries(files).map(([file, text]) => [`web/${file}`, text]);
  const folder = new Repository({ ...chart("web", version), ...Object.fromEntries(added) });
  helm(["package", folder.path("web"), "--destination", folder.directory]);
  return fs.readFileSync(folder.path(`web-${version}.tgz`));
}

export const indexOf = (entries) =>
  JSON.stringify({
    apiVersion: "v1",
    entries: { web: entries.map((each) => ({ apiVersion: "v2", name: "web", ...each })) },
  });

/** A Helm repository with these archives of `web`, by version. */
export const repositoryOf = (archives) => ({
  "/index.yaml": indexOf(Object.keys(archives).map((version) => ({ version, urls: [`web-${version}.tgz`] }))),
  ...Object.fromEntries(Object.entries(archives).map(([version, bytes]) => [`/web-${version}.tgz`, bytes])),
});

/** A registry with one artifact for each tag. An artifact is a list of layers: `{ mediaType, bytes, annotations }`. */
export function registryOf(name, artifacts, configType = "application/vnd.oci.image.config.v1+json") {
  const root = `/v2/${name}`;
  const routes = { "/v2/": "{}", [`${root}/tags/list`]: JSON.stringify({ name, tags: Object.keys(artifacts) }) };
  const stored = ({ bytes, ...rest }) => {
    routes[`${root}/blobs/${sha256(bytes)}`] = bytes;
    return { ...rest, digest: sha256(bytes), size: bytes.length };
  };
  const digests = {};
  for (const [tag, layers] of Object.entries(artifacts)) {
    const mediaType = "application/vnd.oci.image.manifest.v1+json";
    const config = stored({ mediaType: configType, bytes: Buffer.from("{}") });
    const manifest = JSON.stringify({ schemaVersion: 2, mediaType, config, layers: layers.map(stored) });
    digests[tag] = sha256(manifest);
    const headers = {
      "content-type": mediaType,
      "content-length": manifest.length,
      "docker-content-digest": digests[tag],
    };
    for (const reference of [tag, digests[tag]])
      routes[`${root}/manifests/${reference}`] = (_request, response) => response.writeHead(200, headers).end(manifest);
  }
  return { ...routes, digests };
}

/** A registry with these archives of `charts/web`, by tag. */
export const chartRegistryOf = (archives) =>
  registryOf(
    "charts/web",
    Object.fromEntries(
      Object.entries(archives).map(([tag, bytes]) => [
        tag,
        [{ mediaType: "application/vnd.cncf.helm.chart.content.v1.tar+gzip", bytes }],
      ]),
    ),
    "application/vnd.cncf.helm.config.v1+json",
  );

/** The host of go-containerregistry's registry, which takes pushes. */
export async function realRegistry() {
  const registry = spawn(projectFile(".tools/registry"));
  stops.push(() => registry.stdin.end());
  return String(await once(registry.stdout, "data")).trim();
}

/** git's own HTTP server. `repositories` has, for each `owner/name`, the files of each tag. */
export function gitRoutes(repositories) {
  const root = scratch();
  for (const [name, tags] of Object.entries(repositories)) {
    fs.mkdirSync(path.join(root, name), { recursive: true });
    const repository = new Repository({}, path.join(root, name));
    for (const [tag, files] of Object.entries(tags)) repository.commit(files).git("tag", tag);
    repository.git("config", "uploadpack.allowFilter", "true");
  }
  const answer = async (request, response) => {
    const { pathname, search } = new URL(request.url, "http://any");
    const env = {
      ...GIT_ENV,
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROTOCOL: request.headers["git-protocol"],
      PATH_INFO: pathname.replace(".git/", "/"),
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers["content-type"],
      HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
    };
    const backend = spawn("git", ["http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
    request.pipe(backend.stdin.on("error", () => undefined));
    const output = Buffer.concat(await backend.stdout.toArray());
    const end = output.indexOf("\r\n\r\n");
    const lines = output.toString("latin1", 0, end).split("\r\n");
    const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(": ")));
    response.writeHead(parseInt(Status), headers).end(output.subarray(end + 4));
  };
  return { "*": answer };
}

/** An answer with no end. */
export function endless(_request, response) {
  const piece = Buffer.alloc(2 ** 20, "a");
  const write = () => response.write(piece, (error) => error || write());
  write();
}

export const source = (kind, spec, name = "vendor") => object("source.toolkit.fluxcd.io/v1", kind)(name, spec, "shop");

/** A HelmRepository and a release from it. `marked` is the key of the line that gets `# here`. */
export function release(url, values = "other: 1", { version = "*", chart: name = "web", marked, more = "" } = {}) {
  const mark = (key) => (key === marked ? " # here" : "");
  return {
    "source.yaml": source("HelmRepository", `url: ${url}\n${more}`),
    "release.yaml": helmRelease(
      "web",
      `chart:\n  spec:\n    chart: ${name}${mark("chart")}\n    version: "${version}"${mark("version")}\n    sourceRef: {kind: HelmRepository, name: vendor}\nvalues:\n  ${values}`,
    ),
  };
}

export const fetching = (mode, { args = [], ...more } = {}) => ({
  args: ["--fetch", mode, "--cache-dir", scratch(), ...args],
  ...more,
});
