# The case that the paper leaves open: 2-split until one bin is left.
bins: 1000
rounds: n-1
strategy: split:2
objective: recourse
