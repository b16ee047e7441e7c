# What an adversary gains from seeing the coins in advance.
name: Revealed coins
seed: 1
methods: clairvoyant

grids:
  - games:
      bins: 12
      strategy: [uniform, "choice:2", "split:1", "split:2", "split:3", "split-distinct:2", "split:2+choice:2"]
      objective: [recourse, max-load]
    methods: [clairvoyant, exact]
    tapes: 100
    depth: normal
  - games: {bins: [1e3, 1e4, 1e5], strategy: [uniform, "choice:2", "split-distinct:2"], objective: max-load}
    tapes: 3
  - games: {bins: [1e3, 1e4, 1e5, 1e6], objective: [recourse, max-load]}
    tapes: 3
