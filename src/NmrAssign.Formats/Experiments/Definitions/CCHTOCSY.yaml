version: 1
name: (H)CCH-TOCSY
aliases: [CCH-TOCSY, HCCH, CCH]
description: Each aliphatic C-H group with the carbons of its side chain.
axes: [H, C, Ctocsy]
pathways:
  - { steps: Hali@H bond Cali@C tocsy Cali@Ctocsy, probability: 0.75 }
