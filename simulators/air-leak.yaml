# For config/jacket.yaml.
title: the pressurised tank cools in the sea, which is no leak; then it loses its air
type: flood
backlog: 5m
duration: 1h
cooling: {by_c: 12, time_constant: 20m}
leaks:
  - {compartment: tank, hole_mm: 30, opens_at: 10m}
