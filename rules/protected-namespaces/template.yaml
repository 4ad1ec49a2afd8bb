apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: protectednamespaces
  annotations:
    description: Keeps workloads out of namespaces that are not meant for them.
spec:
  crd:
    spec:
      names:
        kind: ProtectedNamespaces
      validation:
        openAPIV3Schema:
          type: object
          properties:
            namespaces:
              type: array
              description: The protected namespaces.
              items:
                type: string
            exemptUsers:
              type: array
              description: Users who may still write there, such as a controller's service account.
              items:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package protectednamespaces

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          namespace := input.review.object.metadata.namespace
          namespace in input.parameters.namespaces
          not is_exempt
          msg := sprintf("The namespace %q is protected. Set metadata.namespace to your own.", [namespace])
        }

        is_exempt if input.review.userInfo.username in input.parameters.exemptUsers
