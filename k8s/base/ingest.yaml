apiVersion: apps/v1
kind: Deployment
metadata:
  name: lacuna-ingest
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: lacuna-ingest}
  template:
    metadata:
      labels: {app.kubernetes.io/part-of: lacuna, app.kubernetes.io/name: lacuna-ingest}
    spec:
      automountServiceAccountToken: false
      # They would become LACUNA_* variables, which are read as settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: lacuna-ingest}
      containers:
        - name: service
          image: lacuna/ingest-service
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: lacuna-settings}
          env:
            - name: LACUNA_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: lacuna-database, key: password}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: lacuna-services, key: sasl.jaas.config}
            - name: KAFKA_SSL_TRUSTSTORE_CERTIFICATES
              valueFrom:
                secretKeyRef: {name: lacuna-cluster-ca-cert, key: ca.crt}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {memory: 2Gi}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          # A service listens only once it has reached the broker and the database.
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 4Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: lacuna-ingest
  labels: {app.kubernetes.io/part-of: lacuna, app.kubernetes.io/name: lacuna-ingest}
spec:
  selector: {app.kubernetes.io/name: lacuna-ingest}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: lacuna-ingest
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: lacuna-ingest}
