# The four services, on a Kafka and a PostgreSQL of your own. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: gridrisk
resources:
  - namespace.yaml
  - gateway.yaml
  - topology-service.yaml
  - indices-service.yaml
  - contingency-service.yaml
  - scaling.yaml
  - network.yaml
patches:
  - path: every-service.yaml
    target:
      kind: Deployment
  - path: database.yaml
    target:
      kind: Deployment
      name: topology-service|indices-service
