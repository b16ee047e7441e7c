# Every ball goes to the lighter of two survivors.
bins: 1000
strategy: choice:2
objective: max-load
