// Writes what is derived from the options schema. With --check it only proves that those files are current.
import fs from "node:fs";
import { stringify } from "yaml";
import { importSource } from "./import-source.js";

const { kebabCase, optionsOn } = await importSource("src/config/options.ts");
const { OUTPUTS } = await importSource("src/github/results.ts");

const isShown = (value) => ["string", "number", "boolean"].includes(typeof value) && value !== "";

function actionFile() {
  // A default here would always win over .gatelint.yaml, so defaults are only described.
  const inputs = optionsOn("input").map(([key, spec]) => {
    const notes = [
      spec.schema.enum && `One of: ${spec.schema.enum.join(", ")}.`,
      spec.schema.type === "array" && "One a line.",
      isShown(spec.default) && `Default: ${spec.default}.`,
    ];
    const description = [spec.description, ...notes].filter(Boolean).join(" ");
    return [
      kebabCase(key),
      { description, required: false, default: key === "githubToken" ? "${{ github.token }}" : undefined },
    ];
  });
  const action = {
    name: "gatelint",
    description:
      "Gatekeeper's verdict on the Kubernetes manifests of a pull request, as review comments on the exact line.",
    branding: { icon: "shield", color: "blue" },
    inputs: Object.fromEntries(inputs),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, { description }]) => [name, { description }])),
    runs: { using: "node24", main: "dist/index.js" },
  };
  return `# Written by npm run generate, from src/config/options.ts.\n${stringify(action, { lineWidth: 0 })}`;
}

fs.writeFileSync("action.yml", actionFile());
