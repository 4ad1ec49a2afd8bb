// Holds gatelint to what Argo CD's own code answered. scripts/record-gitops.js records the answers.
import { expectAgreement } from "../support/references/compare.js";

test.concurrent("ApplicationSets give the Applications that Argo CD makes", () =>
  expectAgreement("ApplicationSets", {
    "Argo CD 3.2 refuses values in a matrix's second generator that later releases leave for that generator": [
      "set-190",
    ],
  }),
);

test.concurrent("plain folders give the manifests that Argo CD reads", () => expectAgreement("directories"));
