title: a storm comes into range of the three-day forecast
type: unmanning
seed: 3
duration: 96h
wind: {calm_ms: 11, peak_ms: 31, peak_at: 74h, width: 30h}
forecasts: {next_at: 45s, every: 6h, range: 72h, wind_error: 0.01}
