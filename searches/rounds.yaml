# The paper's open case: 2-split as T nears n, between attacks and proved bounds.
name: T from n/2 to n - 1
seed: 1

grids:
  - games: {bins: 1e6, rounds: [n/2, 0.75n, 0.9n, 0.99n, n-sqrt(n), n-1]}
    methods: play
    trials: 24
  - games: {bins: 1e6, rounds: [n/2, 0.75n, n-sqrt(n)]}
    methods: certify
  - games: {bins: 1e6, rounds: [0.9n, 0.99n, n-1]}
    methods: certify
    depth: normal
  - games: {bins: 1e4, rounds: [n/2, 0.9n, 0.99n, n-1], strategy: [uniform, "choice:2", "split:2", "split:2+choice:2"]}
    methods: genetic
    effort: 500
  - games: {bins: 1e4, rounds: [n/2, 0.9n, 0.99n], strategy: [uniform, "choice:2", "split:2", "split:2+choice:2"], objective: max-load}
    methods: genetic
    effort: 2000
  - games: {bins: 1e6, rounds: 0.9n, objective: max-load}
    methods: [guided, certify]
    depth: normal
