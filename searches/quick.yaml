# A small campaign that uses every method.
name: quick
seed: 1
effort: 100_000
trials: 2000

grids:
  # Small enough for the optimum, so each method can be held against it.
  - games:
      bins: 10
      strategy: [uniform, "choice:2", "split:2"]
      objective: [recourse, max-load]
    methods: [exact, genetic]
  - games: {bins: 10, objective: max-load}
    methods: [rollout, ip]

  # Growth with n: search at two sizes, and replay the rules at a third.
  - games:
      bins: [100, 1000]
      strategy: [uniform, "choice:2", "split:2"]
      objective: [recourse, max-load]
    methods: [genetic, play]
    replay: 10_000
  - games: {game: two-split-load, bins: 100}
    methods: rollout

  # Growth with T, between the heaviest-first attack and a proved bound.
  - games: {game: two-split, rounds: [n/2, 0.9n, 0.99n, n-1]}
    methods: [play, certify]

  - games: {bins: [6, 8, 10, 12], objective: max-load}
    methods: clairvoyant
    tapes: 50

  - methods: claims
    claims: [snowball, oblivious, l-log-l]
