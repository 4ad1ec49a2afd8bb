apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: protected-namespaces
tests:
  - name: protected-namespaces
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: protected
        object: samples/protected.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: is protected
