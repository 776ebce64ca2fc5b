version: 1
name: H(C)CH-TOCSY
aliases: [HCCH-TOCSY, HCCH]
description: Each aliphatic C-H group with the protons of its side chain.
axes: [H, C, Htocsy]
pathways:
  - { steps: Hali@H bond Cali@C tocsy Cali bond Hali@Htocsy, probability: 0.75 }
