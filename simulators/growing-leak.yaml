# For config/jacket.yaml.
title: a crack in the lower leg doubles every 20 minutes, ruptures, and is plugged
type: flood
backlog: 5m
duration: 45m
leaks:
  - {compartment: lower-leg, hole_mm: 20, opens_at: 30s, doubles_every: 20m, closes_at: 30m}
  - {compartment: lower-leg, hole_mm: 70, opens_at: 20m, closes_at: 30m}
