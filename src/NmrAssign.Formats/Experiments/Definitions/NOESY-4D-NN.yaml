version: 1
name: 4D-NN-NOESY
aliases: [NN-NOESY, HNNH, NOESY, NOE]
description: Pairs of N-H groups near each other.
axes: [H, N, Nnoe, Hnoe]
pathways:
  - { steps: N*@N bond Hn@H noe Hn@Hnoe bond N*@Nnoe, probability: 0.8 }
