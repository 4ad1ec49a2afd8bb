import { gaps, paths, type Table } from "./table.ts";

const SOURCES = "{source sources sourceHydrator.drySource}";

export const APPLICATION: Table = {
  followed: paths(`
    destination.{name server namespace} {source sources}.{chart ref} ${SOURCES}.{repoURL path targetRevision plugin}
    ${SOURCES}.directory.{recurse include exclude jsonnet disableExtensionFilter}
    ${SOURCES}.helm.{
      releaseName namespace valueFiles ignoreMissingValueFiles values valuesObject kubeVersion apiVersions
      skipCrds skipSchemaValidation skipTests
    }
    ${SOURCES}.helm.parameters.{name value forceString} ${SOURCES}.helm.fileParameters.{name path}
    ${SOURCES}.kustomize.{
      namePrefix nameSuffix namespace images components ignoreMissingComponents kubeVersion apiVersions
      commonLabels forceCommonLabels labelWithoutSelector labelIncludeTemplates
      commonAnnotations forceCommonAnnotations commonAnnotationsEnvsubst
    }
    ${SOURCES}.kustomize.replicas.{name count} ${SOURCES}.kustomize.patches.{patch path target options}
    syncPolicy.{syncOptions automated.prune} syncPolicy.managedNamespaceMetadata.{labels annotations}`),
  // What `ignoreDifferences` names is still applied as written when an object is created.
  irrelevant: paths(`
    project info revisionHistoryLimit ignoreDifferences {source sources}.{name tagPrefix}
    ${SOURCES}.helm.{passCredentials version} sourceHydrator.{syncSource hydrateTo}
    syncPolicy.retry syncPolicy.automated.{enabled selfHeal allowEmpty}`),
  notFollowed: gaps(`${SOURCES}.kustomize.version`, {
    effect: "it was built with the kustomize that gatelint found",
    remedy: "Make sure that both versions build the same, or remove this field.",
  }),
};

export const APPLICATION_SET: Table = {
  // The Applications that a template makes are held to their own table.
  followed: paths(`
    goTemplate goTemplateOptions templatePatch template.spec
    template.metadata.{name namespace labels annotations finalizers}
    generators.{selector scmProvider pullRequest clusterDecisionResource plugin}
    generators.{list git clusters matrix merge}.template generators.list.{elements elementsYaml}
    generators.git.{repoURL pathParamPrefix values} generators.git.{directories files}.{path exclude}
    generators.clusters.{selector values flatList} generators.{matrix merge}.generators generators.merge.mergeKeys`),
  irrelevant: paths(`
    strategy syncPolicy preservedFields ignoreApplicationDifferences applyNestedSelectors
    generators.git.{revision requeueAfterSeconds}`),
  notFollowed: {},
};
