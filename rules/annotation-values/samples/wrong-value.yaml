apiVersion: apps/v1
kind: Deployment
metadata:
  name: web
  namespace: shop
  annotations:
    example.com/runbook: ask around
spec:
  selector:
    matchLabels:
      app: web
  template:
    metadata:
      labels:
        app: web
      annotations:
        example.com/runbook: none
    spec:
      containers:
        - name: web
          image: registry.example.com/web:1.0
