apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: nohostnamespaces
  annotations:
    description: Keeps Pods out of the node's IPC, PID and network namespaces.
spec:
  crd:
    spec:
      names:
        kind: NoHostNamespaces
      validation:
        openAPIV3Schema:
          type: object
          properties:
            allowed:
              type: array
              description: The fields that may still be true.
              items:
                type: string
                enum:
                  - hostIPC
                  - hostPID
                  - hostNetwork
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package nohostnamespaces

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": sprintf("The Pod shares a namespace of the node. Set %s to false.", [field])} if {
          some field in ["hostIPC", "hostPID", "hostNetwork"]
          input.review.object.spec[field] == true
          not field in object.get(input.parameters, "allowed", [])
        }
