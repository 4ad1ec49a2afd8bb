import { asObject, asObjects, asText, type Json } from "../../model/json.ts";
import { type Gap, gaps, paths, PIPE, type Table } from "./table.ts";

const REFERENCE = "{apiVersion kind name namespace}";
const APPLYING = "serviceAccountName commonMetadata.{labels annotations}";
const KUBE_CONFIG = "kubeConfig.{secretRef configMapRef}";
const IMAGES = "images.{name newName newTag digest}";
const PATCHES = "patches.{patch target}";
const CHART = "chart version valuesFiles ignoreMissingValuesFiles reconcileStrategy";
const WAITING = "timeout disableWait disableWaitForJobs";
const POLLING = "interval timeout suspend provider secretRef";

const OLD_PATCHES: Gap = { effect: "its objects were checked without these patches", remedy: "Move them to patches." };
const VALUES_FILE: Gap = { effect: "the chart was checked without this file", remedy: "List it in valuesFiles." };

export const KUSTOMIZATION: Table = {
  followed: paths(`
    path sourceRef.${REFERENCE} targetNamespace namePrefix nameSuffix ${PATCHES} ${IMAGES} components
    ignoreMissingComponents buildMetadata decryption prune force ${APPLYING} ${KUBE_CONFIG}
    postBuild.{substitute substituteStrategy} postBuild.substituteFrom.{kind name optional}`),
  // What `ignore` names is still applied as written when an object is created.
  irrelevant: paths(`
    interval retryInterval timeout suspend wait dependsOn healthChecks healthCheckExprs deletionPolicy validation ignore`),
  notFollowed: gaps("patchesStrategicMerge patchesJson6902", OLD_PATCHES),
};

export const HELM_RELEASE: Table = {
  followed: paths(`
    chart.spec.{${CHART}} chart.spec.sourceRef.${REFERENCE} chartRef.${REFERENCE} releaseName targetNamespace
    values valuesFrom.{kind name valuesKey targetPath literal optional} ${APPLYING} ${KUBE_CONFIG}
    postRenderers.kustomize.${PATCHES} postRenderers.kustomize.${IMAGES}
    install.{skipCRDs createNamespace} {install upgrade}.{crds disableHooks disableSchemaValidation} test.{enable filters}`),
  irrelevant: paths(`
    interval timeout suspend dependsOn maxHistory persistentClient storageNamespace driftDetection healthCheckExprs
    waitStrategy rollback uninstall chart.metadata chart.spec.{interval verify} test.{timeout ignoreFailures}
    {install upgrade}.{${WAITING} remediation strategy serverSideApply disableOpenAPIValidation disableTakeOwnership}
    install.replace upgrade.{force cleanupOnFail chartNameChangeStrategy}`),
  notFollowed: {
    ...gaps("postRenderers.kustomize.{patchesStrategicMerge patchesJson6902}", OLD_PATCHES),
    "chart.spec.valuesFile": VALUES_FILE,
    "upgrade.preserveValues": {
      effect: "the chart was checked without the values that earlier releases left in the cluster",
      remedy: "Write them in values, and remove this field.",
    },
    postRenderStrategy: {
      effect: "the chart's hooks were checked as if they were post-rendered too",
      remedy: "Use combined, or give the hooks what they need through values.",
      matters: (value, spec) => value === "nohooks" && Boolean(spec.postRenderers ?? spec.commonMetadata),
    },
  },
};

/** Most of an instance's patches tune Flux's own controllers, or tell its Kustomization how to decrypt. */
const changesSync = ({ patch, target }: Record<string, Json | undefined>) =>
  (asObject(target).kind === "Kustomization" || /^kind: *Kustomization/m.test(asText(patch) ?? "")) &&
  /(\/spec\/|^ +)(postBuild|targetNamespace|name(Pre|Suf)fix|patches|images|components|commonMetadata)\b|\/spec\/path\b/m.test(
    asText(patch) ?? "",
  );

export const FLUX_INSTANCE: Table = {
  followed: paths("sync.{kind url path}"),
  // Most of these shape Flux's own installation, which is in no file of the repository.
  irrelevant: paths(`
    sync.{interval ref provider pullSecret} distribution components cluster sharding storage commonMetadata
    migrateResources wait`),
  notFollowed: {
    "sync.name": {
      effect: "its objects were checked with the labels of a Kustomization named flux-system",
      remedy: "Make sure that no policy reads the label kustomize.toolkit.fluxcd.io/name.",
      matters: (value) => value !== "flux-system",
    },
    "kustomize.patches": {
      effect: "what it syncs was checked without its patch of the Kustomization",
      remedy: "Make that change in a Kustomization that the repository has.",
      matters: (value) => asObjects(value).some(changesSync),
    },
  },
};

export const RESOURCE_SET: Table = {
  followed: paths(`
    inputs inputsFrom inputStrategy.{name includeEmptyProviders} resources resourcesTemplate ${APPLYING}
    steps.{resources resourcesTemplate}`),
  irrelevant: paths("dependsOn wait steps.{name timeout}"),
  notFollowed: {},
};

export const GIT_REPOSITORY: Table = {
  followed: paths("url ignore ref.{branch tag}"),
  irrelevant: paths(`
    ${POLLING} ref.{commit name semver} serviceAccountName proxySecretRef verify accessFrom gitImplementation`),
  notFollowed: {
    ...gaps("include recurseSubmodules", {
      effect: "the files that it adds from other repositories were not checked",
      remedy: "Run gatelint in those too.",
    }),
    sparseCheckout: {
      effect: "files outside these folders were checked as if the controller had them",
      remedy: "Make sure that the folders have all that is applied from this source.",
    },
  },
};

export const OCI_REPOSITORY: Table = {
  followed: paths("url insecure ignore ref.{digest semver semverFilter tag}"),
  irrelevant: paths(`${POLLING} serviceAccountName certSecretRef proxySecretRef verify layerSelector.operation`),
  notFollowed: {
    "layerSelector.mediaType": {
      effect: "the artifact was taken for a chart, or for files of this repository",
      remedy: PIPE,
      matters: (value) => !/helm\.chart\.content|flux\.content|tar[.+]gzip$/.test(asText(value) ?? ""),
    },
  },
};

export const HELM_REPOSITORY: Table = {
  followed: paths("url insecure"),
  // The address shows the type.
  irrelevant: paths(`${POLLING} type certSecretRef passCredentials accessFrom`),
  notFollowed: {},
};

export const HELM_CHART: Table = {
  followed: paths(`${CHART} sourceRef.{apiVersion kind name}`),
  irrelevant: paths("interval suspend verify accessFrom"),
  notFollowed: { valuesFile: VALUES_FILE },
};
