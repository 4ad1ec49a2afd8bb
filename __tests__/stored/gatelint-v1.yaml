version: 1
paths: [apps]
exclude: [apps/old]
policies: [policy]
onlyNew: false
policyImpact: report
failOn: warn
strict: true
namespace: shop
workloadPods: true
inventory: [dumps]
engine: rego
reviewDeletes: true
userInfo: { username: argo, uid: "1", groups: [deployers], extra: { team: [shop] } }
conftestPackages: []
timeLimit: 20
memoryLimit: 256
helm:
  - { chart: charts/web, values: [], releaseName: web, namespace: shop }
environments:
  - name: prod
    paths: [apps]
    policies: [policy]
    namespace: shop
    inventory: [dumps/prod.yaml]
    helm: [{ chart: charts/web }]
exemptions:
  - { constraint: need-owner, path: apps, resource: ConfigMap/b, reason: Being retired., expires: "2999-01-01" }
skip:
  - { constraint: need-limits, reason: Not yet. }
