version: 1
name: HN(C)N
aliases: [HN(COCA)N]
description: The 15N of the next amide and, with the opposite sign, the amide's own.
axes: [H, N, Nseq]
pathways:
  - { atoms: [H, N, N+1], probability: 0.9, height: -1, via: CA }
  - { atoms: [H, N, N], probability: 0.85, height: 0.7, via: CA-1 }
