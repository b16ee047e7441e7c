# How near evolution and rollouts come to the exact optimum of max load.
name: Searches against the optimum
seed: 1
methods: [exact, genetic, rollout]
effort: 1.6e7

grids:
  - games: {bins: [20, 30, 40], strategy: [uniform, "choice:2", "split:2"], objective: max-load}
  - games: {bins: 24, rounds: [6, 18], strategy: [uniform, "choice:2", "split:2"], objective: max-load}
    effort: 6e6
