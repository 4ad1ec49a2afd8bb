// Collects the licences of what dist/ bundles.
import fs from "node:fs";
import path from "node:path";

function notice(title, folder, declared) {
  const files = fs.readdirSync(folder).filter((name) => /^(licen[sc]e|copying|notice)(?!.*\.(go|js)$)/i.test(name));
  if (files.length === 0 && !declared) throw new Error(`${title} has no licence in ${folder}`);
  const texts = files
    .sort()
    .map((name) => fs.readFileSync(path.join(folder, name), "utf8").replaceAll("\r", "").trim());
  return `${"=".repeat(80)}\n${title}\n${"=".repeat(80)}\n\n${texts.join("\n\n") || `Licence: ${declared}`}\n\n`;
}

export function goNotices(go) {
  const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}|{{.Dir}}{{end}}{{end}}";
  const modules = [...new Set(go("list", "-deps", "-f", format, "./...").split("\n").filter(Boolean))].sort();
  const opa = go("list", "-m", "-f", "{{.Dir}}", "github.com/open-policy-agent/opa").trim();
  // OPA's tree carries other projects' code, such as the libraries of its Wasm runtime.
  const carried = fs
    .readdirSync(opa, { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /^(internal|wasm)\/.*\/licen[sc]e[^/]*$/i.test(file))
    .sort()
    .map((file) => notice(`OPA: ${path.posix.dirname(file)}`, path.join(opa, path.dirname(file))));
  const standardLibrary = notice("The Go standard library", go("env", "GOROOT").trim());
  return [standardLibrary, ...modules.map((line) => notice(...line.split("|"))), ...carried].join("");
}

export function npmNotices(inputs) {
  const folders = new Set(inputs.map((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]).filter(Boolean));
  return [...folders]
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
      return notice(`${name} ${version}`, folder, license);
    })
    .join("");
}
