# Uniform placement with many balls in each bin.
bins: 1000
balls: 16n
strategy: uniform
objective: max-load
