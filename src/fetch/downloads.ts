// One run's downloads. Each is made once, and a failure is told in gatelint's words and never in the server's.
import type { Files } from "../files/archives.ts";
import { remember } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { LIMITS } from "../model/limits.ts";
import { packageFile } from "../package-files.ts";
import type { Refusal } from "../sources/remote.ts";
import { yieldIfOverlapping } from "../sources/render/overlap.ts";
import type { Download, DownloadRequest, Interruption } from "../sources/render/protocol.ts";
import { collect, start } from "../sources/render/renderers.ts";
import { withoutLogin } from "./addresses.ts";
import type { Task } from "./client/task.ts";
import { environmentFor, registryLogins } from "./environment.ts";

/** By a digest of what was asked. It can be sent to another thread. */
export type Downloads = Map<string, Download | Interruption>;

/** What is fetched, in the words of whoever named it. */
export interface Asked {
  address: string;
  isKnown: boolean;
  /** The chart's name and version, or the ref. */
  names?: (string | undefined)[];
  /** The remedy if the server wants credentials. */
  login: string;
  /** Servers hide what is private behind "not found", and may have a certificate authority of their own. */
  isPrivate?: boolean;
}

/** `what` tells the request from the other ones for the same address and names. */
export function download(
  downloads: Downloads,
  asked: Asked,
  what: unknown,
  request: () => Omit<DownloadRequest, "env">,
): Files | Refusal {
  const key = digestOf(asked.address, asked.isKnown, asked.names, what);
  if (!downloads.has(key)) {
    const order = { key, download: { ...request(), env: environmentFor(asked.isKnown) } };
    const wait = () => void remember(downloads, key, () => collect(order));
    start(order);
    yieldIfOverlapping(wait);
    wait();
  }
  const outcome = downloads.get(key) ?? { said: "" };
  return "files" in outcome ? outcome.files : refusalOf(outcome, asked);
}

/** Has gatelint's own client do what neither Helm nor git can. */
export const withClient = (downloads: Downloads, asked: Asked, task: Task): Files | Refusal =>
  download(downloads, asked, task, () => ({
    commands: [[process.execPath, "--no-warnings", packageFile("dist/fetch.js"), "{}/task.json", "{}/out"]],
    files: new Map([["task.json", Buffer.from(JSON.stringify(task))], ...(asked.isKnown ? registryLogins() : [])]),
  }));

export const failedAt = (address: string, why: string, remedy = "Check the address and the version."): Refusal => ({
  kind: "failed",
  reason: `${withoutLogin(address)} ${why}. ${remedy}`,
});

export const TOO_LARGE = `sent more than the limit of ${LIMITS.fetchMegabytes} MB`;
export const VENDOR = "Vendor what you need of it.";

const WANTS_LOGIN =
  /\b40[13]\b|unauthori[sz]ed|denied|authentication|could not read (user|pass)|credential not found|host key verif|certificate required/i;
const NOT_FOUND = /\b404\b|not found|couldn't find remote ref|not our ref|(manifest|name) unknown/i;
const UNTRUSTED = /x509|certificate/i;
const UNREACHABLE =
  /refused|no such host|resolve host|ENOTFOUND|EAI_AGAIN|time(d )?out|reset|\bEOF\b|unreachable|connect|closed/i;

function refusalOf(outcome: Exclude<Download | Interruption, { files: Files }>, asked: Asked): Refusal {
  const { address, isKnown, isPrivate, login, names = [] } = asked;
  const failed = (why: string, remedy?: string) => failedAt(address, why, remedy);
  const again = "Run the check again.";
  if ("missing" in outcome) {
    const reason = `${outcome.missing} is not on the PATH. Install it.`;
    return { kind: outcome.missing === "helm" ? "no helm" : "failed", reason };
  }
  if ("fault" in outcome) return { kind: "failed", reason: outcome.fault };
  if ("stopped" in outcome) return { kind: "failed", reason: `${outcome.stopped}. ${again}` };
  if ("limit" in outcome || outcome.said.includes("gatelint: too large"))
    return "limit" in outcome && outcome.limit === "time"
      ? failed(`took longer than the limit of ${LIMITS.fetchSeconds} s`, again)
      : failed(TOO_LARGE, VENDOR);
  // A chart may be called "authentication", and a version may have 403 in it.
  const said = names.reduce<string>(
    (text, name) => (name && name.length > 2 ? text.replaceAll(name, "") : text),
    outcome.said.replace(/\b\w+:\/\/\S+/g, ""),
  );
  if (/no chart name found/.test(said)) return failed("has no chart of that name");
  if (/no chart version found|could not locate a version|unable to locate any tags/i.test(said))
    return failed(`has no version ${names.at(-1) ?? ""}`.trim());
  if (/improper constraint|invalid (semantic|constraint)/i.test(said))
    return failed("was asked for a version that Helm cannot read");
  if (WANTS_LOGIN.test(said) || (isPrivate && (NOT_FOUND.test(said) || UNTRUSTED.test(said)))) {
    const remedy = isKnown ? login : "They are sent only to the addresses that the base already uses.";
    return { kind: "withheld", reason: `${withoutLogin(address)} wants credentials. ${remedy}` };
  }
  if (/minimum number of descriptors|(could not load config|does not contain a layer) with mediatype/i.test(said))
    return {
      kind: "withheld",
      reason: "It is an artifact and no Helm chart, which fetch does not follow. Check it where it is built.",
    };
  if (NOT_FOUND.test(said)) return failed("does not have it");
  if (UNTRUSTED.test(said))
    return failed("has a certificate that is not trusted", "Name its authority in SSL_CERT_FILE.");
  if (UNREACHABLE.test(said))
    return failed("cannot be reached", "Check the address and the proxy, or run the check again.");
  return failed("gave an answer that cannot be used", "Its answer is not shown. Fetch it by hand to see that.");
}
