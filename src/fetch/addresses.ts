// When two addresses count as the same source.
import type { RemoteChart } from "../sources/remote.ts";

export const isRegistry = (address: string): boolean => address.startsWith("oci://");

export const isLoopback = (address: string): boolean =>
  /^(\w+:\/\/)?(localhost|127(\.\d+){3}|\[::1\])(:\d+)?(\/|$)/.test(withoutLogin(address));

/** A password may be written into an address. */
export const withoutLogin = (address: string): string => address.replace(/^(\w+:\/\/)[^/]*@/, "$1");

export const tidied = (address: string): string =>
  withoutLogin(address.trim())
    .replace(/\/+$/, "")
    .replace(/^\w+:\/\/[^/]*/, (host) => host.toLowerCase());

/** Where a registry has the chart itself. */
export const artifactOf = ({ address, name }: RemoteChart): string => [tidied(address), name].filter(Boolean).join("/");

/** A registry that is switched to plain HTTP is another source, since it would be sent credentials in the clear. */
export const keyOfCharts = (address: string, insecure = false): string =>
  `charts ${tidied(address)}${insecure && isRegistry(address) && !isLoopback(address) ? " insecure" : ""}`;

/** A chart is known if one of these is. A registry's bare host is not enough, since many owners share one. */
export function keysOfChart(chart: RemoteChart): string[] {
  const artifact = artifactOf(chart);
  const addresses = isRegistry(chart.address)
    ? [artifact, tidied(chart.address), artifact.replace(/\/[^/]*$/, "")]
    : [chart.address];
  return addresses
    .filter((each) => !(isRegistry(each) && !each.includes("/", "oci://".length) && SHARED_REGISTRY.test(each)))
    .map((each) => keyOfCharts(each, chart.insecure));
}

const SHARED_REGISTRY =
  /(\/|\.)(ghcr\.io|docker\.io|quay\.io|gcr\.io|pkg\.dev|public\.ecr\.aws|gitlab\.com|codeberg\.org)$/;

/** The same over HTTPS and SSH, and with or without `.git`. */
export function keyOfRepository(url: string): string {
  const [, scheme, host = "", location = ""] =
    /^(?:(\w+):\/\/)?(?:[^@/]*@)?([^:/]*(?::\d+(?=\/))?)[:/]*(.*)$/.exec(url.trim().toLowerCase()) ?? [];
  return `project ${scheme === "http" ? "http://" : ""}${host}/${location.replace(/(\.git)?\/*$/, "")}`;
}

/** On these hosts, so many steps of a path name one owner's project. */
const SHARED_HOSTS: [RegExp, number][] = [
  [/^(api\.github\.com|cdn\.jsdelivr\.net)$/, 3],
  [/^dev\.azure\.com$/, 2],
  [/(^|\.)(github\.com|githubusercontent\.com|githack\.com|gitlab\.com|bitbucket\.org|codeberg\.org|sr\.ht)$/, 2],
  [/^(storage\.googleapis\.com|s3[\w.-]*\.amazonaws\.com|unpkg\.com)$/, 1],
];

/** How GitLab, Gitea and Bitbucket end a project's path, wherever they are hosted. */
const PROJECT_PATH = /^(\/api\/v\d+\/projects\/[^/]+)|^(\/.+?\/.+?)\/(?:-|raw|releases\/(?:latest\/)?download|_apis)\//;

/** A file's project, or its host if that has only one owner. */
export function keyOfFile(address: string): string {
  const { protocol, host, pathname } = new URL(address);
  const [, steps = 0] = SHARED_HOSTS.find(([pattern]) => pattern.test(host)) ?? [];
  const [, byId, byMark] = (host.includes("github") ? null : PROJECT_PATH.exec(pathname)) ?? [];
  const project = byId ?? byMark ?? pathname.split("/", steps + 1).join("/");
  // A server may decode these, and so leave the project.
  const mayLeave = project !== "" && /%(2e|2f|5c|25)|\.\.;/i.test(pathname.slice(project.length));
  const own = mayLeave ? pathname : project.replace(/(?<=[^/])@[^/]*$/, "");
  return keyOfRepository(`${protocol}//${host.replace("raw.githubusercontent.com", "github.com")}${own}`);
}
