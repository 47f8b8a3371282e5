# For config/towed-jacket.yaml.
title: the trim tank is holed, and debris then blocks the port of its only sensor
type: flood
backlog: 5m
duration: 1h
leaks:
  - {compartment: trim-tank, hole_mm: 70, opens_at: 30s}
faults:
  - {input: trim-tank-p, fault: blocks, starts_at: 4m}
