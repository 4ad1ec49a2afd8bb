import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  annotationsFor
} from "./chunk-CWUZX5EX.js";
import {
  coverageOf,
  headlineOf
} from "./chunk-TB67U5C5.js";
import "./chunk-7S47NXMT.js";
import "./chunk-BSM3TC5S.js";
import "./chunk-C4TAATFY.js";
import "./chunk-M3ASEG5F.js";

// src/report/formats/github.ts
var data = (text) => text.replace(/[%\r\n]/g, encodeURIComponent);
var property = (value) => data(String(value)).replace(/[:,]/g, encodeURIComponent);
function renderGithub(report, { prefix }) {
  const commands = annotationsFor(report.findings, report.problems, prefix).map(
    ({ level, title, file, startLine, startColumn, message }) => {
      const properties = Object.entries({ title, file, line: startLine, col: startColumn });
      return `::${level} ${properties.flatMap(([key, value]) => value === void 0 ? [] : `${key}=${property(value)}`).join(",")}::${data(message)}`;
    }
  );
  return `${[...commands, `${headlineOf(report)}. ${coverageOf(report)}`].join("\n")}
`;
}
export {
  renderGithub
};
