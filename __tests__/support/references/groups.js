// For each group of samples: what the real code is asked, and how its answer and gatelint's come to one form.
import { createHash } from "node:crypto";
import { projectFile } from "../process.js";
import { applicationSets, CLUSTERS } from "./application-sets.js";
import { charts, directories, kustomizations } from "./applications.js";
import { helmReleases } from "./helm-releases.js";
import { yamlOf } from "./sample.js";

export const RECORDING = projectFile("__tests__/stored/gitops-answers.json");

export const REFUSED = "refused";

const TRACKING = "argocd.argoproj.io/tracking-id";

const byName = (objects) => objects.toSorted((a, b) => (a.metadata.name < b.metadata.name ? -1 : 1));

const applications = (samples) => ({
  samples,
  program: "argo",
  question: ({ applier }, root) => ({ root, application: applier }),
  // The application controller fills in the destination's namespace afterwards.
  theirs: ({ objects }, { name }) =>
    byName(objects.map((object) => ({ ...object, metadata: { namespace: name, ...object.metadata } }))),
  ours: byName,
});

export const GROUPS = {
  ApplicationSets: {
    samples: applicationSets,
    shared: { "clusters.yaml": yamlOf(...CLUSTERS) },
    program: "argo",
    question: ({ applier }, root) => ({ root, applicationSet: applier, secrets: CLUSTERS }),
    theirs: ({ objects }) =>
      Object.fromEntries(
        objects
          .map(({ metadata, spec }) => [
            `${metadata.name} in ${spec.destination.namespace}`,
            spec.syncPolicy.managedNamespaceMetadata.annotations,
          ])
          .sort(),
      ),
    ours: (objects) =>
      Object.fromEntries(
        objects
          .filter(({ kind }) => kind === "ConfigMap")
          .map(({ metadata: { annotations, namespace } }) => [
            `${annotations[TRACKING].split(":")[0]} in ${namespace}`,
            objects.find(({ metadata }) => metadata.name === namespace)?.metadata.annotations,
          ]),
      ),
  },
  directories: applications(directories),
  charts: applications(charts),
  kustomizations: applications(kustomizations),
  HelmReleases: {
    samples: helmReleases,
    program: "flux-values",
    question: ({ applier, objects }) => ({ release: applier, objects }),
    theirs: ({ values }) => [values],
    ours: (objects) => objects.map(({ data }) => JSON.parse(data.values)),
  },
};

export const filesOf = ({ shared, samples }) => Object.assign({ ...shared }, ...samples.map(({ files }) => files));

/** Tells a recording of other samples. */
export const digestOf = (group) =>
  createHash("sha256")
    .update(JSON.stringify(filesOf(group)))
    .digest("hex");
