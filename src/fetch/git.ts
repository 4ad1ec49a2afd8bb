import type { Files } from "../files/archives.ts";
import type { Refusal, RemoteRepository } from "../sources/remote.ts";
import { download, type Downloads, failedAt } from "./downloads.ts";

/** Pictures and films make up most of many a repository, and would take it past the limit. */
const LEFT_OUT = ["png", "gif", "jpg", "jpeg", "webp", "mp4", "mov", "webm", "pdf"];

const SETTINGS = [
  "core.sparseCheckout=true",
  "core.autocrlf=false",
  "core.hooksPath=../none",
  "maintenance.auto=false",
];

/** The files of one commit, without submodules. */
export function fetchRepository(
  downloads: Downloads,
  { url, ref }: RemoteRepository,
  isKnown: boolean,
): Files | Refusal {
  if (!/^\w[\w./+@-]*$/.test(ref)) return failedAt(url, "cannot have a ref of that name", "Correct the ref.");
  const git = ["git", "-C", "{}/out", ...SETTINGS.flatMap((each) => ["-c", each])];
  const asked = {
    address: url,
    isKnown,
    names: [ref],
    login: "Give git credentials first, so that fetch can use them.",
  };
  const patterns = ["/*", ...LEFT_OUT.map((extension) => `!*.${extension}`)];
  return download(downloads, asked, "repository", () => ({
    commands: [
      [...git, "init", "--quiet", "--template="],
      [...git, "remote", "add", "--", "origin", url],
      [
        ...git,
        "fetch",
        "--quiet",
        "--depth=1",
        "--filter=blob:none",
        "--no-tags",
        "--no-recurse-submodules",
        "origin",
        ref,
      ],
      [...git, "checkout", "--quiet", "FETCH_HEAD"],
    ],
    files: new Map([["out/.git/info/sparse-checkout", Buffer.from(`${patterns.join("\n")}\n`)]]),
  }));
}
