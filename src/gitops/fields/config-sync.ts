import { paths, type Table } from "./table.ts";

export const REPO_SYNC: Table = {
  followed: paths(`
    sourceType sourceFormat git.{repo branch dir} oci.{image dir}
    helm.{repo chart version releaseName values includeCRDs} helm.valuesFileRefs.{name dataKey}`),
  irrelevant: paths(`
    {git oci helm}.{auth period gcpServiceAccountEmail caCertSecretRef secretRef} git.{revision proxy noSSLVerify}
    override.{apiServerTimeout reconcileTimeout enableShellInRendering gitSyncDepth statusMode logLevels resources}
    monitoring`),
  notFollowed: {},
};

export const ROOT_SYNC: Table = {
  followed: [...REPO_SYNC.followed, ...paths("helm.{namespace deployNamespace} override.namespaceStrategy")],
  irrelevant: [...REPO_SYNC.irrelevant, "override.roleRefs"],
  notFollowed: {},
};
