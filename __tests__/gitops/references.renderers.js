// Holds gatelint to what Argo CD's and Flux's own code answered. scripts/record-gitops.js records the answers.
// Needs the real helm and kustomize: npm run test:renderers.
import path from "node:path";
import { projectFile } from "../support/process.js";
import { expectAgreement } from "../support/references/compare.js";

process.env.PATH = [projectFile(".tools"), process.env.PATH].join(path.delimiter);

test.concurrent("charts give the manifests that Argo CD renders", () => expectAgreement("charts"));

test.concurrent("kustomizations give the manifests that Argo CD builds", () =>
  expectAgreement("kustomizations", {
    "The last of two images with one name replaces the first whole": [11, 19, 22, 29, 30, 39, 53].map(
      (seed) => `kustomization-${seed}`,
    ),
  }),
);

test.concurrent("HelmReleases get the values that Flux merges", () =>
  expectAgreement("HelmReleases", {
    "A comma in a targetPath's value starts another assignment": ["release-5"],
    "Flux refuses a targetPath that leads through a text": ["release-25"],
    "Flux refuses values that are a list": ["release-26", "release-69", "release-75", "release-98"],
  }),
);
