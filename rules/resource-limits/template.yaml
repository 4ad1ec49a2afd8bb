apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: resourcelimits
  annotations:
    description: Requires CPU and memory limits on every container that can have them.
spec:
  crd:
    spec:
      names:
        kind: ResourceLimits
      validation:
        openAPIV3Schema:
          type: object
          properties:
            resources:
              type: array
              description: The resources that need a limit.
              items:
                type: string
              default:
                - cpu
                - memory
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package resourcelimits

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        # Kubernetes does not let an ephemeral container have resources.
        violation contains {"msg": msg} if {
          some field in ["containers", "initContainers"]
          some container in input.review.object.spec[field]
          some resource in object.get(input.parameters, "resources", ["cpu", "memory"])
          not container.resources.limits[resource]
          msg := sprintf("Container %q has no %s limit. Set resources.limits.%s.", [container.name, resource, resource])
        }
