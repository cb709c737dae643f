# For a scrape job named osculant, with http.token as its bearer token.
groups:
  - name: osculant
    rules:
      - alert: OsculantDown
        expr: absent(up{job="osculant"} == 1)
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "No Osculant instance can be scraped."
      - alert: OsculantNotReady
        expr: osculant_ready == 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} is not processing. Its /health/ready says why."
      - alert: OsculantFallingBehind
        expr: sum(osculant_lag_records) > 100000 and sum(deriv(osculant_lag_records[10m])) > 0
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "The backlog is large and growing. Add instances, up to the number of partitions."
      - alert: OsculantRegistryDown
        expr: osculant_registry_up == 0
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} cannot use the Schema Registry. It will pause at the next new schema."
      - alert: OsculantManyErrors
        expr: sum(rate(osculant_errors_total[5m])) > 0.01 * sum(rate(osculant_records_total{kind="states"}[5m]))
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "Over 1% of the states are errors. See osculant tail errors."
      - alert: OsculantNoInput
        expr: sum(rate(osculant_records_total{kind="states"}[15m])) == 0
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: "No states have come for half an hour."
      - alert: OsculantUnreadableElements
        expr: increase(osculant_unreadable_elements_total[10m]) > 0
        for: 0m
        labels:
          severity: warning
        annotations:
          summary: "The tracker skipped records. Something other than the converter writes to the elements topic."
