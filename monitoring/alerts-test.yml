# For `promtool test rules`. Each alert is quiet at the first time, and fires at the second.
rule_files: [alerts.yml]
tests:
  - name: a service loses one replica, and then its last target
    interval: 1m
    input_series:
      - {series: 'up{job="lacuna-ingest"}', values: 1x30}
      - {series: 'up{job="lacuna-imputation"}', values: 1x30}
      - {series: 'up{job="lacuna-reporting"}', values: 1x30}
      - {series: 'up{job="lacuna-sampler", instance="a"}', values: 0x30}
      - {series: 'up{job="lacuna-sampler", instance="b"}', values: 1x10 stale}
    alert_rule_test:
      - {alertname: LacunaServiceDown, eval_time: 10m}
      - alertname: LacunaServiceDown
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: One of the four services has no replica that answers.}

  - name: every target goes
    interval: 1m
    input_series:
      - {series: 'up{job="lacuna-ingest"}', values: 1 stale}
    alert_rule_test:
      - {alertname: LacunaServiceDown, eval_time: 4m}
      - alertname: LacunaServiceDown
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: One of the four services has no replica that answers.}

  - name: the outbox empties now and then, and then never
    interval: 1m
    input_series:
      - {series: 'lacuna_outbox_events', values: 0 4 9 0 2 7 0 3 3 0 1+1x20}
    alert_rule_test:
      - {alertname: LacunaOutboxStuck, eval_time: 12m}
      - alertname: LacunaOutboxStuck
        eval_time: 25m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: Ingest cannot send its events to Kafka.}

  - name: the database goes
    interval: 1m
    input_series:
      - {series: 'lacuna_outbox_events', values: 0x10 NaN NaN NaN NaN NaN NaN NaN NaN}
    alert_rule_test:
      - {alertname: LacunaDatabaseAway, eval_time: 10m}
      - alertname: LacunaDatabaseAway
        eval_time: 18m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: Ingest cannot reach the database.}

  - name: a run stays queued
    interval: 1m
    input_series:
      - {series: 'lacuna_runs_longest_wait_seconds', values: 0+60x30}
    alert_rule_test:
      - {alertname: LacunaRunsWait, eval_time: 15m}
      - alertname: LacunaRunsWait
        eval_time: 25m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: A run has been queued for over 15 minutes.}

  - name: models fail to fit, and then a step breaks
    interval: 1m
    input_series:
      - {series: 'lacuna_runs_failed_total{kind="fit"}', values: 0+1x20}
      - {series: 'lacuna_runs_failed_total{kind="internal"}', values: 0x10 1x10}
    alert_rule_test:
      - {alertname: LacunaRunsFail, eval_time: 10m}
      - alertname: LacunaRunsFail
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: A run has failed through no fault of its plan or data.}

  - name: a restart resets the count, and then a record is undecodable
    interval: 1m
    input_series:
      - {series: 'lacuna_dead_letters_total{step="sampler"}', values: 3x4 0x5 1x10}
    alert_rule_test:
      - {alertname: LacunaDeadLetters, eval_time: 10m}
      - alertname: LacunaDeadLetters
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, step: sampler}
            exp_annotations: {summary: The sampler step has sent a record to its dead-letter topic.}

  - name: a few runs warn of convergence, and then many
    interval: 1m
    input_series:
      - {series: 'lacuna_runs_warned_total{code="data"}', values: 0+1x40}
      - {series: 'lacuna_runs_warned_total{code="convergence"}', values: 0x10 2x10 9x20}
    alert_rule_test:
      - {alertname: LacunaConvergenceWarnings, eval_time: 20m}
      - alertname: LacunaConvergenceWarnings
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: info}
            exp_annotations: {summary: More than five runs in an hour may not have converged.}
