apiVersion: templates.gatekeeper.sh/v1
kind: ConstraintTemplate
metadata:
  name: nopublicloadbalancers
  annotations:
    description: Allows a LoadBalancer Service only if an annotation makes it internal.
spec:
  crd:
    spec:
      names:
        kind: NoPublicLoadBalancers
      validation:
        openAPIV3Schema:
          type: object
          properties:
            internalAnnotations:
              type: object
              description: Annotations, any one of which makes a load balancer internal when it has this value.
              additionalProperties:
                type: string
  targets:
    - target: admission.k8s.gatekeeper.sh
      rego: |
        package nopublicloadbalancers

        import future.keywords.contains
        import future.keywords.if
        import future.keywords.in

        violation contains {"msg": "This load balancer would be public. Use type ClusterIP behind an Ingress, or mark it as internal."} if {
          input.review.object.spec.type == "LoadBalancer"
          not is_internal
        }

        is_internal if {
          some key, value in input.parameters.internalAnnotations
          input.review.object.metadata.annotations[key] == value
        }
