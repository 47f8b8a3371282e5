# For config/jacket.yaml.
title: a leak high in the jacket costs its stability before anything floods
type: flood
backlog: 5m
duration: 1h
leaks:
  - {compartment: upper-leg, hole_mm: 60, opens_at: 30s}
