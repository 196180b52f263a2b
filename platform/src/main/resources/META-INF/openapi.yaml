openapi: 3.1.0
info:
  title: Lacuna
  version: "1"
  description: >-
    Multiple imputation for clinical trials. The reporting service answers /v1/reports, and ingest the rest. A token is
    needed when the deployment has an identity provider, and a caller then sees only their own or their group's runs.
servers:
  - url: /
security:
  - token: []
  - {}

paths:
  /v1/runs:
    post:
      operationId: submitRun
      summary: Submit a plan and its data
      parameters:
        - name: Idempotency-Key
          in: header
          description: Sent again with the same plan and data, it gives the same run. With others, 422.
          schema: {type: string}
        - name: traceparent
          in: header
          description: A W3C trace for the run to continue.
          schema: {type: string}
        - name: group
          in: query
          description: One of the caller's groups, to share the run with.
          schema: {type: string, minLength: 1, maxLength: 255}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [plan, data]
              additionalProperties: false
              properties:
                plan: {type: string, format: binary, description: YAML or JSON. Its paths are never opened.}
                data: {type: string, format: binary}
                events: {type: string, format: binary, description: If the plan has data.events.}
                subjects: {type: string, format: binary, description: If the plan has data.subjects.}
      responses:
        "202":
          description: The run is stored.
          headers:
            Location: {required: true, schema: {type: string}}
          content:
            application/json:
              schema:
                type: object
                required: [id]
                properties:
                  id: {$ref: "#/components/schemas/RunId"}
        "403":
          $ref: "#/components/responses/Problem"
          description: The caller is not in the group.
        "413": {description: The request is larger than quarkus.http.limits.max-body-size.}
        "422":
          $ref: "#/components/responses/Problem"
          description: The plan or the data were refused, with every fault.
        "429":
          $ref: "#/components/responses/Later"
          description: The queue is full.
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listRuns
      summary: List runs, newest first
      parameters:
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}}
        - {name: cursor, in: query, description: The previous page's `next`., schema: {type: string}}
      responses:
        "200":
          description: A page of runs.
          content:
            application/json:
              schema:
                type: object
                required: [runs, next]
                properties:
                  runs: {type: array, items: {$ref: "#/components/schemas/Run"}}
                  next: {type: [string, "null"], description: Null on the last page.}
        "400":
          $ref: "#/components/responses/Problem"
          description: The limit or the cursor is not valid.
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/runs/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getRun
      summary: A run's state, progress and failure
      responses:
        "200": {$ref: "#/components/responses/Run"}
        "404": {$ref: "#/components/responses/NoRun"}
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteRun
      summary: Erase a run, its data and its results
      responses:
        "204": {description: The run is erased.}
        "404": {$ref: "#/components/responses/NoRun"}
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/runs/{id}/cancel:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      operationId: cancelRun
      summary: Stop a run's work
      responses:
        "200": {$ref: "#/components/responses/Run"}
        "404": {$ref: "#/components/responses/NoRun"}
        "409":
          $ref: "#/components/responses/Problem"
          description: The run has already succeeded or failed.
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/runs/{id}/audit:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getAuditTrail
      summary: Who submitted, read, cancelled and deleted a run
      responses:
        "200":
          description: Oldest first. An auditor gets it for any run, even a deleted one.
          content:
            application/json:
              schema:
                type: object
                required: [entries]
                properties:
                  entries: {type: array, items: {$ref: "#/components/schemas/AuditEntry"}}
        "404": {$ref: "#/components/responses/NoRun"}
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/reports/{id}/results.json:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getResults
      summary: All the results, as results.schema.json describes them
      responses:
        "200":
          description: The bytes that `lacuna run` writes.
          content:
            application/json: {schema: {type: object, additionalProperties: true}}
        "404": {$ref: "#/components/responses/NoRun"}
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/reports/{id}/results.csv:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getEstimates
      summary: The estimates, as a table
      responses:
        "200":
          description: The bytes that `lacuna run` writes.
          content:
            text/csv: {schema: {type: string}}
        "404": {$ref: "#/components/responses/NoRun"}
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/reports/{id}/ard.csv:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getAnalysisResultsData
      summary: The results, one statistic a row
      responses:
        "200":
          description: The bytes that `lacuna run` writes.
          content:
            text/csv: {schema: {type: string}}
        "404": {$ref: "#/components/responses/NoRun"}
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/reports/{id}/report.html:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getReport
      summary: The report, as one page
      responses:
        "200":
          description: The bytes that `lacuna run` writes.
          content:
            text/html: {schema: {type: string}}
        "404": {$ref: "#/components/responses/NoRun"}
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}

  /v1/reports/{id}/imputed.csv:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getImputedData
      summary: The completed data sets, stacked
      responses:
        "200":
          description: The file, made as it is sent. If that fails, the connection is broken off.
          content:
            text/csv: {schema: {type: string}}
        "404": {$ref: "#/components/responses/NoRun"}
        "401": {$ref: "#/components/responses/NoToken"}
        "503": {$ref: "#/components/responses/Later"}
        default: {$ref: "#/components/responses/Problem"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, bearerFormat: JWT}

  parameters:
    id: {name: id, in: path, required: true, schema: {$ref: "#/components/schemas/RunId"}}

  responses:
    Run:
      description: The run.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Run"}
    Problem:
      description: What went wrong.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    NoRun:
      description: The caller has no run with this id or, for a file, none that has succeeded and has that file.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    NoToken:
      description: The token is absent or not valid.
      headers:
        WWW-Authenticate: {required: true, schema: {type: string}}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Later:
      description: Try again later.
      headers:
        Retry-After: {required: true, description: In seconds., schema: {type: integer}}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}

  schemas:
    RunId: {type: string, format: uuid}
    Run:
      type: object
      required: [id, state, submitted, updated, progress]
      properties:
        id: {$ref: "#/components/schemas/RunId"}
        state: {type: string, enum: [queued, running, succeeded, failed, cancelled]}
        submitted: {type: string, format: date-time}
        updated: {type: string, format: date-time}
        progress:
          type: object
          description: In batches. The total grows if the study wants another round.
          required: [done, total]
          properties:
            done: {type: integer, minimum: 0}
            total: {type: integer, minimum: 0}
        failure: {$ref: "#/components/schemas/Failure"}
    AuditEntry:
      type: object
      required: [time, action, via]
      properties:
        time: {type: string, format: date-time}
        action: {type: string, enum: [submitted, read, cancelled, deleted]}
        via: {type: string, enum: [http, kafka, service]}
        actor: {type: string, description: "The token's subject, or the record's ce_source."}
        detail: {type: string, description: "A submission's group, or what was read."}
    Failure:
      type: object
      required: [kind, message]
      properties:
        kind: {$ref: "#/components/schemas/FailureKind"}
        message: {type: string}
    FailureKind: {type: string, enum: [input, fit, internal]}
    Problem:
      type: object
      description: RFC 9457.
      required: [title, status, detail]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        kind: {$ref: "#/components/schemas/FailureKind"}
        faults:
          type: array
          items:
            type: object
            required: [message]
            properties:
              message: {type: string}
              file: {type: [string, "null"]}
              row: {type: [integer, "null"], minimum: 1}
              column: {type: [string, "null"]}
              subject: {type: [string, "null"]}
