groups:
  - name: lacuna
    rules:
      - alert: LacunaServiceDown
        # Counted, so that a service with no pod, and thus no target, is missed too.
        expr: (sum(max by (job) (up{job=~"lacuna-(ingest|sampler|imputation|reporting)"})) or vector(0)) < 4
        for: 5m
        labels: {severity: critical}
        annotations: {summary: One of the four services has no replica that answers.}

      - alert: LacunaOutboxStuck
        expr: max(min_over_time(lacuna_outbox_events[5m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: Ingest cannot send its events to Kafka.}

      - alert: LacunaDatabaseAway
        # The gauge is NaN, which equals nothing, while ingest cannot query the database.
        expr: sum(lacuna_outbox_events != bool lacuna_outbox_events) > 0
        for: 5m
        labels: {severity: critical}
        annotations: {summary: Ingest cannot reach the database.}

      - alert: LacunaRunsWait
        expr: max(lacuna_runs_longest_wait_seconds) > 900
        for: 5m
        labels: {severity: warning}
        annotations: {summary: A run has been queued for over 15 minutes.}

      - alert: LacunaRunsFail
        expr: sum(increase(lacuna_runs_failed_total{kind="internal"}[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: A run has failed through no fault of its plan or data.}

      - alert: LacunaDeadLetters
        expr: sum by (step) (increase(lacuna_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: "The {{ $labels.step }} step has sent a record to its dead-letter topic."}

      - alert: LacunaConvergenceWarnings
        expr: sum(increase(lacuna_runs_warned_total{code="convergence"}[1h])) > 5
        labels: {severity: info}
        annotations: {summary: More than five runs in an hour may not have converged.}
