apiVersion: constraints.gatekeeper.sh/v1beta1
kind: ProtectedNamespaces
metadata:
  name: protected-namespaces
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
  parameters:
    namespaces:
      - default
      - kube-public
