apiVersion: v1
kind: Service
metadata:
  name: web
  namespace: shop
  labels:
    owner: Payments
spec:
  ports:
    - port: 443
