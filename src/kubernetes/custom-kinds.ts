import { groupOf, type KubeObject } from "../model/resource.ts";

/** Widely used kinds that have no namespace, and whose CRDs seldom lie in the repository that uses them. */
const CLUSTER_SCOPED: Record<string, string> = {
  "cert-manager.io": "ClusterIssuer",
  "trust.cert-manager.io": "Bundle",
  "policy.cert-manager.io": "CertificateRequestPolicy",
  "external-secrets.io": "ClusterSecretStore ClusterExternalSecret ClusterPushSecret",
  "kyverno.io": "ClusterPolicy ClusterCleanupPolicy GlobalContextEntry",
  "policies.kyverno.io": "ValidatingPolicy MutatingPolicy GeneratingPolicy DeletingPolicy ImageValidatingPolicy",
  "argoproj.io": "ClusterWorkflowTemplate ClusterAnalysisTemplate",
  "gateway.networking.k8s.io": "GatewayClass",
  "policy.networking.k8s.io": "AdminNetworkPolicy BaselineAdminNetworkPolicy",
  "snapshot.storage.k8s.io": "VolumeSnapshotClass VolumeSnapshotContent",
  "kueue.x-k8s.io": "ClusterQueue ResourceFlavor WorkloadPriorityClass AdmissionCheck",
  "karpenter.sh": "NodePool NodeClaim Provisioner",
  "karpenter.k8s.aws": "EC2NodeClass AWSNodeTemplate",
  "karpenter.azure.com": "AKSNodeClass",
  "elbv2.k8s.aws": "IngressClassParams",
  "crd.k8s.amazonaws.com": "ENIConfig",
  "cloud.google.com": "ComputeClass",
  "cilium.io":
    "CiliumClusterwideNetworkPolicy CiliumClusterwideEnvoyConfig CiliumLoadBalancerIPPool CiliumL2AnnouncementPolicy CiliumEgressGatewayPolicy CiliumCIDRGroup CiliumBGPPeeringPolicy CiliumBGPClusterConfig CiliumBGPPeerConfig CiliumBGPAdvertisement",
  "projectcalico.org":
    "GlobalNetworkPolicy GlobalNetworkSet IPPool BGPPeer BGPConfiguration FelixConfiguration HostEndpoint",
  "operator.tigera.io": "Installation APIServer",
  "keda.sh": "ClusterTriggerAuthentication",
  "pkg.crossplane.io": "Provider Configuration Function DeploymentRuntimeConfig ControllerConfig",
  "apiextensions.crossplane.io": "CompositeResourceDefinition Composition EnvironmentConfig",
  "tekton.dev": "ClusterTask",
  "triggers.tekton.dev": "ClusterTriggerBinding ClusterInterceptor",
  "monitoring.googleapis.com": "ClusterPodMonitoring ClusterRules GlobalRules",
  "nfd.k8s-sigs.io": "NodeFeatureRule",
  "nvidia.com": "ClusterPolicy",
  "policy.sigstore.dev": "ClusterImagePolicy",
  "capsule.clastix.io": "Tenant",
  "configmanagement.gke.io": "ConfigManagement ClusterSelector NamespaceSelector",
  "security.openshift.io": "SecurityContextConstraints",
  "project.openshift.io": "Project ProjectRequest",
  "quota.openshift.io": "ClusterResourceQuota",
  "user.openshift.io": "User Group",
  "config.openshift.io": "APIServer ClusterVersion Image Ingress Network OAuth OperatorHub Proxy Scheduler",
  "console.openshift.io": "ConsoleLink ConsoleNotification ConsolePlugin",
  "machineconfiguration.openshift.io": "MachineConfig MachineConfigPool KubeletConfig ContainerRuntimeConfig",
  "cluster.open-cluster-management.io": "ManagedCluster ManagedClusterSet",
};

/** For a kind whose CRD is not at hand. Any other counts as namespaced. */
export function isKnownClusterScoped(object: KubeObject): boolean {
  const group = groupOf(object).replace(/^crd\.(?=projectcalico)/, "");
  return Object.hasOwn(CLUSTER_SCOPED, group) && (CLUSTER_SCOPED[group]?.split(" ").includes(object.kind) ?? false);
}
