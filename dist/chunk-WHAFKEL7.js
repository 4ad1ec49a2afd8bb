import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/report/formats/json.ts
var unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
var toJson = (value) => `${JSON.stringify(value, void 0, 2).replace(/[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#\[)/g, unicodeEscape)}
`;
var renderJson = (report) => toJson(report);

export {
  toJson,
  renderJson
};
