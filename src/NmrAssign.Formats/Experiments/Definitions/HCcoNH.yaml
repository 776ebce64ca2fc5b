version: 1
name: H(CCO)NH
aliases: [H(CC)(CO)NH, HC(CO)NH]
description: The aliphatic protons of the residue before each amide.
axes: [H, N, Hali]
pathways:
  - { atoms: [H, N, HA-1], probability: 0.88, height: 1 }
  - { steps: H@H bond N@N bond C bond CA tocsy Cali bond Hali@Hali, probability: 0.8 }
