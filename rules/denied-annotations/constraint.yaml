apiVersion: constraints.gatekeeper.sh/v1beta1
kind: DeniedAnnotations
metadata:
  name: denied-annotations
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
    keys:
      - nginx.ingress.kubernetes.io/server-snippet
      - debug.example.com/*
