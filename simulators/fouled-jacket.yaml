title: a new forecast brings a gale that a fouled jacket cannot bear
type: jacket-loads
seed: 4
duration: 96h
wind: {calm_ms: 10, peak_ms: 23, peak_at: 70h, width: 18h}
forecasts: {next_at: 150s, every: 6h, range: 72h, wind_error: 0.01}
