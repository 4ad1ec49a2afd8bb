apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: noprivilegedcontainers
  annotations:
    description: Forbids privileged containers, which have all of the node's powers.
spec:
  crd:
    spec:
      names:
        kind: NoPrivilegedContainers
      validation:
        openAPIV3Schema:
          type: object
          properties:
            exemptImages:
              type: array
              description: Image prefixes that may be privileged.
              items:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package noprivilegedcontainers

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          some container in containers
          container.securityContext.privileged == true
          not is_exempt(container)
          msg := sprintf("Container %q is privileged. Set securityContext.privileged to false.", [container.name])
        }

        is_exempt(container) if strings.any_prefix_match(container.image, input.parameters.exemptImages)

        containers contains container if {
          some field in ["containers", "initContainers", "ephemeralContainers"]
          some container in input.review.object.spec[field]
        }
