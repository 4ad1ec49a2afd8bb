apiVersion: v1
kind: Service
metadata:
  name: web
  namespace: shop
  labels:
    owner: payments
spec:
  ports:
    - port: 443
