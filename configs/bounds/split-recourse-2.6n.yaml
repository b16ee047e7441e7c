# A certificate proves this at every size listed.
bound: recourse <= 2.6 * n
games:
  bins: [20, 1000, 1e6]
  strategy: [split:2, split-distinct:2]
