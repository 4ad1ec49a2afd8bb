version: 1
helm:
  - chart: chart
    releaseName: web
    namespace: shop
    values: [values/prod.yaml]
