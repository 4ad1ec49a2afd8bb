apiVersion: test.gatekeeper.sh/v1alpha1
kind: Suite
metadata:
  name: unique-ingress-hosts
tests:
  - name: unique-ingress-hosts
    template: template.yaml
    constraint: constraint.yaml
    cases:
      - name: allowed
        object: samples/allowed.yaml
        inventory:
          - samples/inventory.yaml
        assertions:
          - violations: 0
      - name: taken
        object: samples/taken.yaml
        inventory:
          - samples/inventory.yaml
        assertions:
          - violations: 1
          - violations: 1
            message: belongs to the Ingress shop/shop
