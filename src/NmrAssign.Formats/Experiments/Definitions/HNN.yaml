version: 1
name: HNN
aliases: [HN(CA)N, (H)N(CA)NH, (H)N(CA)NNH]
description: The 15N of the amides before and after and, with the opposite sign, the amide's own.
axes: [H, N, Nseq]
pathways:
  - { atoms: [H, N, N-1], probability: 0.85, height: -0.5, via: CA-1 }
  - { atoms: [H, N, N+1], probability: 0.85, height: -0.5, via: CA }
  - { atoms: [H, N, N], probability: 0.9, height: 1, via: CA }
