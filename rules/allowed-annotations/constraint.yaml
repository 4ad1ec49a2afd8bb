apiVersion: constraints.gatekeeper.sh/v1beta1
kind: AllowedAnnotations
metadata:
  name: allowed-annotations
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
      - example.com/*
      - deployment.kubernetes.io/*
      - deprecated.daemonset.template.generation
      - argocd.argoproj.io/*
      - configmanagement.gke.io/*
      - configsync.gke.io/*
      - kubectl.kubernetes.io/*
      - meta.helm.sh/*
