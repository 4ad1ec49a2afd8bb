apiVersion: constraints.gatekeeper.sh/v1beta1
kind: PinnedImageTags
metadata:
  name: pinned-image-tags
spec:
  enforcementAction: deny
  match:
    kinds:
      - apiGroups:
          - ""
        kinds:
          - Pod
    excludedNamespaces:
      - kube-system
  parameters:
    forbiddenTags:
      - latest
