# Each is applied twice with kubectl: as `earlier`, and then as `object`. Nothing in them makes a controller write.
- why: a Pod keeps what the plug-ins gave it
  earlier: { apiVersion: v1, kind: Pod, metadata: { name: a, labels: { a: b, c: d } }, spec: { containers: [{ name: web, image: "web:1" }] } }
  object: { apiVersion: v1, kind: Pod, metadata: { name: a, labels: { a: e } }, spec: { containers: [{ name: web, image: web }] } }
- why: a Service keeps its address and node port
  earlier: { apiVersion: v1, kind: Service, metadata: &name { name: a }, spec: { type: NodePort, ports: [{ port: 80 }] } }
  object: { apiVersion: v1, kind: Service, metadata: *name, spec: { type: NodePort, selector: { a: b }, ports: [{ port: 80, name: http }, { port: 81, name: b }] } }
- why: a Service loses what its old type had
  earlier: { apiVersion: v1, kind: Service, metadata: *name, spec: { type: LoadBalancer, ports: [{ port: 80 }] } }
  object: { apiVersion: v1, kind: Service, metadata: *name, spec: { ports: [{ port: 80 }] } }
- why: a Secret keeps a key that only stringData had
  earlier: { apiVersion: v1, kind: Secret, metadata: *name, stringData: { a: b, c: d } }
  object: { apiVersion: v1, kind: Secret, metadata: *name, stringData: { a: e } }
- why: a custom resource's lists are replaced, and its generation counts
  earlier: { apiVersion: example.com/v1, kind: Gadget, metadata: *name, spec: { public: false, parts: [{ name: a, count: 2 }] } }
  object: { apiVersion: example.com/v1, kind: Gadget, metadata: *name, spec: { parts: [{ name: b }] } }
- why: a change of labels alone is no new generation
  earlier: { apiVersion: networking.k8s.io/v1, kind: Ingress, metadata: *name, spec: &rules { rules: [{ host: a.example.com }] } }
  object: { apiVersion: networking.k8s.io/v1, kind: Ingress, metadata: { name: a, labels: { a: b } }, spec: *rules }
- why: a template keeps its defaults and what a mutator wrote at creation, but not a volume's old source
  earlier:
    apiVersion: v1
    kind: PodTemplate
    metadata: &hardened { name: a, labels: { hardened: "true" } }
    template:
      spec:
        containers: [{ name: web, image: "web:1", env: [{ name: A, value: a }, { name: B }] }, { name: old, image: a }]
        volumes: [{ name: a }]
  object:
    apiVersion: v1
    kind: PodTemplate
    metadata: *hardened
    template:
      spec:
        containers: [{ name: new, image: a }, { name: web, image: "web:latest", env: [{ name: A }] }]
        volumes: [{ name: a, configMap: { name: a } }]
