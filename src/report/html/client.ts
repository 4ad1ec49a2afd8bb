import type { Link, PageData } from "./data.ts";

/** Runs in the browser. Its text is put in the page, so it may use nothing from outside itself. */
export function client({ templates, constraints, findings }: PageData): void {
  const PAGE_SIZE = 100;
  const MOST_NAMESPACES = 8;
  const control = (id: string) => document.getElementById(id) as HTMLInputElement;
  const [search, action, constraint, namespace, compliance, more] = [
    control("search"),
    control("action"),
    control("constraint"),
    control("namespace"),
    control("compliance"),
    control("more"),
  ];
  let shown = PAGE_SIZE;

  function element(tag: string, properties: object, ...children: (Node | string)[]): HTMLElement {
    const created = Object.assign(document.createElement(tag), properties);
    created.append(...children);
    return created;
  }
  const cell = (content: Node | string, className = "") => element("td", { className }, content);
  const row = (...cells: Node[]) => element("tr", {}, ...cells);
  const link = ({ text, href }: Link) => element("a", { href }, text);
  const badge = (name: string) => element("span", { className: `badge ${name}` }, name);
  const number = (count: number) => count.toLocaleString("en-US");
  const fill = (id: string, rows: Node[]) => control(id).replaceChildren(...rows);
  const isInView = (item?: { compliance: boolean }) => !compliance.checked || item?.compliance === true;
  const inView = () => findings.filter((finding) => isInView(constraints[finding.constraint]));

  function tally(names: string[]): [string, number][] {
    const counts = new Map<string, number>();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]);
  }

  function jump(count: number, index: number, where = ""): Node | string {
    const onclick = () => {
      [search.value, action.value, constraint.value, namespace.value] = ["", "", String(index), where];
      showFindings();
      search.focus();
    };
    const ariaLabel = `Show the ${number(count)} findings of ${constraints[index]?.name}${where && ` in ${where}`}`;
    return count === 0 ? "0" : element("button", { className: "count", onclick, ariaLabel }, number(count));
  }

  function showChart(): void {
    const all = inView();
    const columns = tally(all.map((finding) => finding.namespace)).map(([name]) => name);
    const named = columns.slice(0, MOST_NAMESPACES);
    const cells = new Map(tally(all.map((finding) => `${finding.constraint} ${finding.namespace}`)));
    const totals = tally(all.map((finding) => String(finding.constraint)));
    const hottest = [...cells.values()][0] ?? 1;
    const headings = ["Constraint", "All namespaces", ...named, ...(columns.length > named.length ? ["others"] : [])];
    fill("chart-head", [
      row(
        ...headings.map((text, index) => element("th", { scope: "col", className: index > 1 ? "number" : "" }, text)),
      ),
    ]);
    const rows = totals.map(([key, total]) => {
      const [index, counts] = [Number(key), named.map((name) => cells.get(`${key} ${name}`) ?? 0)];
      const bar = element("span", { className: `bar ${constraints[index]?.action}` });
      bar.style.width = `${(75 * total) / (totals[0]?.[1] ?? 1)}%`;
      const heat = counts.map((count, column) => {
        const created = cell(jump(count, index, named[column]), "number heat");
        created.style.setProperty("--heat", `${count && 6 + (30 * count) / hottest}%`);
        return created;
      });
      const rest =
        columns.length > named.length
          ? [cell(number(counts.reduce((left, count) => left - count, total)), "number")]
          : [];
      return row(
        element("th", { scope: "row" }, constraints[index]?.name ?? ""),
        element("td", { className: "bars" }, bar, jump(total, index)),
        ...heat,
        ...rest,
      );
    });
    fill("chart", rows);
    control("chart-section").hidden = rows.length === 0;
  }

  function showFindings(limit = PAGE_SIZE): void {
    shown = limit;
    const words = search.value.toLowerCase().split(/\s+/);
    const matching = inView().filter((each) => {
      const text =
        `${constraints[each.constraint]?.name} ${each.object} ${each.message} ${each.source.text}`.toLowerCase();
      const fits = (filter: HTMLInputElement, value: string) => filter.value === "" || filter.value === value;
      return (
        fits(action, each.action) &&
        fits(constraint, String(each.constraint)) &&
        fits(namespace, each.namespace) &&
        words.every((word) => text.includes(word))
      );
    });
    const rows = matching
      .slice(0, shown)
      .map((each) =>
        row(
          cell(badge(each.action)),
          cell(constraints[each.constraint]?.name ?? "", "name"),
          cell(each.object),
          cell(each.message, "message"),
          element("td", {}, link(each.source), element("code", {}, each.code)),
        ),
      );
    fill("findings", rows);
    control("status").textContent = `Showing ${number(rows.length)} of ${number(matching.length)} findings`;
    more.hidden = matching.length <= shown;
  }

  function showAll(): void {
    fill(
      "constraints",
      constraints.flatMap((each, index) =>
        isInView(each)
          ? row(
              element("th", { scope: "row" }, element("a", { href: each.source.href }, each.name)),
              cell(each.kind),
              cell(badge(each.action)),
              cell(number(each.matched), "number"),
              cell(jump(each.violations, index), "number"),
              cell(each.note, each.note.startsWith("Clean:") ? "ready" : "note"),
            )
          : [],
      ),
    );
    fill(
      "templates",
      templates
        .filter(isInView)
        .map((each) =>
          row(element("th", { scope: "row" }, each.kind), cell(each.description, "message"), cell(link(each.source))),
        ),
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
