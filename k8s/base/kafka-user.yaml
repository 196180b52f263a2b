# Strimzi keeps this user's password in a secret of the same name.
apiVersion: kafka.strimzi.io/v1beta2
kind: KafkaUser
metadata: {name: lacuna-services, labels: {strimzi.io/cluster: lacuna}}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: lacuna., patternType: prefix}
        operations: [Create, Describe, Read, Write]
      - resource: {type: group, name: lacuna., patternType: prefix}
        operations: [Describe, Read]
