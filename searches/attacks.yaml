# The best adaptive attacks at T = n/2 from n = 10^2 to 10^8, with proved bounds.
name: Attacks on every strategy
seed: 1
methods: genetic

grids:
  - games:
      bins: 100
      strategy: &all [uniform, "choice:2", "split:2", "split:3", "split-distinct:2", "split:2+choice:2"]
      objective: max-load
    effort: 400_000
  - games: {bins: 1e3, strategy: *all, objective: max-load}
    effort: 100_000
  - games: {bins: 1e4, strategy: *all, objective: max-load}
    effort: 16_000
  - games: {bins: 1e6, strategy: *all, objective: max-load}
    methods: guided
    replay: 1e8
    trials: 32

  # For recourse the heaviest bin is very nearly optimal wherever that can be checked, so the searches are short.
  - games: {bins: [100, 1000], strategy: *all}
    effort: 20_000
  - games: {bins: 1e4, strategy: *all}
    effort: 2000
  - games: {bins: 1e6, strategy: *all}
    methods: guided
    effort: 600
    replay: 1e8
    trials: 8

  # Bounds on means: every strategy's load at one size, 2-split's at each, and the recourse of two packets.
  - games:
      - {bins: 1e6, strategy: *all, objective: max-load}
      - {bins: [1e2, 1e3, 1e4, 1e8], objective: max-load}
      - {bins: 1e6, strategy: ["split:2", "split:2+choice:2"]}
    methods: certify
    depth: normal

  # Bounds on 2-split's tails.
  - games:
      - {bins: 1e6, objective: max-load, at-least: 56}
      - {bins: 1e6, at-least: 2.6n}
    methods: certify
    depth: normal
  - games: {bins: 1e6, at-least: 3n}
    methods: certify

  # The naive baseline and the model, for the plot of 2-split's load.
  - games: {bins: [1e2, 1e3, 1e4, 1e6], objective: max-load}
    methods: play
    trials: 200
  - games: {bins: 1e8, objective: max-load}
    methods: play
    trials: 32
  - games: {bins: [1e3, 1e4, 1e6, 1e8], objective: max-load}
    methods: predict
