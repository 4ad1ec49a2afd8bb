# What the API server and the controllers add, one subject a sample.
- why: nulls and empty values
  object:
    apiVersion: v1
    kind: Pod
    metadata: { name: a, annotations: null, labels: { a: null }, finalizers: [], creationTimestamp: null }
    spec:
      hostNetwork: false
      nodeSelector: {}
      containers:
        - { name: web, image: web, env: [{ name: A, value: "" }], args: [], securityContext: { privileged: false }, resources: null }
    status: { phase: Running }
- why: quantities, and requests from limits
  object:
    apiVersion: v1
    kind: Pod
    metadata: &name { name: a }
    spec:
      initContainers: [{ name: init, image: "init:latest", resources: { limits: { cpu: 1, memory: 1024Mi } } }]
      containers: [{ name: web, image: web, resources: { limits: { cpu: 0.0001, memory: 1.5Gi } } }]
      volumes: [{ name: a, emptyDir: { sizeLimit: 1000000 } }, { name: b }]
- why: resources of the whole Pod
  object:
    apiVersion: v1
    kind: Pod
    metadata: *name
    spec:
      resources: { limits: { cpu: 4, memory: 1Gi } }
      initContainers:
        - { name: side, image: a, restartPolicy: Always, resources: { requests: { cpu: 100m } } }
        - { name: init, image: a, resources: { requests: { cpu: 2 } } }
      containers: [{ name: web, image: web, resources: { requests: { cpu: 0.5 } } }]
- why: the host's network, gates and AppArmor
  object:
    apiVersion: v1
    kind: Pod
    metadata: { name: a, annotations: { container.apparmor.security.beta.kubernetes.io/web: localhost/web } }
    spec:
      hostNetwork: true
      schedulingGates: [{ name: a }]
      containers: [{ name: web, image: web, ports: [{ containerPort: 80 }], readinessProbe: { httpGet: { port: 80 } } }]
- why: a generated name
  object:
    apiVersion: batch/v1
    kind: Job
    metadata: { generateName: migrate- }
    spec: { template: { metadata: { labels: &labels { app: a } }, spec: &once { restartPolicy: Never, containers: &web [{ name: web, image: "web:1" }] } } }
- why: an indexed Job
  object:
    apiVersion: batch/v1
    kind: Job
    metadata: { name: a, labels: { team: a } }
    spec: { completionMode: Indexed, completions: 1, backoffLimitPerIndex: 1, template: { spec: *once } }
- why: a CronJob with labels
  object:
    apiVersion: batch/v1
    kind: CronJob
    metadata: *name
    spec: { schedule: "@daily", jobTemplate: { metadata: { annotations: { a: b } }, spec: { template: { metadata: { labels: *labels }, spec: *once } } } }
- why: a Deployment's annotations, and label keys in its Pod's selectors
  object:
    apiVersion: apps/v1
    kind: Deployment
    metadata: { name: a, annotations: { team: a }, labels: { tier: a } }
    spec:
      replicas: 5
      minReadySeconds: 3
      selector: &selector { matchLabels: *labels }
      template:
        metadata: { labels: *labels, annotations: { a: b } }
        spec:
          containers: *web
          topologySpreadConstraints: [{ maxSkew: 1, topologyKey: zone, whenUnsatisfiable: DoNotSchedule, labelSelector: *selector, matchLabelKeys: [pod-template-hash] }]
- why: a StatefulSet's claims
  object:
    apiVersion: apps/v1
    kind: StatefulSet
    metadata: *name
    spec:
      serviceName: a
      ordinals: { start: 3 }
      selector: *selector
      template:
        metadata: { labels: *labels }
        spec: { containers: [{ name: web, image: web, volumeMounts: [{ name: data, mountPath: /data }] }], volumes: [{ name: tmp }] }
      volumeClaimTemplates:
        - { metadata: { name: data, labels: { disk: a } }, spec: &disk { accessModes: [ReadWriteOnce], resources: { requests: { storage: 1Gi } } } }
        - { metadata: { name: logs }, spec: { <<: *disk, storageClassName: "" } }
- why: an ephemeral volume's claim
  object: { apiVersion: v1, kind: Pod, metadata: *name, spec: { containers: *web, volumes: [{ name: scratch, ephemeral: { volumeClaimTemplate: { spec: *disk } } }] } }
- why: a DaemonSet's tolerations and affinity
  object:
    apiVersion: apps/v1
    kind: DaemonSet
    metadata: *name
    spec:
      selector: *selector
      template:
        metadata: { labels: *labels }
        spec:
          hostNetwork: true
          priorityClassName: system-node-critical
          containers: *web
          tolerations: [{ key: node.kubernetes.io/not-ready, operator: Exists, effect: NoExecute, tolerationSeconds: 5 }]
          affinity: { nodeAffinity: { requiredDuringSchedulingIgnoredDuringExecution: { nodeSelectorTerms: [{ matchExpressions: [{ key: a, operator: DoesNotExist }] }] } } }
- why: a ServiceAccount that opts out and has pull secrets
  beside: [{ apiVersion: v1, kind: ServiceAccount, metadata: { name: quiet }, automountServiceAccountToken: false, imagePullSecrets: [{ name: a }] }]
  object: { apiVersion: v1, kind: Pod, metadata: *name, spec: { serviceAccount: quiet, containers: *web } }
- why: a Pod that opts in again
  beside: [{ apiVersion: v1, kind: ServiceAccount, metadata: { name: default }, automountServiceAccountToken: false }]
  object: { apiVersion: v1, kind: Pod, metadata: *name, spec: { automountServiceAccountToken: true, containers: *web } }
- why: the default ServiceAccount opts out
  beside: [{ apiVersion: v1, kind: ServiceAccount, metadata: { name: default }, automountServiceAccountToken: false }]
  object: { apiVersion: v1, kind: Pod, metadata: *name, spec: { containers: *web } }
- why: a token mounted by hand
  object:
    apiVersion: v1
    kind: Pod
    metadata: *name
    spec: { containers: [{ name: web, image: web, volumeMounts: [{ name: a, mountPath: /var/run/secrets/kubernetes.io/serviceaccount }] }], volumes: [{ name: a }] }
- why: a LimitRange
  beside: &range [{ apiVersion: v1, kind: LimitRange, metadata: *name, spec: { limits: [{ type: Container, max: { memory: 1Gi }, default: { cpu: 1 }, min: { ephemeral-storage: 1Mi } }] } }]
  object: { apiVersion: v1, kind: Pod, metadata: *name, spec: { initContainers: [{ name: init, image: a, resources: { requests: { cpu: 10m } } }], containers: *web } }
- why: a PriorityClass and a RuntimeClass
  object:
    apiVersion: v1
    kind: Pod
    metadata: *name
    spec: { priorityClassName: patient, runtimeClassName: sandbox, containers: *web, tolerations: [{ key: sandbox, operator: Equal, value: a }] }
- why: a Pod that tolerates everything
  object: { apiVersion: v1, kind: Pod, metadata: *name, spec: { containers: *web, tolerations: [{ operator: Exists }] } }
- why: a mutator's container gets defaults, limits and the token
  beside: *range
  object: { apiVersion: v1, kind: Pod, metadata: { name: a, labels: { sidecar: "true" } }, spec: { containers: *web } }
- why: a Namespace that Gatekeeper ignores
  beside: [{ apiVersion: v1, kind: Namespace, metadata: { labels: { admission.gatekeeper.sh/ignore: "" } } }]
  object: { apiVersion: v1, kind: Pod, metadata: *name, spec: { containers: *web } }
- why: stringData
  object: { apiVersion: v1, kind: Secret, metadata: *name, data: { a: YQ==, b: YQ== }, stringData: { b: é, c: "" } }
- why: a load balancer
  object: { apiVersion: v1, kind: Service, metadata: *name, spec: { type: LoadBalancer, externalTrafficPolicy: Local, sessionAffinity: ClientIP, ports: [{ port: 80 }] } }
- why: a Service with no address and no selector
  object: { apiVersion: v1, kind: Service, metadata: *name, spec: { clusterIP: None } }
- why: an external name
  object: { apiVersion: v1, kind: Service, metadata: *name, spec: { type: ExternalName, externalName: example.com } }
- why: an Ingress with the older annotation gets no class
  object: { apiVersion: networking.k8s.io/v1, kind: Ingress, metadata: { name: a, annotations: { kubernetes.io/ingress.class: a } }, spec: { rules: [{ host: a.example.com }] } }
- why: a claim's data source
  object: { apiVersion: v1, kind: PersistentVolumeClaim, metadata: *name, spec: { <<: *disk, dataSource: { kind: PersistentVolumeClaim, name: b } } }
- why: an autoscaler's behaviour
  object:
    apiVersion: autoscaling/v2
    kind: HorizontalPodAutoscaler
    metadata: *name
    spec: { maxReplicas: 2, scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: a }, behavior: { scaleDown: { stabilizationWindowSeconds: 60 } } }
- why: a CRD's defaults, nulls and status
  object:
    apiVersion: example.com/v1
    kind: Gadget
    metadata: { name: a, labels: {} }
    spec: { public: null, size: null, note: null, port: http, parts: [{ name: a }], limits: { a: {} }, extra: { a: { b: null } } }
    status: { ready: true }
- why: what an ExpansionTemplate generates is not completed
  object: { apiVersion: example.com/v1, kind: Runner, metadata: *name, spec: { template: { spec: { containers: *web } } } }
- why: annotations that stand for fields of other versions
  object:
    apiVersion: autoscaling/v1
    kind: HorizontalPodAutoscaler
    metadata: { name: a, annotations: { autoscaling.alpha.kubernetes.io/conditions: "[]" } }
    spec: { maxReplicas: 2, scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: a } }
- why: the annotation that init containers once were
  object: { apiVersion: v1, kind: Pod, metadata: { name: a, annotations: { pod.beta.kubernetes.io/init-containers: "[]" } }, spec: { containers: *web } }
