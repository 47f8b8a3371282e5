# For config/jacket.yaml.
title: the lower leg is ballasted as planned, but its valve does not seat
type: flood
backlog: 5m
duration: 20m
ballasting:
  - {compartment: lower-leg, valve_mm: 100, target_fill: 0.3, opens_at: 30s, closes_at: 445s, passes_mm: 20}
