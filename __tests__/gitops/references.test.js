// Holds gatelint to what Argo CD's own code answered. scripts/record-gitops.js records the answers.
import { expectAgreement } from "../support/references/compare.js";

test.concurrent("ApplicationSets give the Applications that Argo CD makes", () =>
  expectAgreement("ApplicationSets", {
    "Argo CD fills in the values of a matrix's second generator with the first one's parameters": ["set-190"],
  }),
);

test.concurrent("plain folders give the manifests that Argo CD reads", () =>
  expectAgreement("directories", { "Argo CD reads no file whose extension is in capitals": ["directory-21"] }),
);
