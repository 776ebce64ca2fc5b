// What is left to do by eye.

function drawDoubtful() {
    const rows = doubtful.map(residue => ({
        pick: residue.pick,
        cells: [residue.name, badge(residue.state, verdict(residue)), residue.system?.id, ppm('H', residue.h), ppm('N', residue.n), reasonFor(residue)],
    }));
    fill(byId('doubtful'),
        html('h2', '', `Residues to check (${rows.length})`),
        rows.length > 0
            ? html('div', 'scroll', table(['Residue', hasProbabilities ? 'Probability' : 'Call', 'Spin system', '#H', '#N', 'Reason'], rows))
            : html('p', 'note', 'Every call is reliable.'));
}

function drawLeftovers() {
    const atoms = ['H', 'N', 'CA', 'CB', 'C', 'CA-1', 'CB-1', 'C-1'].filter(atom => leftovers.some(system => present(system.shifts[atom])));
    const looks = ({ sideChain, backbone }) => sideChain ? 'side chain' : !present(backbone) ? '' : backbone >= 0.5 ? 'backbone' : 'noise or minor';
    const rows = [...leftovers].sort((a, b) => a.sideChain - b.sideChain || b.backbone - a.backbone).map(system => ({
        pick: system.pick,
        cells: [
            system.id,
            ...atoms.map(atom => ppm(atom, system.shifts[atom])),
            looks(system),
            candidatesFor(system).slice(0, 2).map(({ residue, probability }) => `${residue.name} (${chance(probability)})`).join(', '),
        ],
    }));
    fill(byId('leftovers'),
        html('h2', '', `Leftover spin systems (${rows.length})`),
        rows.length > 0
            ? html('div', 'scroll', table(['Name', ...atoms.map(atom => `#${prime(atom)}`), 'Looks like', 'May be'], rows))
            : html('p', 'note', 'No spin system is left over.'));
}
