# KEDA keeps one worker for each lagThreshold shards that wait or run.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: contingency-service
spec:
  scaleTargetRef:
    name: contingency-service
  # An edit cannot wait for a pod to start.
  minReplicaCount: 2
  # The partitions of a shard topic.
  maxReplicaCount: 12
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # A study in rounds has no lag between two of them.
        scaleDown:
          stabilizationWindowSeconds: 300
  triggers:
    - type: kafka
      name: batch
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: gridrisk.shards.batch
        consumerGroup: gridrisk.workers.batch
        lagThreshold: "2"
        offsetResetPolicy: earliest
        ensureEvenDistributionOfPartitions: "true"
        version: 2.1.0
        tls: enable
        sasl: scram_sha512
    - type: kafka
      name: live
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: gridrisk.shards.live
        consumerGroup: gridrisk.workers.live
        lagThreshold: "8"
        offsetResetPolicy: earliest
        ensureEvenDistributionOfPartitions: "true"
        version: 2.1.0
        tls: enable
        sasl: scram_sha512
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: kafka
spec:
  secretTargetRef:
    - {parameter: username, name: kafka, key: username}
    - {parameter: password, name: kafka, key: password}
    - {parameter: ca, name: kafka, key: ca.crt}
