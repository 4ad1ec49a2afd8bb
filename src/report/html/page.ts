import { createHash } from "node:crypto";
import { ACTIONS, type Report } from "../../model/report.ts";
import { forXml, withoutCommands } from "../escape.ts";
import { coverageOf, describeExemption, headlineOf, type RenderContext } from "../phrases.ts";
import { client } from "./client.ts";
import { linkFor, pageData } from "./data.ts";
import { STYLE } from "./style.ts";

const SCRIPT = `(${client.toString()})(JSON.parse(document.getElementById("data").textContent));`;

const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** A heading that ends in # is of a column of numbers. */
function table(id: string, headings: string[], rows: string[][] = []): string {
  const head = headings.map(
    (text) => `<th scope="col"${text.endsWith("#") ? ' class="number"' : ""}>${text.replace("#", "")}</th>`,
  );
  const body = rows.map((cells) => `<tr><td>${cells.join("</td><td>")}</td></tr>`);
  return `<div class="scroll" tabindex="0" role="group" aria-label="Table of ${id}"><table><thead id="${id}-head"><tr>${head.join("")}</tr></thead><tbody id="${id}">${body.join("")}</tbody></table></div>`;
}

const section = (id: string, title: string, content: string) =>
  `<section id="${id}-section"><h2>${title}</h2>\n${content}</section>`;
const select = (id: string, label: string, options = "") =>
  `<label>${label}<select id="${id}"><option value="">All</option>${options}</select></label>`;

/** One page that needs no network: its policy allows only its own script and style. */
export function renderHtml(report: Report, context: RenderContext): string {
  const { summary, problems, exemptions, result } = report;
  const anchor = ({ file, line }: { file?: string; line?: number }) => {
    const link = file === undefined ? undefined : linkFor({ file, line }, context);
    return link ? `<a href="${forXml(link.href)}">${forXml(link.text)}</a>` : "";
  };
  const totals = [
    ...ACTIONS.map((action) => [action, summary[action], action]),
    ["objects", summary.resources],
    ["constraints", summary.constraints],
  ];
  const problemRows = problems.map((each) => [
    `<span class="badge ${each.level}">${each.level}</span>`,
    anchor(each),
    forXml(each.message),
  ]);
  const exemptionRows = exemptions.map((each) =>
    [describeExemption(each), String(each.count), each.reason, each.expires ?? ""].map(forXml),
  );
  const filters = [
    '<label>Search<input id="search" type="search" placeholder="Resource, message or file"></label>',
    select("action", "Action", ACTIONS.map((action) => `<option>${action}</option>`).join("")),
    select("constraint", "Constraint"),
    select("namespace", "Namespace"),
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
