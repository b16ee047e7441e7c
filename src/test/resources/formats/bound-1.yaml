format: binbreaker-bound
version: 1
bound: max-load <= 5 * ln(n)
failure: 1 / n
large-n: true
games:
  bins: [10, 100]
  strategy: [split:2, uniform]
