# What the cluster holds for all of the project's own samples.
apiVersion: scheduling.k8s.io/v1
kind: PriorityClass
metadata: { name: everyday }
value: 100
globalDefault: true
---
apiVersion: scheduling.k8s.io/v1
kind: PriorityClass
metadata: { name: patient }
value: 500
preemptionPolicy: Never
---
apiVersion: storage.k8s.io/v1
kind: StorageClass
metadata: { name: standard, annotations: { storageclass.kubernetes.io/is-default-class: "true" } }
provisioner: example.com/disks
---
apiVersion: networking.k8s.io/v1
kind: IngressClass
metadata: { name: public, annotations: { ingressclass.kubernetes.io/is-default-class: "true" } }
spec: { controller: example.com/ingress }
---
apiVersion: node.k8s.io/v1
kind: RuntimeClass
metadata: { name: sandbox }
handler: runsc
overhead: { podFixed: { cpu: 0.25, memory: 64Mi } }
scheduling:
  nodeSelector: { sandbox: "true" }
  tolerations: [{ key: sandbox, operator: Exists }]
---
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata: { name: gadgets.example.com }
spec:
  group: example.com
  scope: Namespaced
  names: { kind: Gadget, plural: gadgets }
  versions:
    - name: v1
      served: true
      storage: true
      subresources: { status: {} }
      schema:
        openAPIV3Schema:
          type: object
          required: [spec]
          properties:
            status: { type: object, properties: { ready: { type: boolean } } }
            spec:
              type: object
              properties:
                public: { type: boolean, default: true }
                size: { type: integer, minimum: 0, exclusiveMinimum: true }
                colour: { type: string, enum: [red, green] }
                code: { type: string, pattern: "^[a-z]+$" }
                note: { type: string, nullable: true, default: none }
                port: { x-kubernetes-int-or-string: true }
                backup: { type: object, default: {}, properties: { days: { type: integer, default: 7 } } }
                tags: { type: array, x-kubernetes-list-type: set, items: { type: string } }
                parts:
                  type: array
                  items:
                    type: object
                    required: [name]
                    properties: { name: { type: string }, count: { type: integer, default: 1 } }
                limits:
                  type: object
                  additionalProperties: { type: object, properties: { hard: { type: boolean, default: false } } }
                extra: { type: object, x-kubernetes-preserve-unknown-fields: true }
---
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata: { name: runners.example.com }
spec:
  group: example.com
  scope: Namespaced
  names: { kind: Runner, plural: runners }
  versions:
    - name: v1
      served: true
      storage: true
      schema: { openAPIV3Schema: { type: object, x-kubernetes-preserve-unknown-fields: true } }
---
apiVersion: expansion.gatekeeper.sh/v1alpha1
kind: ExpansionTemplate
metadata: { name: runners }
spec:
  applyTo: [{ groups: [example.com], versions: [v1], kinds: [Runner] }]
  templateSource: spec.template
  generatedGVK: { group: "", version: v1, kind: Pod }
---
apiVersion: mutations.gatekeeper.sh/v1
kind: Assign
metadata: { name: sidecar }
spec:
  applyTo: [{ groups: [""], versions: [v1], kinds: [Pod] }]
  match: { labelSelector: { matchLabels: { sidecar: "true" } } }
  location: "spec.containers[name: proxy]"
  parameters:
    pathTests: [{ subPath: "spec.containers[name: proxy]", condition: MustNotExist }]
    assign: { value: { name: proxy, image: proxy, resources: { limits: { cpu: "0.5" } } } }
---
apiVersion: mutations.gatekeeper.sh/v1
kind: Assign
metadata: { name: at-creation }
spec:
  applyTo: [{ groups: [""], versions: [v1], kinds: [PodTemplate], operations: [CREATE] }]
  match: { labelSelector: { matchLabels: { hardened: "true" } } }
  location: "template.spec.containers[name: *].securityContext.runAsNonRoot"
  parameters: { assign: { value: true } }
