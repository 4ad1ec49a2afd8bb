import type { Format } from "../config/types.ts";
import type { Report } from "../model/report.ts";
import type { RenderContext } from "./phrases.ts";
import { withoutMadeUpNames } from "./readable.ts";

type Renderer = (report: Report, context: RenderContext) => string | Iterable<string>;

const RENDERERS: Record<Format, () => Promise<Renderer>> = {
  text: async () => (await import("./formats/text.ts")).renderText,
  json: async () => (await import("./formats/json.ts")).renderJson,
  sarif: async () => (await import("./formats/sarif.ts")).renderSarif,
  junit: async () => (await import("./formats/junit.ts")).renderJunit,
  github: async () => (await import("./formats/github.ts")).renderGithub,
  markdown: async () => (await import("./formats/markdown.ts")).renderMarkdown,
  html: async () => (await import("./html/page.ts")).renderHtml,
  prometheus: async () => (await import("./formats/prometheus.ts")).renderPrometheus,
  gitlab: async () => (await import("./formats/gitlab.ts")).renderGitlab,
};

const FOR_PEOPLE: Format[] = ["text", "github", "markdown", "html", "gitlab"];

/** The report's text, in pieces that are to be written one after the other. */
export async function render(report: Report, format: Format, context: RenderContext = {}): Promise<Iterable<string>> {
  const rendered = (await RENDERERS[format]())(
    FOR_PEOPLE.includes(format) ? withoutMadeUpNames(report) : report,
    context,
  );
  return typeof rendered === "string" ? [rendered] : rendered;
}
