apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: uniqueingresshosts
  annotations:
    description: Keeps two Ingresses from claiming one host. In a cluster, Gatekeeper must sync Ingresses.
    metadata.gatekeeper.sh/requires-sync-data: '"[[{"groups": ["networking.k8s.io"], "versions": ["v1"], "kinds": ["Ingress"]}]]"'
spec:
  crd:
    spec:
      names:
        kind: UniqueIngressHosts
      validation:
        openAPIV3Schema:
          type: object
          properties:
            sharedHosts:
              type: array
              description: Hosts that several Ingresses may have.
              items:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package uniqueingresshosts

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          some rule in input.review.object.spec.rules
          not rule.host in object.get(input.parameters, "sharedHosts", [])
          some namespace, name
          other := data.inventory.namespace[namespace]["networking.k8s.io/v1"].Ingress[name]
          [namespace, name] != [input.review.object.metadata.namespace, input.review.object.metadata.name]
          other.spec.rules[_].host == rule.host
          msg := sprintf("The host %s belongs to the Ingress %s/%s. Choose another host, or add your paths there.", [rule.host, namespace, name])
        }
