# The potential step with 3 in place of the paper's 16, which is too small.
bound: potential-step <= 3
