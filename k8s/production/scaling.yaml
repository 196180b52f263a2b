apiVersion: v1
kind: ConfigMap
metadata:
  name: lacuna-scaler
data:
  username: lacuna-services
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: lacuna-kafka
spec:
  configMapTargetRef:
    - {parameter: username, name: lacuna-scaler, key: username}
  secretTargetRef:
    - {parameter: password, name: lacuna-services, key: password}
    - {parameter: ca, name: lacuna-cluster-ca-cert, key: ca.crt}
---
# A chain counts as lag until it ends, and a replica runs two of each lane at once.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: lacuna-sampler
spec:
  scaleTargetRef: {name: lacuna-sampler}
  pollingInterval: 10
  minReplicaCount: 2
  maxReplicaCount: 12
  triggers:
    - type: kafka
      authenticationRef: {name: lacuna-kafka}
      metadata:
        bootstrapServers: lacuna-kafka-bootstrap.lacuna.svc:9093
        sasl: scram_sha512
        tls: enable
        topic: lacuna.model-requests
        consumerGroup: lacuna.sampler
        offsetResetPolicy: earliest
        lagThreshold: "2"
    - type: kafka
      authenticationRef: {name: lacuna-kafka}
      metadata:
        bootstrapServers: lacuna-kafka-bootstrap.lacuna.svc:9093
        sasl: scram_sha512
        tls: enable
        topic: lacuna.large-model-requests
        consumerGroup: lacuna.sampler-large
        offsetResetPolicy: earliest
        lagThreshold: "2"
---
# A batch is short work, so only a pile of them is worth a new replica.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: lacuna-imputation
spec:
  scaleTargetRef: {name: lacuna-imputation}
  pollingInterval: 10
  minReplicaCount: 2
  maxReplicaCount: 12
  triggers:
    - type: kafka
      authenticationRef: {name: lacuna-kafka}
      metadata:
        bootstrapServers: lacuna-kafka-bootstrap.lacuna.svc:9093
        sasl: scram_sha512
        tls: enable
        topic: lacuna.draws
        consumerGroup: lacuna.imputation
        offsetResetPolicy: earliest
        lagThreshold: "50"
    - type: kafka
      authenticationRef: {name: lacuna-kafka}
      metadata:
        bootstrapServers: lacuna-kafka-bootstrap.lacuna.svc:9093
        sasl: scram_sha512
        tls: enable
        topic: lacuna.large-draws
        consumerGroup: lacuna.imputation-large
        offsetResetPolicy: earliest
        lagThreshold: "50"
