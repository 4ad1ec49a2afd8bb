apiVersion: argoproj.io/v1alpha1
kind: ApplicationSet
metadata:
  name: teams
  namespace: argocd
spec:
  goTemplate: true
  generators:
    - git:
        repoURL: https://git.example.com/shop/deploy.git
        revision: HEAD
        files:
          - path: teams/*.yaml
  template:
    metadata:
      name: "{{ .team }}"
    spec:
      project: default
      source:
        repoURL: https://git.example.com/shop/deploy.git
        path: chart
        helm:
          parameters:
            - name: image.tag
              value: "{{ .version }}"
      destination:
        name: in-cluster
        namespace: "{{ .team }}"
