apiVersion: constraints.gatekeeper.sh/v1beta1
kind: NoPublicLoadBalancers
metadata:
  name: no-public-load-balancers
spec:
  enforcementAction: deny
  match:
    kinds:
      - apiGroups:
          - ""
        kinds:
          - Service
  parameters:
    internalAnnotations:
      networking.gke.io/load-balancer-type: Internal
      service.beta.kubernetes.io/aws-load-balancer-scheme: internal
      service.beta.kubernetes.io/azure-load-balancer-internal: "true"
