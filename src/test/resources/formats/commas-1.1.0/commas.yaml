name: commas
games: {bins: 12, strategy: ['split:max(1,100,k)']}
methods: [play]
trials: 20
adversaries: ['spare:min(1,500,left)', 'spare:0.5,100']
