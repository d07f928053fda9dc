apiVersion: apps/v1
kind: Deployment
metadata:
  name: contingency-service
spec:
  # scaling.yaml sets the replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: contingency-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: contingency-service
    spec:
      containers:
        - name: service
          image: gridrisk/contingency-service
          env:
            - name: WORKER_THREADS
              value: "2"
          resources:
            requests: {cpu: "2", memory: 4Gi}
            limits: {memory: 4Gi}
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: contingency-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: contingency-service
