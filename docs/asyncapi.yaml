asyncapi: 3.0.0
info:
  title: Lacuna
  version: "1"
  description: >-
    CloudEvents in binary mode, delivered at least once. Only submissions and reports are for other programs.
    Operations are named from Lacuna's side. The prefix "lacuna." of topics and groups is lacuna.kafka.topic-prefix.
servers:
  broker: {host: "127.0.0.1:9092", protocol: kafka}

channels:
  submissions:
    address: lacuna.submissions
    description: Plans with their data, from any program.
    messages: {event: {$ref: "#/components/messages/Submission"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  reports:
    address: lacuna.reports
    description: How each run ended, for any program.
    messages: {event: {$ref: "#/components/messages/Report"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  model-requests:
    address: lacuna.model-requests
    description: Internal, from ingest.
    messages: {event: {$ref: "#/components/messages/ModelRequest"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  draws:
    address: lacuna.draws
    description: Internal, from the sampler.
    messages: {event: {$ref: "#/components/messages/Draws"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  imputations:
    address: lacuna.imputations
    description: Internal, from imputation.
    messages: {event: {$ref: "#/components/messages/Imputations"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  large-model-requests:
    address: lacuna.large-model-requests
    description: Internal, the lane of large runs.
    messages: {event: {$ref: "#/components/messages/ModelRequest"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  large-draws:
    address: lacuna.large-draws
    description: Internal, the lane of large runs.
    messages: {event: {$ref: "#/components/messages/Draws"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  large-imputations:
    address: lacuna.large-imputations
    description: Internal, the lane of large runs.
    messages: {event: {$ref: "#/components/messages/Imputations"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  status:
    address: lacuna.status
    description: Internal, news of a run for ingest.
    messages: {event: {$ref: "#/components/messages/Status"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  submissions-dlq:
    address: lacuna.submissions-dlq
    messages: {event: {$ref: "#/components/messages/DeadLetter"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  model-requests-dlq:
    address: lacuna.model-requests-dlq
    messages: {event: {$ref: "#/components/messages/DeadLetter"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  draws-dlq:
    address: lacuna.draws-dlq
    messages: {event: {$ref: "#/components/messages/DeadLetter"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  imputations-dlq:
    address: lacuna.imputations-dlq
    messages: {event: {$ref: "#/components/messages/DeadLetter"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  large-model-requests-dlq:
    address: lacuna.large-model-requests-dlq
    messages: {event: {$ref: "#/components/messages/DeadLetter"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  large-draws-dlq:
    address: lacuna.large-draws-dlq
    messages: {event: {$ref: "#/components/messages/DeadLetter"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  large-imputations-dlq:
    address: lacuna.large-imputations-dlq
    messages: {event: {$ref: "#/components/messages/DeadLetter"}}
    bindings: {$ref: "#/components/channelBindings/large"}
  status-dlq:
    address: lacuna.status-dlq
    messages: {event: {$ref: "#/components/messages/DeadLetter"}}
    bindings: {$ref: "#/components/channelBindings/large"}

operations:
  receive-submissions:
    action: receive
    channel: {$ref: "#/channels/submissions"}
    bindings: {kafka: {groupId: {type: string, const: lacuna.ingest-submissions}}}
  receive-model-requests:
    action: receive
    channel: {$ref: "#/channels/model-requests"}
    bindings: {kafka: {groupId: {type: string, const: lacuna.sampler}}}
  receive-draws:
    action: receive
    channel: {$ref: "#/channels/draws"}
    bindings: {kafka: {groupId: {type: string, const: lacuna.imputation}}}
  receive-imputations:
    action: receive
    channel: {$ref: "#/channels/imputations"}
    bindings: {kafka: {groupId: {type: string, const: lacuna.reporting}}}
  receive-large-model-requests:
    action: receive
    channel: {$ref: "#/channels/large-model-requests"}
    bindings: {kafka: {groupId: {type: string, const: lacuna.sampler-large}}}
  receive-large-draws:
    action: receive
    channel: {$ref: "#/channels/large-draws"}
    bindings: {kafka: {groupId: {type: string, const: lacuna.imputation-large}}}
  receive-large-imputations:
    action: receive
    channel: {$ref: "#/channels/large-imputations"}
    bindings: {kafka: {groupId: {type: string, const: lacuna.reporting-large}}}
  receive-status:
    action: receive
    channel: {$ref: "#/channels/status"}
    bindings: {kafka: {groupId: {type: string, const: lacuna.ingest-status}}}
  send-submissions-dlq: {action: send, channel: {$ref: "#/channels/submissions-dlq"}}
  send-reports: {action: send, channel: {$ref: "#/channels/reports"}}
  send-model-requests: {action: send, channel: {$ref: "#/channels/model-requests"}}
  send-model-requests-dlq: {action: send, channel: {$ref: "#/channels/model-requests-dlq"}}
  send-draws: {action: send, channel: {$ref: "#/channels/draws"}}
  send-draws-dlq: {action: send, channel: {$ref: "#/channels/draws-dlq"}}
  send-imputations: {action: send, channel: {$ref: "#/channels/imputations"}}
  send-imputations-dlq: {action: send, channel: {$ref: "#/channels/imputations-dlq"}}
  send-large-model-requests: {action: send, channel: {$ref: "#/channels/large-model-requests"}}
  send-large-model-requests-dlq: {action: send, channel: {$ref: "#/channels/large-model-requests-dlq"}}
  send-large-draws: {action: send, channel: {$ref: "#/channels/large-draws"}}
  send-large-draws-dlq: {action: send, channel: {$ref: "#/channels/large-draws-dlq"}}
  send-large-imputations: {action: send, channel: {$ref: "#/channels/large-imputations"}}
  send-large-imputations-dlq: {action: send, channel: {$ref: "#/channels/large-imputations-dlq"}}
  send-status: {action: send, channel: {$ref: "#/channels/status"}}
  send-status-dlq: {action: send, channel: {$ref: "#/channels/status-dlq"}}

components:
  channelBindings:
    large: {kafka: {topicConfiguration: {max.message.bytes: 16777216}}}

  messages:
    Submission:
      description: >-
        ce_source and ce_id make it idempotent; without them the record key does. Send data of more than about 12 MB
        by HTTP.
      contentType: application/json
      headers:
        type: object
        additionalProperties: true
        properties:
          ce_source: {type: string}
          ce_id: {type: string}
          ce_group: {type: string, minLength: 1, maxLength: 255, description: The group that may see the run by HTTP.}
          traceparent: {$ref: "#/components/schemas/Traceparent"}
      payload:
        type: object
        required: [plan, data]
        additionalProperties: false
        properties:
          plan:
            description: The plan, or its YAML as a string. Its paths are never opened.
            oneOf:
              - $ref: plan.schema.json
              - type: string
          data: {$ref: "#/components/schemas/File"}
          events: {$ref: "#/components/schemas/File"}
          subjects: {$ref: "#/components/schemas/File"}

    Report:
      description: >-
        One for every run, and for every refused submission. Its key is the submission's, or else the run's id. After
        a crash it may come twice, with the same ce_id.
      contentType: application/json
      correlationId: {location: "$message.header#/ce_correlationid"}
      headers:
        allOf:
          - $ref: "#/components/schemas/CloudEvent"
          - properties: {ce_type: {const: dev.lacuna.report.v1}}
      payload:
        type: object
        required: [id, state]
        oneOf: [{required: [results]}, {required: [resultsUrl]}, {required: [problem]}]
        properties:
          id: {$ref: "../platform/src/main/resources/META-INF/openapi.yaml#/components/schemas/RunId"}
          state: {enum: [succeeded, failed, cancelled]}
          results: {$ref: results.schema.json}
          resultsUrl: {type: string, format: uri, description: In place of results of more than 8 MiB.}
          problem: {$ref: "../platform/src/main/resources/META-INF/openapi.yaml#/components/schemas/Problem"}

    ModelRequest:
      description: One task, which is a chain or a block of resamples.
      contentType: application/json
      headers:
        allOf:
          - $ref: "#/components/schemas/CloudEvent"
          - properties: {ce_type: {const: dev.lacuna.model-request.v1}}
      payload:
        type: object
        required: [run, round, task]
        properties:
          run: {$ref: "../platform/src/main/resources/META-INF/openapi.yaml#/components/schemas/RunId"}
          round: {type: integer, minimum: 0}
          task: {type: integer, minimum: 0}

    Draws:
      description: >-
        A batch, big-endian: the version byte 1, the run's id in 16 bytes, then round, task, index and count in 32 bits
        each, then that many doubles.
      contentType: application/octet-stream
      headers:
        allOf:
          - $ref: "#/components/schemas/CloudEvent"
          - properties: {ce_type: {const: dev.lacuna.draws.v1}}
      payload: {type: string, format: binary}

    Imputations:
      description: The length of a batch of draws in 32 bits, that batch, and then the batch of its analyses.
      contentType: application/octet-stream
      headers:
        allOf:
          - $ref: "#/components/schemas/CloudEvent"
          - properties: {ce_type: {const: dev.lacuna.imputations.v1}}
      payload: {type: string, format: binary}

    Status:
      contentType: application/json
      headers:
        allOf:
          - $ref: "#/components/schemas/CloudEvent"
          - properties: {ce_type: {const: dev.lacuna.status.v1}}
      payload:
        type: object
        required: [status, run]
        properties:
          status: {enum: [progress, round-wanted, succeeded, failed]}
          run: {$ref: "../platform/src/main/resources/META-INF/openapi.yaml#/components/schemas/RunId"}
          done: {type: integer, description: With progress.}
          round: {type: integer, description: With round-wanted.}
          results: {type: string, description: "With succeeded: results.json in base64, or empty if it is too large."}
          failure: {$ref: "../platform/src/main/resources/META-INF/openapi.yaml#/components/schemas/Failure"}

    DeadLetter:
      description: A record that could not be decoded or that broke its step, unchanged but for four more headers.
      contentType: application/octet-stream
      headers:
        type: object
        required: [dead-letter-reason, dead-letter-topic, dead-letter-partition, dead-letter-offset]
        additionalProperties: {type: string}
      payload: {type: string, format: binary}

  schemas:
    CloudEvent:
      type: object
      required: [ce_specversion, ce_id, ce_source, ce_type, ce_subject, content-type]
      properties:
        ce_specversion: {const: "1.0"}
        ce_id: {type: string, description: The same when an event is repeated.}
        ce_source: {const: /lacuna}
        ce_type: {type: string}
        ce_subject: {$ref: "../platform/src/main/resources/META-INF/openapi.yaml#/components/schemas/RunId"}
        ce_correlationid: {type: string, description: "In a report, the submission's ce_id."}
        content-type: {type: string}
        traceparent: {$ref: "#/components/schemas/Traceparent"}
    Traceparent: {type: string, pattern: "^00-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}$"}
    File:
      type: object
      required: [base64]
      properties:
        name: {type: string, description: It appears in faults.}
        base64: {type: string}
