version: 1
name: C(CO)NH
aliases: [CC(CO)NH, (H)C(CO)NH, (H)CC(CO)NH, C(CCO)NH]
description: The aliphatic carbons of the residue before each amide.
axes: [H, N, C]
pathways:
  - { atoms: [H, N, CA-1], probability: 0.9, height: 1 }
  - { atoms: [H, N, CB-1], probability: 0.85, height: 1 }
  - { steps: H@H bond N@N bond C bond CA tocsy Cali@C, probability: 0.9 }
