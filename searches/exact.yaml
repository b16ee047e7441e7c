# Exact optima for every strategy, and further for 2-split.
name: Exact optima
seed: 1
methods: exact
depth: normal

grids:
  - games:
      bins: [10, 20, 30, 40]
      strategy: [uniform, "choice:2", "split:1", "split:2", "split:3", "split-distinct:2", "split:2+choice:2"]
      objective: [recourse, max-load]
  - games: {bins: [50, 60, 70]}
  - games: {bins: 50, objective: max-load}
  - games: {bins: [20, 40, 80, 140], start: flat}
