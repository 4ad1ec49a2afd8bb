apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: no-privileged-containers
tests:
  - name: no-privileged-containers
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: privileged
        object: samples/privileged.yaml
        assertions:
          - violations: 3
          - violations: 3
            message: is privileged
