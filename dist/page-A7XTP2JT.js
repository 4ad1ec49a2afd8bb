import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  namesConstraint
} from "./chunk-67FMCWMC.js";
import "./chunk-IAI7ANPB.js";
import "./chunk-NBCAV3GC.js";
import "./chunk-IWXFGLCB.js";
import {
  coverageOf,
  exemptionScope,
  headlineOf,
  judgesOf,
  placeOf,
  subjectOf,
  templateOf
} from "./chunk-TB67U5C5.js";
import {
  forXml,
  urlPath,
  visible,
  withoutCommands
} from "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import {
  ACTIONS,
  constraintId,
  groupBy
} from "./chunk-C4TAATFY.js";
import "./chunk-M3ASEG5F.js";

// src/report/html/page.ts
import { createHash } from "node:crypto";

// src/report/html/client.ts
function client({ templates, constraints, findings }) {
  const PAGE_SIZE = 100;
  const MOST_NAMESPACES = 8;
  const control = (id) => document.getElementById(id);
  const [search, action, constraint, namespace, compliance, more] = [
    control("search"),
    control("action"),
    control("constraint"),
    control("namespace"),
    control("compliance"),
    control("more")
  ];
  let shown = PAGE_SIZE;
  function element(tag, properties, ...children) {
    const created = Object.assign(document.createElement(tag), properties);
    created.append(...children);
    return created;
  }
  const cell = (content, className = "") => element("td", { className }, content);
  const row = (...cells) => element("tr", {}, ...cells);
  const link = ({ text, href }) => element("a", { href }, text);
  const badge = (name) => element("span", { className: `badge ${name}` }, name);
  const number = (count) => count.toLocaleString("en-US");
  const fill = (id, rows) => control(id).replaceChildren(...rows);
  const isInView = (item) => !compliance.checked || item?.compliance === true;
  const inView = () => findings.filter((finding) => isInView(constraints[finding.constraint]));
  function tally(names) {
    const counts = /* @__PURE__ */ new Map();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]);
  }
  function jump(count, index, where = "") {
    const onclick = () => {
      [search.value, action.value, constraint.value, namespace.value] = ["", "", String(index), where];
      showFindings();
      search.focus();
    };
    const ariaLabel = `Show the ${number(count)} findings of ${constraints[index]?.name}${where && ` in ${where}`}`;
    return count === 0 ? "0" : element("button", { className: "count", onclick, ariaLabel }, number(count));
  }
  function showChart() {
    const all = inView();
    const columns = tally(all.map((finding) => finding.namespace)).map(([name]) => name);
    const named = columns.slice(0, MOST_NAMESPACES);
    const cells = new Map(tally(all.map((finding) => `${finding.constraint} ${finding.namespace}`)));
    const totals = tally(all.map((finding) => String(finding.constraint)));
    const hottest = [...cells.values()][0] ?? 1;
    const headings = ["Constraint", "All namespaces", ...named, ...columns.length > named.length ? ["others"] : []];
    fill("chart-head", [
      row(
        ...headings.map((text, index) => element("th", { scope: "col", className: index > 1 ? "number" : "" }, text))
      )
    ]);
    const rows = totals.map(([key, total]) => {
      const [index, counts] = [Number(key), named.map((name) => cells.get(`${key} ${name}`) ?? 0)];
      const bar = element("span", { className: `bar ${constraints[index]?.action}` });
      bar.style.width = `${75 * total / (totals[0]?.[1] ?? 1)}%`;
      const heat = counts.map((count, column) => {
        const created = cell(jump(count, index, named[column]), "number heat");
        created.style.setProperty("--heat", `${count && 6 + 30 * count / hottest}%`);
        return created;
      });
      const rest = columns.length > named.length ? [cell(number(counts.reduce((left, count) => left - count, total)), "number")] : [];
      return row(
        element("th", { scope: "row" }, constraints[index]?.name ?? ""),
        element("td", { className: "bars" }, bar, jump(total, index)),
        ...heat,
        ...rest
      );
    });
    fill("chart", rows);
    control("chart-section").hidden = rows.length === 0;
  }
  function showFindings(limit = PAGE_SIZE) {
    shown = limit;
    const words = search.value.toLowerCase().split(/\s+/);
    const matching = inView().filter((each) => {
      const text = `${constraints[each.constraint]?.name} ${each.subject} ${each.message} ${each.source.text}`.toLowerCase();
      const fits = (filter, value) => filter.value === "" || filter.value === value;
      return fits(action, each.action) && fits(constraint, String(each.constraint)) && fits(namespace, each.namespace) && words.every((word) => text.includes(word));
    });
    const rows = matching.slice(0, shown).map(
      (each) => row(
        cell(badge(each.action)),
        cell(constraints[each.constraint]?.name ?? "", "name"),
        cell(each.subject),
        cell(each.message, "message"),
        element("td", {}, link(each.source), element("code", {}, each.code))
      )
    );
    fill("findings", rows);
    control("status").textContent = `Showing ${number(rows.length)} of ${number(matching.length)} findings`;
    more.hidden = matching.length <= shown;
  }
  function showAll() {
    fill(
      "constraints",
      constraints.flatMap(
        (each, index) => isInView(each) ? row(
          element("th", { scope: "row" }, element("a", { href: each.source.href }, each.name)),
          cell(each.kind),
          cell(badge(each.action)),
          cell(number(each.matched), "number"),
          cell(jump(each.violations, index), "number"),
          cell(each.note, each.note.startsWith("Clean:") ? "ready" : "note")
        ) : []
      )
    );
    fill(
      "templates",
      templates.filter(isInView).map(
        (each) => row(element("th", { scope: "row" }, each.kind), cell(each.description, "message"), cell(link(each.source)))
      )
    );
    showChart();
    showFindings();
  }
  constraint.append(...constraints.map(({ name }, index) => new Option(name, String(index))));
  for (const name of [...new Set(findings.map((finding) => finding.namespace))].sort())
    namespace.append(new Option(name));
  for (const filter of [search, action, constraint, namespace]) filter.addEventListener("input", () => showFindings());
  compliance.addEventListener("change", showAll);
  more.addEventListener("click", () => {
    const first = shown;
    showFindings(shown + PAGE_SIZE * 4);
    control("findings").children[first]?.querySelector("a")?.focus();
  });
  showAll();
}

// src/report/html/data.ts
var isCompliance = (annotations = {}) => Object.entries(annotations).some(
  ([key, value]) => key.toLowerCase() === "knodex.io/compliance" && value.toLowerCase() === "true"
);
var linkFor = (place, { link }) => ({
  text: visible(placeOf(place)),
  href: link?.(place.file, place.line) ?? `./${urlPath(place.file)}${place.line ? `#L${place.line}` : ""}`
});
function noteOn(report, constraint, violations) {
  if (constraint.skipped) return `Not evaluated: ${visible(constraint.skipped)}`;
  if (violations > 0 || report.scope !== "all" || report.shard) return "";
  if (constraint.matched === 0) return "Matches nothing";
  if (constraint.action === "deny" || report.unchecked.length > 0) return "";
  const isExempted = report.exemptions.some(
    (each) => each.count > 0 && namesConstraint(each.constraint ?? "*", constraint)
  );
  return isExempted ? "Clean but for exemptions, which the cluster does not know" : "Clean: ready for deny";
}
function pageData(report, context) {
  const keyOf = (constraint, environment) => `${environment}/${constraintId(constraint)}`;
  const constraints = judgesOf(report);
  const indexes = new Map(constraints.map((each, index) => [keyOf(each, each.environment), index]));
  const found = groupBy(report.findings, (each) => keyOf(each.constraint, each.environment));
  return {
    templates: report.templates.map((each) => ({
      kind: each.kind,
      description: visible(each.description ?? ""),
      compliance: isCompliance(each.annotations),
      source: linkFor(each, context)
    })),
    constraints: constraints.map((each) => {
      const { name, kind, action, matched, environment } = each;
      const violations = found.get(keyOf(each, environment))?.length ?? 0;
      const compliance = isCompliance(templateOf(report, each)?.annotations);
      return {
        name: environment ? `${name} (${environment})` : name,
        kind,
        action,
        matched,
        violations,
        note: noteOn(report, each, violations),
        compliance,
        source: linkFor(each, context)
      };
    }),
    findings: report.findings.map((each) => ({
      constraint: indexes.get(keyOf(each.constraint, each.environment)) ?? 0,
      action: each.action,
      namespace: visible(each.resource.namespace ?? "(cluster)"),
      subject: visible(subjectOf(each)),
      message: visible(each.message),
      code: visible(each.frame?.lines[each.line - each.frame.line]?.trim() ?? ""),
      source: linkFor(each, context)
    }))
  };
}

// src/report/html/style.ts
var STYLE = `
:root { color-scheme: light dark; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0; --text: #1f2328; --faint: #59636e;
  --link: #0550ae; --deny: #b3212c; --warn: #7d5400; --dryrun: #0550ae; --good: #116329; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0d1117; --panel: #151b23; --line: #3d444d; --text: #f0f6fc; --faint: #a2aab4;
    --link: #79b8ff; --deny: #ff8e86; --warn: #e3b341; --dryrun: #79b8ff; --good: #56d364; }
}
* { box-sizing: border-box; }
body { max-width: 78rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--text); font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; }
a, .count { color: var(--link); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
header p, #status, .note { color: var(--faint); }
nav, .filters, .totals { display: flex; flex-wrap: wrap; gap: .6rem 1.2rem; margin: 1rem 0; }
nav label { margin-left: auto; }
.totals div { flex: 1 1 8rem; padding: .7rem 1rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
.totals dd { margin: 0; font-size: 1.6rem; font-weight: 600; }
.filters label { display: grid; gap: .2rem; color: var(--faint); font-size: .85rem; }
.filters label:first-child { flex: 1 1 14rem; }
.filters input, select, #more { max-width: 100%; padding: .4rem .6rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); color: var(--text); font: inherit; font-size: 15px; }
#more { margin-top: .8rem; }
.scroll { overflow-x: auto; border: 1px solid var(--line); border-radius: 6px; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .45rem .7rem; text-align: left; vertical-align: top; }
thead th { background: var(--panel); font-size: .85rem; }
tbody tr { border-top: 1px solid var(--line); }
tbody th, .name { font-weight: 500; white-space: nowrap; }
code { display: block; max-width: 22rem; overflow: hidden; color: var(--faint); font-size: .85rem; text-overflow: ellipsis; white-space: nowrap; }
.message { min-width: 16rem; overflow-wrap: anywhere; white-space: pre-wrap; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.count { padding: 0; border: 0; background: none; font: inherit; text-decoration: underline; cursor: pointer; }
.heat { background: color-mix(in srgb, var(--link) var(--heat), transparent); }
.heat .count { color: var(--text); }
.bars { width: 30%; min-width: 12rem; white-space: nowrap; }
.bar { display: inline-block; min-width: 2px; height: .8rem; margin-right: .5rem; border-radius: 2px; background: currentColor; }
.badge { padding: 0 .5rem; border: 1px solid; border-radius: 1rem; font-size: .85rem; font-weight: 600; }
.deny, .error, .failed { color: var(--deny); }
.warn, .warning { color: var(--warn); }
.dryrun { color: var(--dryrun); }
.ready, .passed { color: var(--good); font-weight: 600; }
`;

// src/report/html/page.ts
var SCRIPT = `(${client.toString()})(JSON.parse(document.getElementById("data").textContent));`;
var hashOf = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
function table(id, headings, rows = []) {
  const head = headings.map(
    (text) => `<th scope="col"${text.endsWith("#") ? ' class="number"' : ""}>${text.replace("#", "")}</th>`
  );
  const body = rows.map((cells) => `<tr><td>${cells.join("</td><td>")}</td></tr>`);
  return `<div class="scroll" tabindex="0" role="group" aria-label="Table of ${id}"><table><thead id="${id}-head"><tr>${head.join("")}</tr></thead><tbody id="${id}">${body.join("")}</tbody></table></div>`;
}
var section = (id, title, content) => `<section id="${id}-section"><h2>${title}</h2>
${content}</section>`;
var select = (id, label, options = "") => `<label>${label}<select id="${id}"><option value="">All</option>${options}</select></label>`;
function renderHtml(report, context) {
  const { summary, problems, exemptions, result } = report;
  const anchor = ({ file, line }) => {
    const link = file === void 0 ? void 0 : linkFor({ file, line }, context);
    return link ? `<a href="${forXml(link.href)}">${forXml(link.text)}</a>` : "";
  };
  const totals = [
    ...ACTIONS.map((action) => [action, summary[action], action]),
    ["objects", summary.resources],
    ["constraints", summary.constraints]
  ];
  const problemRows = problems.map((each) => [
    `<span class="badge ${each.level}">${each.level}</span>`,
    anchor(each),
    forXml(each.message)
  ]);
  const exemptionRows = exemptions.map(
    (each) => [exemptionScope(each), String(each.count), each.reason, each.expires ?? ""].map(forXml)
  );
  const filters = [
    '<label>Search<input id="search" type="search" placeholder="Resource, message or file"></label>',
    select("action", "Action", ACTIONS.map((action) => `<option>${action}</option>`).join("")),
    select("constraint", "Constraint"),
    select("namespace", "Namespace")
  ];
  const body = `<header><h1>Compliance report</h1>
<p><strong class="${result}">${headlineOf(report)}.</strong> ${coverageOf(report)}</p>
<dl class="totals">${totals.map(([name, count, colour = ""]) => `<div><dt>${name}</dt><dd class="${colour}">${count?.toLocaleString("en-US")}</dd></div>`).join("")}</dl>
<nav><a href="#constraints-section">Constraints</a><a href="#templates-section">Templates</a><a href="#findings-section">Findings</a>
<label><input id="compliance" type="checkbox" role="switch"${context.complianceOnly ? " checked" : ""}> Only compliance templates</label></nav></header>
<main><noscript>The tables need JavaScript. The markdown format shows the same findings without it.</noscript>
${problems.length > 0 ? section("problems", "Problems", table("problems", ["Level", "Where", "Cause and remedy"], problemRows)) : ""}
${section("chart", "Violations by constraint and namespace", table("chart", []))}
${section("constraints", "Constraints", table("constraints", ["Constraint", "Template", "Action", "Objects matched#", "Violations#", "Note"]))}
${section("templates", "Templates", table("templates", ["Template", "Description", "Source"]))}
${exemptions.length > 0 ? section("exemptions", "Exemptions", table("exemptions", ["Exempts", "Findings", "Reason", "Until"], exemptionRows)) : ""}
${section("findings", "Findings", `<div class="filters">${filters.join("")}</div><p id="status" role="status"></p>${table("findings", ["Action", "Constraint", "Resource", "Message", "Where"])}<button id="more">Show more</button>`)}
</main>`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}">
<title>gatelint compliance report</title><style>${STYLE}</style></head>
<body>${withoutCommands(body)}
<script id="data" type="application/json">${JSON.stringify(pageData(report, context)).replaceAll("<", "\\u003c").replaceAll("#[", "\\u0023[")}</script>
<script>${SCRIPT}</script></body></html>
`;
}
export {
  renderHtml
};
