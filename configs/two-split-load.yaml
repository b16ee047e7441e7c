# The highest load that an adaptive adversary can force on 2-split.
bins: 1000
strategy: split:2
objective: max-load
