apiVersion: apps/v1
kind: Deployment
metadata:
  name: indices-service
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: indices-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: indices-service
    spec:
      containers:
        - name: service
          image: gridrisk/indices-service
          resources:
            requests: {cpu: "1", memory: 4Gi}
            limits: {memory: 4Gi}
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
---
apiVersion: v1
kind: Service
metadata:
  name: indices-service
spec:
  selector:
    app.kubernetes.io/name: indices-service
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: indices-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: indices-service
