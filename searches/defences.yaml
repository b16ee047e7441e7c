# Defences that make two draws or send two packets: their load, their cost, and the floor under them.
name: Defences against their cost
seed: 1

grids:
  - games:
      bins: 1e6
      strategy: ["fill:2", "split:2+beta:1/2", "split:2+thin:mean+1"]
      objective: max-load
    methods: guided
    effort: 1500
  # Does the ranking hold with heavy loads, and as T nears n?
  - games: {bins: 1000, balls: [n, 16n], strategy: &few [uniform, "split:2", "fill:2", "split:2+choice:2"], objective: max-load}
    methods: [genetic, guided]
    effort: 30_000
  - games: {bins: 1000, rounds: 0.99n, strategy: *few, objective: max-load}
    methods: genetic
    effort: 30_000
  - games: {bins: 1000, strategy: [uniform, "split:2", "fill:2", "split:2+beta:1/2", "split:2+thin:mean+1", "split:2+choice:2"], objective: [packets, draws]}
    methods: genetic
    effort: 10_000
  - games: {bins: 1e6, strategy: "fill:2", objective: max-load}
    methods: certify
    depth: normal
  - games:
      - {bins: 1e100, strategy: ["fill:2", "split:2+beta:1/2", "split:2+thin:mean+1"], objective: max-load}
      - {bins: [1e6, 1e30], strategy: "fill:2", objective: max-load}
      - {bins: 1e100, strategy: "fill:2", objective: max-load, start: flat}
    methods: predict
  - games: {bins: [12, 30], strategy: ["split:2", "fill:2", "best:2"], objective: max-load}
    methods: exact
