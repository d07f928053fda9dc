# A patch: what all four services share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    metadata:
      labels:
        app.kubernetes.io/part-of: gridrisk
    spec:
      automountServiceAccountToken: false
      # The links of a Service called kafka or gridrisk would be read as settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/part-of: gridrisk
          matchLabelKeys: [pod-template-hash]
      containers:
        - name: service
          ports:
            - {name: http, containerPort: 8080}
          env:
            - name: JDK_JAVA_OPTIONS
              value: -XX:MaxRAMPercentage=70 -XX:+UseG1GC
            - name: GRIDRISK_TOPOLOGY_URL
              value: http://topology-service:8080
            - name: GRIDRISK_INDICES_URL
              value: http://indices-service:8080
            - name: GRIDRISK_SERVICE_SECRET
              valueFrom:
                secretKeyRef: {name: services, key: secret}
            - name: GRIDRISK_TOPIC_REPLICAS
              value: "3"
            - name: KAFKA_BOOTSTRAP_SERVERS
              valueFrom:
                secretKeyRef: {name: kafka, key: servers}
            - name: KAFKA_SECURITY_PROTOCOL
              value: SASL_SSL
            - name: KAFKA_SSL_TRUSTSTORE_TYPE
              value: PEM
            - name: KAFKA_SSL_TRUSTSTORE_LOCATION
              value: /etc/kafka/ca.crt
            - name: KAFKA_SASL_MECHANISM
              value: SCRAM-SHA-512
            - name: SASL_USERNAME
              valueFrom:
                secretKeyRef: {name: kafka, key: username}
            - name: SASL_PASSWORD
              valueFrom:
                secretKeyRef: {name: kafka, key: password}
            - name: KAFKA_SASL_JAAS_CONFIG
              value: >-
                org.apache.kafka.common.security.scram.ScramLoginModule required
                username="$(SASL_USERNAME)" password="$(SASL_PASSWORD)";
          # A service opens its port once it has reached the broker and migrated its schema.
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 300
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 10
            failureThreshold: 6
          # Time for the Services to stop sending it requests.
          lifecycle:
            preStop:
              exec:
                command: [sleep, "5"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: kafka, mountPath: /etc/kafka, readOnly: true}
      volumes:
        - name: tmp
          emptyDir: {}
        - name: kafka
          secret:
            secretName: kafka
            items:
              - {key: ca.crt, path: ca.crt}
