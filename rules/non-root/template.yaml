apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: nonroot
  annotations:
    description: Requires containers to run as a user other than root.
spec:
  crd:
    spec:
      names:
        kind: NonRoot
      validation:
        openAPIV3Schema:
          type: object
          properties:
            exemptImages:
              type: array
              description: Image prefixes that may run as root.
              items:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package nonroot

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          some container in containers
          not is_exempt(container)
          setting(container, "runAsUser") == 0
          msg := sprintf("Container %q runs as root. Set securityContext.runAsUser above 0.", [container.name])
        }

        violation contains {"msg": msg} if {
          some container in containers
          not is_exempt(container)
          setting(container, "runAsUser") == null
          setting(container, "runAsNonRoot") != true
          msg := sprintf("Container %q may run as root. Set securityContext.runAsNonRoot to true.", [container.name])
        }

        # A container's own setting wins over the Pod's.
        setting(container, name) := object.get(container, ["securityContext", name], inherited) if {
          inherited := object.get(input.review.object.spec, ["securityContext", name], null)
        }

        is_exempt(container) if strings.any_prefix_match(container.image, input.parameters.exemptImages)

        containers contains container if {
          some field in ["containers", "initContainers", "ephemeralContainers"]
          some container in input.review.object.spec[field]
        }
