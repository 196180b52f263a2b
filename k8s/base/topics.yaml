# Topics hold patient data until retention.ms has passed: 2 days for batches, and 7 for the rest.
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.submissions, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 12, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.submissions-dlq, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 1, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.model-requests, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 12, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.model-requests-dlq, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 1, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.draws, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 12, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 172800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.draws-dlq, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 1, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.imputations, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 12, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 172800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.imputations-dlq, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 1, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.large-model-requests, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 12, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.large-model-requests-dlq, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 1, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.large-draws, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 12, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 172800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.large-draws-dlq, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 1, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.large-imputations, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 12, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 172800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.large-imputations-dlq, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 1, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.status, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 12, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.status-dlq, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 1, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
---
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaTopic
metadata: {name: lacuna.reports, labels: {strimzi.io/cluster: lacuna}}
spec: {partitions: 12, replicas: 3, config: {max.message.bytes: 16777216, min.insync.replicas: 2, retention.ms: 604800000}}
