apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: minimumreplicas
  annotations:
    description: Requires enough replicas to survive the loss of one. Leave out workloads that an autoscaler sizes.
spec:
  crd:
    spec:
      names:
        kind: MinimumReplicas
      validation:
        openAPIV3Schema:
          type: object
          properties:
            minimum:
              type: integer
              minimum: 1
              default: 2
              description: The fewest replicas allowed.
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package minimumreplicas

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          minimum := object.get(input.parameters, "minimum", 2)
          replicas := object.get(input.review.object.spec, "replicas", 1)
          replicas < minimum
          msg := sprintf("There are too few replicas (%v). Set spec.replicas to at least %v.", [replicas, minimum])
        }
