# A bound that holds with high probability: the load passes the limit in at most one game in n.
bound: max-load <= 4 * ln(n)
failure: 1 / n
games:
  bins: [20, 100, 1000]
  strategy: split:2
