import { keyOfCharts, keyOfFile, keyOfRepository, keysOfChart } from "../../src/fetch/addresses.ts";
import { readingsOf } from "../../src/sources/kustomize/addresses.ts";

const keyOf = (entry) => {
  const reading = readingsOf(entry, true).at(-1);
  return reading.file ? keyOfFile(reading.file) : keyOfRepository(reading.repository.url);
};

test.each([
  ["github.com/team/tool/base?ref=v1", "git@github.com:team/tool.git//other?ref=v2", true],
  ["github.com/team/tool/base?ref=v1", "https://github.com/team/tool/releases/download/v2/a.yaml", true],
  [
    "https://raw.githubusercontent.com/team/tool/v1/a.yaml",
    "https://raw.githubusercontent.com/team/tool/v2/b.yaml",
    true,
  ],
  ["https://cdn.jsdelivr.net/gh/team/tool@1/a.yaml", "https://cdn.jsdelivr.net/gh/team/tool@2/a.yaml", true],
  ["https://example.com/tool/v1/a.yaml", "https://example.com/other/a.yaml", true],
  ["github.com/team/tool/base?ref=v1", "github.com/other/tool/base?ref=v1", false],
  ["github.com/team/tool/base?ref=v1", "github.com/team/tool/../../other/tool.git?ref=v1", false],
  ["https://git.example.com/team/tool.git", "https://git.example.com/team/other.git", false],
  ["https://git.example.com/team/tool.git", "http://git.example.com/team/tool.git", false],
  ["https://git.example.com/team/tool.git", "https://git.example.com@example.net/team/tool.git", false],
  [
    "https://raw.githubusercontent.com/team/tool/v1/a.yaml",
    "https://raw.githubusercontent.com/team/other/v1/a.yaml",
    false,
  ],
  [
    "https://raw.githubusercontent.com/team/tool/v1/a.yaml",
    "https://raw.githubusercontent.com/team/tool/../other/v1/a.yaml",
    false,
  ],
  [
    "https://raw.githubusercontent.com/team/tool/v1/a.yaml",
    "https://raw.githubusercontent.com/team/tool/..%2fother/a.yaml",
    false,
  ],
  ["https://gitlab.com/team/a/tool/-/raw/v1/a.yaml", "https://gitlab.com/team/a/other/-/raw/v1/a.yaml", false],
  ["https://storage.googleapis.com/tool/a.yaml", "https://storage.googleapis.com/other/a.yaml", false],
  ["https://example.com/a.yaml", "https://example.com:8443/a.yaml", false],
])("whether %s makes %s known is %s", (known, entry, isKnown) => expect(keyOf(known) === keyOf(entry)).toBe(isKnown));

test.each([
  ["https://Charts.example.com/", { address: "https://charts.example.com", name: "web" }, true],
  ["oci://ghcr.io/team/charts", { address: "oci://ghcr.io/team/charts/web" }, true],
  ["oci://ghcr.io/team/charts/web", { address: "oci://ghcr.io/team/charts", name: "web" }, true],
  ["oci://registry.example.com", { address: "oci://registry.example.com", name: "web" }, true],
  ["oci://ghcr.io/team/charts/web", { address: "oci://ghcr.io/team/charts/other" }, false],
  ["oci://ghcr.io", { address: "oci://ghcr.io", name: "other/web" }, false],
  ["oci://ghcr.io/team", { address: "oci://ghcr.io/team", name: "web", insecure: true }, false],
])("whether the source %s makes %j known is %s", (known, chart, isKnown) =>
  expect(keysOfChart(chart).includes(keyOfCharts(known))).toBe(isKnown),
);

test.each([
  ["git::https://git.example.com/a/b/c//d/e?ref=v1", "https://git.example.com/a/b/c", "v1", "d/e"],
  ["https://dev.azure.com/a/b/_git/c/d?version=v1", "https://dev.azure.com/a/b/_git/c", "v1", "d"],
  ["ssh://git@git.example.com:2222/a/b.git", "ssh://git@git.example.com:2222/a/b.git", "HEAD", "."],
  ["git@git.example.com/a/b/c", "git@git.example.com:a/b", "HEAD", "c"],
])("Kustomize reads %s as a repository", (entry, url, ref, folder) =>
  expect(readingsOf(entry, true)).toEqual([{ repository: { url, ref }, folder }]),
);

test.each(["file:///a/b//c", "ssh://-oProxyCommand=a/b/c", "ext::a://b/c", "github.com/a/b//../c"])(
  "%s is not fetched",
  (entry) => expect(readingsOf(entry, true)).toEqual([]),
);
