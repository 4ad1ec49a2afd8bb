# Each has one fault for which the API server refuses it.
- why: an unknown field
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, imagePullPolcy: Always }] } }
- why: a number for a string
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, env: [{ name: A, value: 1 }] }] } }
- why: a string for a number
  object: { apiVersion: apps/v1, kind: Deployment, metadata: { name: a }, spec: { selector: { matchLabels: { app: a } }, replicas: "2", template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }] } } } }
- why: a mapping for a list
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, ports: { containerPort: 80 } }] } }
- why: a quantity that is none
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, resources: { limits: { memory: 1GB } } }] } }
- why: a value outside an enum
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, imagePullPolicy: always }] } }
- why: no name
  object: { apiVersion: v1, kind: Pod, metadata: { labels: { a: b } }, spec: { containers: [{ name: web, image: web }] } }
- why: a name in capitals
  object: { apiVersion: v1, kind: Pod, metadata: { name: Web }, spec: { containers: [{ name: web, image: web }] } }
- why: a label with a space
  object: { apiVersion: v1, kind: Pod, metadata: { name: a, labels: { a: b c } }, spec: { containers: [{ name: web, image: web }] } }
- why: an annotation key with two slashes
  object: { apiVersion: v1, kind: Pod, metadata: { name: a, annotations: { a/b/c: d } }, spec: { containers: [{ name: web, image: web }] } }
- why: no containers
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: {} }
- why: no image
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web }] } }
- why: two containers of one name
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web }], initContainers: [{ name: web, image: a }] } }
- why: a mount with no volume
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, volumeMounts: [{ name: a, mountPath: /a }] }] } }
- why: a volume with two sources
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web }], volumes: [{ name: a, emptyDir: {}, hostPath: { path: /a } }] } }
- why: a request above its limit
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, resources: { requests: { cpu: 2 }, limits: { cpu: 1 } } }] } }
- why: an unknown resource
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, resources: { limits: { ram: 1Gi } } }] } }
- why: a device without a limit
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, resources: { requests: { example.com/gpu: 1 } } }] } }
- why: a long port name
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, ports: [{ name: a-very-long-port-name, containerPort: 80 }] }] } }
- why: a port out of range
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, ports: [{ containerPort: 70000 }] }] } }
- why: a probe with no handler
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, livenessProbe: { periodSeconds: 5 } }] } }
- why: a liveness probe that must succeed twice
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, livenessProbe: { tcpSocket: { port: 80 }, successThreshold: 2 } }] } }
- why: a probe on an init container
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web }], initContainers: [{ name: a, image: a, readinessProbe: { tcpSocket: { port: 80 } } }] } }
- why: value beside valueFrom
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, env: [{ name: A, value: a, valueFrom: { fieldRef: { fieldPath: metadata.name } } }] }] } }
- why: a field that no container can be told
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, env: [{ name: A, valueFrom: { fieldRef: { fieldPath: spec.image } } }] }] } }
- why: privileged without escalation
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, securityContext: { privileged: true, allowPrivilegeEscalation: false } }] } }
- why: a toleration of any key with a value
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web }], tolerations: [{ value: a }] } }
- why: a mode in decimal
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web }], volumes: [{ name: a, configMap: { name: a, defaultMode: 755 } }] } }
- why: another port on the host's network
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, ports: [{ containerPort: 80, hostPort: 81 }] }], hostNetwork: true } }
- why: an absolute subPath
  object: { apiVersion: v1, kind: Pod, metadata: { name: a }, spec: { containers: [{ name: web, image: web, volumeMounts: [{ name: a, mountPath: /a, subPath: /b }] }], volumes: [{ name: a }] } }
- why: no selector
  object: { apiVersion: apps/v1, kind: Deployment, metadata: { name: a }, spec: { template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }] } } } }
- why: an empty selector
  object: { apiVersion: apps/v1, kind: Deployment, metadata: { name: a }, spec: { selector: {}, template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }] } } } }
- why: a selector that misses its template
  object: { apiVersion: apps/v1, kind: Deployment, metadata: { name: a }, spec: { selector: { matchLabels: { app: b } }, template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }] } } } }
- why: In with no values
  object: { apiVersion: apps/v1, kind: Deployment, metadata: { name: a }, spec: { selector: { matchExpressions: [{ key: app, operator: In }] }, template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }] } } } }
- why: a Deployment that never restarts
  object: { apiVersion: apps/v1, kind: Deployment, metadata: { name: a }, spec: { selector: { matchLabels: { app: a } }, template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }], restartPolicy: Never } } } }
- why: Recreate with a rolling update
  object: { apiVersion: apps/v1, kind: Deployment, metadata: { name: a }, spec: { selector: { matchLabels: { app: a } }, strategy: { type: Recreate, rollingUpdate: { maxSurge: 1 } }, template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }] } } } }
- why: a surge in quotes
  object: { apiVersion: apps/v1, kind: Deployment, metadata: { name: a }, spec: { selector: { matchLabels: { app: a } }, strategy: { rollingUpdate: { maxSurge: "1" } }, template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }] } } } }
- why: a StatefulSet's mount with no claim
  object: { apiVersion: apps/v1, kind: StatefulSet, metadata: { name: a }, spec: { selector: { matchLabels: { app: a } }, template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web, volumeMounts: [{ name: a, mountPath: /a }] }] } } } }
- why: a Job that always restarts
  object: { apiVersion: batch/v1, kind: Job, metadata: { name: a }, spec: { template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }] } } } }
- why: a schedule of six fields
  object: { apiVersion: batch/v1, kind: CronJob, metadata: { name: a }, spec: { schedule: "0 0 3 * * *", jobTemplate: { spec: { template: { metadata: { labels: { app: a } }, spec: { containers: [{ name: web, image: web }], restartPolicy: Never } } } } } }
- why: a Service with no ports
  object: { apiVersion: v1, kind: Service, metadata: { name: a }, spec: { selector: { a: b } } }
- why: two ports without names
  object: { apiVersion: v1, kind: Service, metadata: { name: a }, spec: { ports: [{ port: 80 }, { port: 81 }] } }
- why: a node port on a ClusterIP
  object: { apiVersion: v1, kind: Service, metadata: { name: a }, spec: { ports: [{ port: 80, nodePort: 30080 }] } }
- why: a target port in quotes
  object: { apiVersion: v1, kind: Service, metadata: { name: a }, spec: { ports: [{ port: 80, targetPort: "8080" }] } }
- why: a headless load balancer
  object: { apiVersion: v1, kind: Service, metadata: { name: a }, spec: { type: LoadBalancer, clusterIP: None, ports: [{ port: 80 }] } }
- why: a traffic policy with no outside
  object: { apiVersion: v1, kind: Service, metadata: { name: a }, spec: { externalTrafficPolicy: Local, ports: [{ port: 80 }] } }
- why: a dot in a Service's name
  object: { apiVersion: v1, kind: Service, metadata: { name: a.b }, spec: { clusterIP: None } }
- why: no pathType
  object: { apiVersion: networking.k8s.io/v1, kind: Ingress, metadata: { name: a }, spec: { rules: [{ host: a.example.com, http: { paths: [{ path: /, backend: { service: { name: a, port: { number: 80 } } } }] } }] } }
- why: a relative path
  object: { apiVersion: networking.k8s.io/v1, kind: Ingress, metadata: { name: a }, spec: { rules: [{ host: a.example.com, http: { paths: [{ path: a, pathType: Prefix, backend: { service: { name: a, port: { number: 80 } } } }] } }] } }
- why: a backend with no port
  object: { apiVersion: networking.k8s.io/v1, kind: Ingress, metadata: { name: a }, spec: { rules: [{ host: a.example.com, http: { paths: [{ path: /, pathType: Prefix, backend: { service: { name: a } } }] } }] } }
- why: an address for a host
  object: { apiVersion: networking.k8s.io/v1, kind: Ingress, metadata: { name: a }, spec: { rules: [{ host: 192.0.2.1, http: { paths: [{ path: /, pathType: Prefix, backend: { service: { name: a, port: { number: 80 } } } }] } }] } }
- why: a block that is no CIDR
  object: { apiVersion: networking.k8s.io/v1, kind: NetworkPolicy, metadata: { name: a }, spec: { egress: [{ to: [{ ipBlock: { cidr: 192.0.2.1 } }] }] } }
- why: data that is not base64
  object: { apiVersion: v1, kind: Secret, metadata: { name: a }, data: { a: hunter2 } }
- why: a TLS Secret with no key
  object: { apiVersion: v1, kind: Secret, metadata: { name: a }, type: kubernetes.io/tls, data: { tls.crt: YQ== } }
- why: a key with a slash
  object: { apiVersion: v1, kind: ConfigMap, metadata: { name: a }, data: { a/b: c } }
- why: a claim with no size
  object: { apiVersion: v1, kind: PersistentVolumeClaim, metadata: { name: a }, spec: { accessModes: [ReadWriteOnce] } }
- why: a rule with no groups
  object: { apiVersion: rbac.authorization.k8s.io/v1, kind: Role, metadata: { name: a }, rules: [{ resources: [pods], verbs: [get] }] }
- why: an account with no namespace
  object: { apiVersion: rbac.authorization.k8s.io/v1, kind: ClusterRoleBinding, metadata: { name: invalid }, roleRef: { kind: ClusterRole, name: a }, subjects: [{ kind: ServiceAccount, name: a }] }
- why: both bounds of a budget
  object: { apiVersion: policy/v1, kind: PodDisruptionBudget, metadata: { name: a }, spec: { minAvailable: 1, maxUnavailable: 1 } }
- why: a maximum below the minimum
  object: { apiVersion: autoscaling/v2, kind: HorizontalPodAutoscaler, metadata: { name: a }, spec: { minReplicas: 3, maxReplicas: 2, scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: a } } }
- why: an unknown kind
  object: { apiVersion: v1, kind: Podd, metadata: { name: a } }
- why: a slip in the group
  object: { apiVersion: app/v1, kind: Deployment, metadata: { name: a } }
- why: a version that is gone
  object: { apiVersion: policy/v1beta1, kind: PodDisruptionBudget, metadata: { name: a } }
- why: a version that the CRD lacks
  object: { apiVersion: example.com/v2, kind: Gadget, metadata: { name: a }, spec: {} }
- why: a custom resource with no spec
  object: { apiVersion: example.com/v1, kind: Gadget, metadata: { name: a } }
- why: an unknown custom field
  object: { apiVersion: example.com/v1, kind: Gadget, metadata: { name: a }, spec: { sise: 1 } }
- why: a custom field of the wrong type
  object: { apiVersion: example.com/v1, kind: Gadget, metadata: { name: a }, spec: { size: big } }
- why: a custom value at an exclusive minimum
  object: { apiVersion: example.com/v1, kind: Gadget, metadata: { name: a }, spec: { size: 0 } }
- why: a custom value outside its enum
  object: { apiVersion: example.com/v1, kind: Gadget, metadata: { name: a }, spec: { colour: blue } }
- why: a custom value against its pattern
  object: { apiVersion: example.com/v1, kind: Gadget, metadata: { name: a }, spec: { code: A1 } }
- why: a custom item with no name
  object: { apiVersion: example.com/v1, kind: Gadget, metadata: { name: a }, spec: { parts: [{ count: 1 }] } }
- why: a custom set with an item twice
  object: { apiVersion: example.com/v1, kind: Gadget, metadata: { name: a }, spec: { tags: [a, a] } }
