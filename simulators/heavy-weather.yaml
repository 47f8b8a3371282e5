# For config/towed-jacket.yaml.
title: a front passes and the jacket heaves while ballast is moved; nothing leaks
type: flood
backlog: 10m
duration: 2h
heave: {rms_ms2: 0.2, period: 9s}
slosh_kpa: 0.2
atmosphere: {from_hpa: 1012, to_hpa: 990, takes: 3h}
cooling: {by_c: 10, starts_at: 2m, time_constant: 10m}
thermometer_lag: 4m
air_time_constant: 30s
ballasting:
  - {compartment: trim-tank, valve_mm: 50, target_fill: 0.2, opens_at: 1m, closes_at_target: true}
deballasting:
  - {compartment: leg, rate_m3_h: 60, target_fill: 0.2, starts_at: 40m}
