// Everything about the selected residue or spin system.

const MOST_RIVAL_STRIPS = 2;

function residuePanel(residue) {
    const neighbours = residues.slice(Math.max(0, residue.position - 1), residue.position + 2).map(residueColumn);
    const rivals = residue.alternatives.slice(0, MOST_RIVAL_STRIPS).map(other => systemColumn(other.system, `p = ${chance(other.probability)}`));
    const reason = reasonFor(residue);
    const missing = residue.sites.filter(([, reliable]) => reliable === null).map(([site]) => site);
    return [
        html('h2', '', residue.name, badge(residue.state, verdict(residue)), html('span', 'note', [residue.type, residue.stage].filter(present).join(' · '))),
        reason && html('p', residue.state === 'sure' ? 'reason calm' : 'reason', reason),
        drawStrips([...neighbours, ...rivals], neighbours.find(column => column.residue === residue)),
        residue.alternatives.length > 0 && [html('h3', '', 'Alternatives'), alternativesTable(residue)],
        residue.shifts.length > 0 && [html('h3', '', 'Shifts'), shiftsTable(residue)],
        isAllAtom && missing.length > 0 && html('p', 'note', `Not assigned: ${missing.join(', ')}`),
    ];
}

const alternativesTable = residue => html('div', { id: 'alternatives' }, table(
    ['Spin system', '#Probability', '#H', '#N', '#CA', '#CB', 'Now at'],
    residue.alternatives.map(({ system, probability }) => {
        const home = homes.get(system.id);
        const shifts = ['H', 'N', 'CA', 'CB'].map(atom => ppm(atom, system.shifts[atom]));
        return { pick: home?.pick, cells: [system.id, chance(probability), ...shifts, home?.state ? home.name : 'left over'] };
    })));

const shiftsTable = residue => table(
    ['Atom', '#ppm', '#Own amide', '#Next amide', hasProbabilities ? '#Probability' : '#Call'],
    residue.shifts.map(shift => {
        const link = residue.links[shift.atom];
        const call = badge(grade(shift), callOf(shift));
        return { cells: [prime(shift.atom), ppm(shift.atom, shift.shift), ppm(shift.atom, link?.own), ppm(shift.atom, link?.next), call] };
    }));

function leftoverPanel(system) {
    const candidates = candidatesFor(system);
    const column = systemColumn(system, 'left over');
    const around = offset => [residues[candidates[0]?.residue.position + offset]].filter(present).map(residueColumn);
    return [
        html('h2', '', system.id, badge('gap', system.sideChain ? 'side chain' : 'left over')),
        candidates.length > 0 && html('p', 'reason', `It is drawn between the neighbours of ${candidates[0].residue.name}, where it fits best.`),
        drawStrips([...around(-1), column, ...around(1)], column),
        candidates.length > 0 && table(['May be', '#Probability'], candidates.map(({ residue, probability }) =>
            ({ pick: residue.pick, cells: [residue.name, chance(probability)] }))),
        html('h3', '', 'Shifts'),
        table(['Atom', '#ppm'], Object.entries(system.shifts).map(([atom, shift]) => ({ cells: [prime(atom), ppm(atom, shift)] }))),
    ];
}
