apiVersion: apps/v1
kind: Deployment
metadata:
  name: web
  namespace: shop
  annotations:
    debug.example.com/trace: all
spec:
  selector:
    matchLabels:
      app: web
  template:
    metadata:
      labels:
        app: web
      annotations:
        debug.example.com/shell: sh
    spec:
      containers:
        - name: web
          image: registry.example.com/web:1.0
