apiVersion: v1
kind: Service
metadata:
  name: web
  namespace: shop
  annotations:
    networking.gke.io/load-balancer-type: Internal
spec:
  type: LoadBalancer
  ports:
    - port: 443
