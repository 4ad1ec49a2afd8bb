// Holds gatelint to what Argo CD's and Flux's own code answered. scripts/record-gitops.js records the answers.
// Needs the real helm and kustomize: npm run test:renderers.
import path from "node:path";
import { projectFile } from "../support/process.js";
import { expectAgreement } from "../support/references/compare.js";

process.env.PATH = [projectFile(".tools"), process.env.PATH].join(path.delimiter);

test.concurrent("charts give the manifests that Argo CD renders", () => expectAgreement("charts"));

test.concurrent("kustomizations give the manifests that Argo CD builds", () => expectAgreement("kustomizations"));

test.concurrent("HelmReleases get the values that Flux merges", () => expectAgreement("HelmReleases"));
