# Every statement of the paper, under the strongest attacks.
name: The paper's claims
seed: 1
methods: claims

grids:
  - claims: [uniform, two-choices, split-recourse]
    depth: thorough
  # attacks.yaml follows these loads on to n = 10^8.
  - claims: split-load
    depth: quick
  - claims: [split-open, potential, toy, pay, couplings, l-log-l, snowball, oblivious, forest, revealed]
    depth: thorough
