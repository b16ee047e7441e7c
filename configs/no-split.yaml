# A deleted bin moves whole, so deleting the heaviest bin costs T (T + 1) / 2.
bins: 100
strategy: split:1
start: flat
objective: recourse
