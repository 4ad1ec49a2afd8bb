apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: allowedregistries
  annotations:
    description: Allows images only from the listed registries or repository paths.
spec:
  crd:
    spec:
      names:
        kind: AllowedRegistries
      validation:
        openAPIV3Schema:
          type: object
          properties:
            registries:
              type: array
              description: Registries, or paths in them, such as ghcr.io/acme. Each covers whole path segments only.
              items:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package allowedregistries

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": msg} if {
          some container in containers
          not strings.any_prefix_match(container.image, prefixes)
          msg := sprintf("Container %q pulls %s. Use an image from %s.", [container.name, container.image, concat(" or ", prefixes)])
        }

        # Without the slash, registry.example.com would also let in registry.example.com.evil.test.
        prefixes contains concat("", [trim_suffix(registry, "/"), "/"]) if some registry in input.parameters.registries

        containers contains container if {
          some field in ["containers", "initContainers", "ephemeralContainers"]
          some container in input.review.object.spec[field]
        }
