# A patch: the two services that keep something.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: database
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: QUARKUS_DATASOURCE_JDBC_URL
              valueFrom:
                secretKeyRef: {name: database, key: url}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef: {name: database, key: username}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: database, key: password}
          volumeMounts:
            - {name: database, mountPath: /etc/database, readOnly: true}
      volumes:
        - name: database
          secret:
            secretName: database
            items:
              - {key: ca.crt, path: ca.crt}
