version: 1
name: (H)N(COCA)NH
aliases: [(H)N(COCA)NNH]
description: The 15N of the next amide and, weaker and with the opposite sign, the amide's own.
axes: [H, N, Nseq]
pathways:
  - { atoms: [H, N, N+1], probability: 0.9, height: 1, via: CA }
  - { atoms: [H, N, N], probability: 0.6, height: -0.4, via: CA-1 }
