# Holds for small n, and is violated from a few hundred bins on.
bound: recourse <= 2.3 * n
games:
  bins: [10, 30, 100, 1000, 10_000]
  strategy: split:2
