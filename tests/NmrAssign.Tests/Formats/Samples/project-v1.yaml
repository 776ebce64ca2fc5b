version: 1
sequence: { path: protein.fasta, firstResidue: 4 }
spectra:
  - path: sparky.list
    experiment: 15N-HSQC
    axisOrder: [N, H]
    sweepWidth: { N: 30 }
  - { path: project.nef, name: first }
method: garant
deuterated: true
seed: 7
timeLimit: 90
fixed:
  - { residue: G5, shifts: { H: 8.25, N: 109.5 } }
exclude:
  - { residue: 6, spinSystem: S2 }
structure: protein.pdb
prior: talos.tab
outputs:
  - result.json
  - { path: "*_assigned.list", all: true }
  - { path: spins.out, content: spinSystems, format: mars, overwrite: true }
