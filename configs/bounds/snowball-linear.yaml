# The attacks grow as n^2, so this is flagged.
bound: recourse <= O(n)
games:
  bins: [100, 300, 1000, 3000, 10_000]
  strategy: split:1
