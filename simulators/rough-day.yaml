# For config/jacket.yaml.
title: sloshing, drift and spikes, and no leak
type: flood
backlog: 5m
duration: 2h
slosh_kpa: 0.3
slosh_period: 9s
drift_kpa: 1
spike_every: 2m
