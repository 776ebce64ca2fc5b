version: 1
name: 4D-HC(CCO)NH
aliases: [HC(CC)(CO)NH, HCCONH, 4D-TOCSY, TOCSY]
description: The aliphatic C-H groups of the residue before each amide.
axes: [H, N, C, Hali]
pathways:
  - { steps: H@H bond N@N bond C bond CA tocsy Cali@C bond Hali@Hali, probability: 0.8 }
