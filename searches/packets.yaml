# How many packets does a strategy need to match the load of uniform, or with probes that of choice:2?
name: Packets
seed: 1
methods: [guided, certify]
depth: normal

games:
  bins: 1e6
  objective: max-load
  strategy:
    - uniform
    - split:3
    - split:4
    - split:5
    - split:6
    - split:7
    - split:8
    - choice:2
    - split:3+choice:2
    - split:4+choice:2
    - split:5+choice:2
    - split:6+choice:2
    - split:8+choice:2
