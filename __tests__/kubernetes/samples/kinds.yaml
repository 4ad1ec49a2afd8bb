# The least valid object of every kind that a cluster stores and serves by default.
- { apiVersion: v1, kind: Pod, metadata: &name { name: a }, spec: &pod { containers: [{ name: web, image: "web:1" }] } }
- { apiVersion: v1, kind: PodTemplate, metadata: *name, template: &template { metadata: { labels: &labels { app: a } }, spec: *pod } }
- { apiVersion: v1, kind: ReplicationController, metadata: *name, spec: { template: *template } }
- { apiVersion: apps/v1, kind: Deployment, metadata: *name, spec: &workload { selector: { matchLabels: *labels }, template: *template } }
- { apiVersion: apps/v1, kind: ReplicaSet, metadata: *name, spec: *workload }
- { apiVersion: apps/v1, kind: StatefulSet, metadata: *name, spec: *workload }
- { apiVersion: apps/v1, kind: DaemonSet, metadata: *name, spec: *workload }
- { apiVersion: apps/v1, kind: ControllerRevision, metadata: *name, data: { a: 1 }, revision: 1 }
- { apiVersion: batch/v1, kind: Job, metadata: *name, spec: &job { template: { spec: { <<: *pod, restartPolicy: Never } } } }
- { apiVersion: batch/v1, kind: CronJob, metadata: *name, spec: { schedule: 0 3 * * *, jobTemplate: { spec: *job } } }
- { apiVersion: v1, kind: Service, metadata: *name, spec: { ports: [{ port: 80 }] } }
- { apiVersion: v1, kind: Endpoints, metadata: *name, subsets: [{ addresses: [{ ip: 192.0.2.1 }], ports: [{ port: 80 }] }] }
- { apiVersion: v1, kind: ConfigMap, metadata: *name }
- { apiVersion: v1, kind: Secret, metadata: *name }
- { apiVersion: v1, kind: ServiceAccount, metadata: *name }
- { apiVersion: v1, kind: Namespace, metadata: *name }
- { apiVersion: v1, kind: Node, metadata: *name, spec: { unschedulable: true } }
- { apiVersion: v1, kind: LimitRange, metadata: *name, spec: { limits: [{ type: Container, max: { cpu: 2 } }] } }
- { apiVersion: v1, kind: ResourceQuota, metadata: *name, spec: { hard: { pods: 5 } } }
- { apiVersion: v1, kind: PersistentVolumeClaim, metadata: *name, spec: { accessModes: [ReadWriteOnce], resources: { requests: { storage: 1Gi } } } }
- { apiVersion: v1, kind: PersistentVolume, metadata: *name, spec: { accessModes: [ReadWriteOnce], capacity: { storage: 1Gi }, hostPath: { path: /a } } }
- apiVersion: events.k8s.io/v1
  kind: Event
  metadata: *name
  eventTime: "2030-01-01T00:00:00.000000Z"
  type: Normal
  action: a
  reason: a
  reportingController: a
  reportingInstance: a
  regarding: { kind: Pod, namespace: (own namespace) }
- { apiVersion: v1, kind: Event, metadata: *name, involvedObject: { kind: Pod, namespace: (own namespace) } }
- { apiVersion: autoscaling/v1, kind: HorizontalPodAutoscaler, metadata: *name, spec: &scaler { maxReplicas: 90, scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: a } } }
- { apiVersion: autoscaling/v2, kind: HorizontalPodAutoscaler, metadata: *name, spec: *scaler }
- { apiVersion: policy/v1, kind: PodDisruptionBudget, metadata: *name, spec: { maxUnavailable: 1 } }
- { apiVersion: coordination.k8s.io/v1, kind: Lease, metadata: *name, spec: { holderIdentity: a } }
- { apiVersion: discovery.k8s.io/v1, kind: EndpointSlice, metadata: *name, addressType: IPv4, endpoints: [{ addresses: [192.0.2.1] }], ports: [{ port: 80 }] }
- apiVersion: networking.k8s.io/v1
  kind: Ingress
  metadata: *name
  spec: { rules: [{ http: { paths: [{ path: /, pathType: Prefix, backend: { service: { name: a, port: { number: 80 } } } }] } }] }
- { apiVersion: networking.k8s.io/v1, kind: IngressClass, metadata: *name, spec: { controller: example.com/a } }
- { apiVersion: networking.k8s.io/v1, kind: NetworkPolicy, metadata: *name, spec: { ingress: [{ ports: [{ port: 80 }] }] } }
- { apiVersion: networking.k8s.io/v1, kind: IPAddress, metadata: { name: 192.0.2.1 }, spec: { parentRef: { resource: services, name: a } } }
- { apiVersion: networking.k8s.io/v1, kind: ServiceCIDR, metadata: *name, spec: { cidrs: [192.0.2.0/24] } }
- { apiVersion: rbac.authorization.k8s.io/v1, kind: Role, metadata: *name, rules: &rules [{ apiGroups: [""], resources: [pods], verbs: [get] }] }
- { apiVersion: rbac.authorization.k8s.io/v1, kind: ClusterRole, metadata: *name, rules: *rules }
- { apiVersion: rbac.authorization.k8s.io/v1, kind: RoleBinding, metadata: *name, roleRef: { kind: Role, name: a }, subjects: &users [{ kind: User, name: a }] }
- { apiVersion: rbac.authorization.k8s.io/v1, kind: ClusterRoleBinding, metadata: *name, roleRef: { kind: ClusterRole, name: a }, subjects: *users }
- { apiVersion: scheduling.k8s.io/v1, kind: PriorityClass, metadata: *name, value: 1 }
- { apiVersion: node.k8s.io/v1, kind: RuntimeClass, metadata: *name, handler: a }
- { apiVersion: storage.k8s.io/v1, kind: StorageClass, metadata: *name, provisioner: example.com/a }
- { apiVersion: storage.k8s.io/v1, kind: CSIDriver, metadata: *name, spec: { attachRequired: false } }
- { apiVersion: storage.k8s.io/v1, kind: CSINode, metadata: *name, spec: { drivers: [{ name: a, nodeID: a }] } }
- { apiVersion: storage.k8s.io/v1, kind: CSIStorageCapacity, metadata: *name, storageClassName: a }
- { apiVersion: storage.k8s.io/v1, kind: VolumeAttachment, metadata: *name, spec: { attacher: a, nodeName: a, source: { persistentVolumeName: a } } }
- { apiVersion: storage.k8s.io/v1, kind: VolumeAttributesClass, metadata: *name, driverName: a, parameters: { a: b } }
- { apiVersion: resource.k8s.io/v1, kind: DeviceClass, metadata: *name, spec: { selectors: [{ cel: { expression: "true" } }] } }
- { apiVersion: resource.k8s.io/v1, kind: ResourceClaim, metadata: *name, spec: &claim { devices: { requests: [{ name: a, exactly: { deviceClassName: a } }] } } }
- { apiVersion: resource.k8s.io/v1, kind: ResourceClaimTemplate, metadata: *name, spec: { spec: *claim } }
- { apiVersion: resource.k8s.io/v1, kind: ResourceSlice, metadata: *name, spec: { driver: a, allNodes: true, pool: { name: a, generation: 1, resourceSliceCount: 1 }, devices: [{ name: a }] } }
- { apiVersion: flowcontrol.apiserver.k8s.io/v1, kind: FlowSchema, metadata: *name, spec: { priorityLevelConfiguration: { name: a } } }
- { apiVersion: flowcontrol.apiserver.k8s.io/v1, kind: PriorityLevelConfiguration, metadata: *name, spec: { type: Limited, limited: { limitResponse: { type: Queue, queuing: {} } } } }
- { apiVersion: apiregistration.k8s.io/v1, kind: APIService, metadata: { name: v1.a.example.com }, spec: { group: a.example.com, version: v1, groupPriorityMinimum: 1, versionPriority: 1 } }
- apiVersion: apiextensions.k8s.io/v1
  kind: CustomResourceDefinition
  metadata: { name: things.b.example.com }
  spec:
    group: b.example.com
    scope: Cluster
    names: { kind: Thing, plural: things }
    versions: [{ name: v1, served: true, storage: true, schema: { openAPIV3Schema: { type: object } } }]
- apiVersion: admissionregistration.k8s.io/v1
  kind: ValidatingWebhookConfiguration
  metadata: *name
  webhooks: &webhooks [{ name: a.example.com, sideEffects: None, admissionReviewVersions: [v1], clientConfig: { service: { namespace: a, name: a } } }]
- { apiVersion: admissionregistration.k8s.io/v1, kind: MutatingWebhookConfiguration, metadata: *name, webhooks: *webhooks }
- apiVersion: admissionregistration.k8s.io/v1
  kind: ValidatingAdmissionPolicy
  metadata: *name
  spec:
    matchConstraints: &pods { resourceRules: [{ apiGroups: [""], apiVersions: [v1], operations: [CREATE], resources: [pods] }] }
    validations: [{ expression: "true" }]
- { apiVersion: admissionregistration.k8s.io/v1, kind: ValidatingAdmissionPolicyBinding, metadata: *name, spec: { policyName: a, validationActions: [Deny] } }
- apiVersion: admissionregistration.k8s.io/v1
  kind: MutatingAdmissionPolicy
  metadata: *name
  spec: { matchConstraints: *pods, reinvocationPolicy: Never, mutations: [{ patchType: JSONPatch, jsonPatch: { expression: "[JSONPatch{op: 'remove', path: '/a'}]" } }] }
- { apiVersion: admissionregistration.k8s.io/v1, kind: MutatingAdmissionPolicyBinding, metadata: *name, spec: { policyName: a } }
- apiVersion: certificates.k8s.io/v1
  kind: CertificateSigningRequest
  metadata: *name
  spec:
    signerName: example.com/a
    usages: [client auth]
    request: LS0tLS1CRUdJTiBDRVJUSUZJQ0FURSBSRVFVRVNULS0tLS0KTUlIRk1HNENBUUF3RERFS01BZ0dBMVVFQXd3QllUQlpNQk1HQnlxR1NNNDlBZ0VHQ0NxR1NNNDlBd0VIQTBJQQpCRzRSbWh4SCsxVHAzbWFZWXZDUFU5NWxjL0svcGJLN0pPOVNnMVV3K2NXQmc0VC9kd2VhOWdiMXR2bzAvc0RRCmdSak1oM0pucTU5U2phK0hzSXV4OGdXZ0FEQUtCZ2dxaGtqT1BRUURBZ05IQURCRUFpQTFuRGhUM1M0VXNUQlEKdVVZNGUyZ0MxMzhQYkJHUkxpdnYyNk1wUU1KbjhBSWdOQy9Gc2dGeUIyNVhQdGowak1iNDNvQ1Nhb1RxWG1jMApvejRVcE1zbHhibz0KLS0tLS1FTkQgQ0VSVElGSUNBVEUgUkVRVUVTVC0tLS0tCg==
