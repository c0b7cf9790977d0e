# For promtool test rules.
rule_files: [../../../alerts.yml]
tests:
  # A sound run that finishes.
  - interval: 1m
    input_series:
      - { series: 'up{instance="a"}', values: '1x100 0x30' }
      - { series: 'trumpet_nodes{instance="a"}', values: '3x100 stale' }
      - { series: 'trumpet_status{instance="a",status="running"}', values: '1x100 stale' }
      - { series: 'trumpet_time{instance="a"}', values: '0+1x100 stale' }
      - { series: 'trumpet_end{instance="a"}', values: '100x100 stale' }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 90m
        exp_samples: []
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 120m
        exp_samples: []
  # Its process dies.
  - interval: 1m
    input_series:
      - { series: 'up{instance="a"}', values: '1x10 0x30' }
      - { series: 'trumpet_nodes{instance="a"}', values: '3x10 stale' }
      - { series: 'trumpet_time{instance="a"}', values: '0+1x10 stale' }
      - { series: 'trumpet_end{instance="a"}', values: '100x10 stale' }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 12m
        exp_samples: []
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples: [{ labels: '{alertname="TrumpetGone"}', value: 1 }]
  # It never begins.
  - interval: 1m
    input_series:
      - { series: 'trumpet_status{instance="a",status="starting"}', values: '1x40' }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples: []
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 35m
        exp_samples: [{ labels: '{alertname="TrumpetNotStarting"}', value: 1 }]
  # It loses its supervisor.
  - interval: 1m
    input_series:
      - { series: 'trumpet_status{instance="a",status="silent"}', values: '1x10' }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 5m
        exp_samples: [{ labels: '{alertname="TrumpetFailedOrSilent"}', value: 1 }]
  # All else goes wrong.
  - interval: 1m
    input_series:
      - { series: 'trumpet_status{instance="a",status="running"}', values: '1x70' }
      - { series: 'trumpet_time{instance="a"}', values: '5x70' }
      - { series: 'trumpet_recoveries{instance="a"}', values: '0+1x70' }
      - { series: 'trumpet_checkpoint_age_seconds{instance="a"}', values: '0+60x70' }
      - { series: 'trumpet_hamiltonian_constraint{instance="a"}', values: '1x30 1000x40' }
      - { series: 'trumpet_node_used_heap_bytes{instance="a"}', values: '95x70' }
      - { series: 'trumpet_node_heap_bytes{instance="a"}', values: '100x70' }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 65m
        exp_samples: [{ labels: '{alertname="TrumpetNotAdvancing"}', value: 1 }, { labels: '{alertname="TrumpetRecoversOften"}', value: 1 }, { labels: '{alertname="TrumpetCheckpointOverdue"}', value: 1 }, { labels: '{alertname="TrumpetConstraintsGrow"}', value: 1 }, { labels: '{alertname="TrumpetMemoryLow"}', value: 1 }]
