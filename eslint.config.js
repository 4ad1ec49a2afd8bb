import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

// Imports run one way: a folder of src/ may import only from those before it, and from no file of src/ itself but these.
const STAGES = [
  "model",
  "config",
  "sources",
  "policies",
  "engines",
  "admission",
  "change",
  "locate",
  "report",
  "verify",
  "authoring",
];
const ENTRY_FILES = ["action", "check", "cli", "index", "run", "threads"];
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
  ...STAGES.map((stage, index) =>
    forbid(stage, ...STAGES.slice(index + 1), "github", "commands", "workspace", ...ENTRY_FILES),
  ),
  forbid("github", "commands", ...ENTRY_FILES),
  forbid("threads", "github", "commands", "action", "cli", "index", "run"),
  forbid("commands", "github", "action", "cli"),
);
