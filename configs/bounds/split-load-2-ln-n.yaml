# Deleting the heaviest bin stays far below this; an attack that spares heavy bins passes it.
bound: max-load <= 2 * ln(n)
games:
  bins: [20, 100, 1000, 10_000]
  strategy: split:2
