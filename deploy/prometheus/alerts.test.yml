# promtool test rules deploy/prometheus/alerts.test.yml
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series:
      - series: osculant_ready{instance="a"}
        values: 1 0 0 1 0x10
      - series: osculant_records_total{kind="states"}
        values: 0+1000x30
      - series: osculant_errors_total{code="UNDECODABLE"}
        values: 0+5x14 120+50x15
    alert_rule_test:
      - {eval_time: 3m, alertname: OsculantNotReady}
      - eval_time: 10m
        alertname: OsculantNotReady
        exp_alerts:
          - exp_labels: {severity: critical, instance: a}
            exp_annotations: {summary: a is not processing. Its /health/ready says why.}
      - {eval_time: 14m, alertname: OsculantManyErrors}
      - eval_time: 29m
        alertname: OsculantManyErrors
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: Over 1% of the states are errors. See osculant tail errors.}
