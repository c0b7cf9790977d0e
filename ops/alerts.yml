# Example Prometheus rules for a run's /metrics. Start the run with --dashboard PORT, and scrape that port.
groups:
  - name: trumpet
    rules:
      - alert: TrumpetFailedOrSilent
        expr: trumpet_status{status=~"failed|silent"} == 1
        for: 2m
        annotations:
          summary: The run has failed, or has no supervisor.
      - alert: TrumpetGone
        # A run's own port closes when it ends. To hear of faults alone, scrape that of `trumpet dashboard DIR`.
        expr: >
          up == 0 and on (instance) last_over_time(trumpet_nodes[1d])
          unless on (instance) last_over_time(trumpet_time[1d]) >= last_over_time(trumpet_end[1d])
        for: 5m
        annotations:
          summary: The run's process has gone, and it was not seen to finish.
      - alert: TrumpetNotStarting
        expr: trumpet_status{status="starting"} == 1
        for: 30m
        annotations:
          summary: The run has not begun to step in half an hour.
      - alert: TrumpetNotAdvancing
        expr: delta(trumpet_time[30m]) <= 0 and on (instance) trumpet_status{status="running"} == 1
        annotations:
          summary: The simulation time has not grown for half an hour.
      - alert: TrumpetRecoversOften
        expr: delta(trumpet_recoveries[1h]) > 2
        annotations:
          summary: Nodes keep failing.
      - alert: TrumpetCheckpointOverdue
        expr: trumpet_checkpoint_age_seconds > 3600 and on (instance) trumpet_status{status="running"} == 1
        annotations:
          summary: A fault would now lose more than an hour.
      - alert: TrumpetConstraintsGrow
        expr: trumpet_hamiltonian_constraint > 100 * (trumpet_hamiltonian_constraint offset 1h)
        annotations:
          summary: The Hamiltonian constraint has grown a hundredfold in an hour.
      - alert: TrumpetMemoryLow
        expr: min_over_time(trumpet_node_used_heap_bytes[15m]) > 0.9 * trumpet_node_heap_bytes
        annotations:
          summary: A node's heap is nearly full.
