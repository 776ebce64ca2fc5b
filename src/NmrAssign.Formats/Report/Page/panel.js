// Everything about the selected residue or spin system.

const MOST_RIVAL_STRIPS = 2;

function residuePanel(residue) {
    const typeAndStage = html('span', 'note', [residue.type, residue.stage].filter(present).join(' · '));
    const reason = reasonFor(residue);
    const missingAtoms = residue.sites.filter(site => !site.assigned).map(site => site.atom);
    return [
        html('h2', '', residue.name, badge(residue.state, verdict(residue)), typeAndStage),
        reason && html('p', classNames('reason', residue.state === 'sure' && 'calm'), reason),
        callButtons(residue),
        residueStrips(residue),
        residue.alternatives.length > 0 && [html('h3', '', 'Alternatives'), alternativesTable(residue)],
        residue.shifts.length > 0 && [html('h3', '', 'Shifts'), shiftsTable(residue)],
        isAllAtom && missingAtoms.length > 0 && html('p', 'note', `Not assigned: ${missingAtoms.join(', ')}`),
    ];
}

/** The residue between its neighbours, and then its likeliest rivals. */
function residueStrips(residue) {
    const rivalColumn = ({ system, probability }) => systemColumn(system, `p = ${formatProbability(probability)}`);
    const current = residueColumn(residue);
    const rivals = residue.alternatives.slice(0, MOST_RIVAL_STRIPS).map(rivalColumn);
    return drawStrips([...betweenNeighbours(current, residue), ...rivals], current);
}

function betweenNeighbours(column, residue) {
    const before = residues[residue.position - 1];
    const after = residues[residue.position + 1];
    return [before && residueColumn(before), column, after && residueColumn(after)].filter(present);
}

function alternativesTable(residue) {
    const ATOMS = ['H', 'N', 'CA', 'CB'];
    const headings = ['Spin system', '#Probability', ...ATOMS.map(atom => `#${atom}`), 'Now at', ''];
    const rows = residue.alternatives.map(({ system, probability }) => {
        const home = homes.get(system.id);
        const place = home && isResiduePick(home.pick) ? home.name : 'left over';
        const shifts = ATOMS.map(atom => formatShift(atom, system.shifts[atom]));
        const cells = [system.id, formatProbability(probability), ...shifts, place, pickButton(residue, system)];
        return { pick: home?.pick, cells };
    });
    return html('div', { id: 'alternatives' }, table(headings, rows));
}

function shiftsTable(residue) {
    const headings = ['Atom', '#ppm', '#Own amide', '#Next amide', hasProbabilities ? '#Probability' : '#Call'];
    const rows = residue.shifts.map(call => {
        const link = residue.links[call.atom];
        const shifts = [call.shift, link?.own, link?.next].map(shift => formatShift(call.atom, shift));
        return { cells: [atomLabel(call.atom), ...shifts, badge(grade(call), formatCall(call))] };
    });
    return table(headings, rows);
}

function leftoverPanel(system) {
    const candidates = candidatesFor(system);
    const best = candidates[0]?.residue;
    const column = systemColumn(system, 'left over');
    return [
        html('h2', '', system.id, badge('gap', system.sideChain ? 'side chain' : 'left over')),
        best && html('p', 'reason', `It is drawn between the neighbours of ${best.name}, where it fits best.`),
        drawStrips(best ? betweenNeighbours(column, best) : [column], column),
        best && candidatesTable(candidates),
        html('h3', '', 'Shifts'),
        systemShiftsTable(system),
    ];
}

function candidatesTable(candidates) {
    const rows = candidates.map(({ residue, probability }) => ({
        pick: residue.pick,
        cells: [residue.name, formatProbability(probability)],
    }));
    return table(['May be', '#Probability'], rows);
}

function systemShiftsTable(system) {
    const row = ([atom, shift]) => ({ cells: [atomLabel(atom), formatShift(atom, shift)] });
    return table(['Atom', '#ppm'], Object.entries(system.shifts).map(row));
}
