# The paper's main case: 2-split's recourse when half the bins are deleted.
bins: 1000
strategy: split:2
objective: recourse
