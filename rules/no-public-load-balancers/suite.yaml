apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: no-public-load-balancers
tests:
  - name: no-public-load-balancers
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        assertions:
          - violations: 0
      - name: public
        object: samples/public.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: would be public
