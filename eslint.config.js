import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

// Imports run one way: a folder of src/ may import only from those before it, and never from an entry.
const FOLDERS = [
  "model",
  "files",
  "wasm",
  "yaml",
  "kubernetes",
  "config",
  "sources",
  "lookup",
  "gitops",
  "fetch",
  "policies",
  "engines",
  "admission",
  "change",
  "locate",
  "report",
  "run",
  "explain",
  "verify",
  "authoring",
];
const ENTRIES = ["action", "cli", "index"];
const forbid = (folder, ...names) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${names.join("|")})(/|\\.ts$)`,
            message: "Imports run one way; see docs/architecture.md.",
          },
          ...(folder === "github" ? [] : [{ group: ["@actions/*"], message: "Only src/github knows GitHub." }]),
          ...(folder === "model"
            ? [{ group: ["node:fs", "node:child_process"], message: "The model does no I/O." }]
            : []),
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ["dist", ".tools"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      "no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "no-nested-ternary": "error",
      "no-sequences": ["error", { allowInParentheses: false }],
    },
  },
  { files: ["__tests__/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["src/**/*.{ts,cts}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "no-unused-vars": "off", "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] },
  },
  ...FOLDERS.map((folder, index) => forbid(folder, ...FOLDERS.slice(index + 1), "github", "commands", ...ENTRIES)),
  forbid("github", "commands", ...ENTRIES),
  forbid("commands", "github", ...ENTRIES),
);
