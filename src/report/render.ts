import type { Format } from "../config/options.ts";
import type { Report } from "../model/report.ts";
import type { RenderContext } from "./phrases.ts";

type Renderer = (report: Report, context: RenderContext) => string;

const RENDERERS: Record<Format, () => Promise<Renderer>> = {
  text: async () => (await import("./formats/text.ts")).renderText,
  json: async () => (await import("./formats/json.ts")).renderJson,
  sarif: async () => (await import("./formats/sarif.ts")).renderSarif,
  junit: async () => (await import("./formats/junit.ts")).renderJunit,
  github: async () => (await import("./formats/github.ts")).renderGithub,
  markdown: async () => (await import("./formats/markdown.ts")).renderMarkdown,
  html: async () => (await import("./html/page.ts")).renderHtml,
  prometheus: async () => (await import("./formats/prometheus.ts")).renderPrometheus,
};

export async function render(report: Report, format: Format, context: RenderContext = {}): Promise<string> {
  return (await RENDERERS[format]())(report, context);
}
