apiVersion: constraints.gatekeeper.sh/v1beta1
kind: AnnotationValues
metadata:
  name: annotation-values
spec:
  enforcementAction: deny
  match:
    kinds:
      - apiGroups:
          - apps
        kinds:
          - Deployment
          - StatefulSet
          - DaemonSet
      - apiGroups:
          - batch
        kinds:
          - CronJob
      - apiGroups:
          - ""
        kinds:
          - Service
      - apiGroups:
          - networking.k8s.io
        kinds:
          - Ingress
    excludedNamespaces:
      - kube-system
  parameters:
    patterns:
      example.com/runbook: https://.+
