apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: readonlyrootfilesystem
  annotations:
    description: Requires every container's root file system to be read-only.
spec:
  crd:
    spec:
      names:
        kind: ReadOnlyRootFilesystem
      validation:
        openAPIV3Schema:
          type: object
          properties:
            exemptImages:
              type: array
              description: Image prefixes that may write to it.
              items:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package readonlyrootfilesystem

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          some container in containers
          not is_read_only(container)
          not is_exempt(container)
          msg := sprintf("Container %q can write to its image. Set securityContext.readOnlyRootFilesystem to true.", [container.name])
        }

        is_read_only(container) if container.securityContext.readOnlyRootFilesystem == true

        is_exempt(container) if strings.any_prefix_match(container.image, input.parameters.exemptImages)

        containers contains container if {
          some field in ["containers", "initContainers", "ephemeralContainers"]
          some container in input.review.object.spec[field]
        }
