apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: pinnedimagetags
  annotations:
    description: Requires every image to have a digest, or a tag other than latest.
spec:
  crd:
    spec:
      names:
        kind: PinnedImageTags
      validation:
        openAPIV3Schema:
          type: object
          properties:
            forbiddenTags:
              type: array
              description: Tags that move, and so pin nothing.
              items:
                type: string
              default:
                - latest
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package pinnedimagetags

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          some container in containers
          not contains(container.image, "@")
          not is_pinned(container.image)
          msg := sprintf("Container %q uses %s. Pin it to a version tag or a digest.", [container.name, container.image])
        }

        # A colon before the last slash belongs to the registry's port.
        is_pinned(image) if {
          steps := split(image, "/")
          [_, tag] := split(array.reverse(steps)[0], ":")
          not tag in object.get(input.parameters, "forbiddenTags", ["latest"])
        }

        containers contains container if {
          some field in ["containers", "initContainers", "ephemeralContainers"]
          some container in input.review.object.spec[field]
        }
