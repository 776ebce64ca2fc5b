// The spin systems that are left over.

const LEFTOVER_ATOMS = ['H', 'N', 'CA', 'CB', 'C', 'CA-1', 'CB-1', 'C-1'];
const MOST_LISTED_CANDIDATES = 2;
const LEAST_BACKBONE_PROBABILITY = 0.5;

function countedTable(title, headings, rows, noteWhenEmpty) {
    const content = rows.length > 0 ? html('div', 'scroll', table(headings, rows)) : html('p', 'note', noteWhenEmpty);
    return [html('h2', '', `${title} (${rows.length})`), content];
}

function looksLike({ sideChain, backbone }) {
    if (sideChain) return 'side chain';
    if (!present(backbone)) return '';
    return backbone >= LEAST_BACKBONE_PROBABILITY ? 'backbone' : 'noise or minor';
}

function leftoverRow(system, atoms) {
    const shifts = atoms.map(atom => formatShift(atom, system.shifts[atom]));
    const candidates = candidatesFor(system).slice(0, MOST_LISTED_CANDIDATES);
    const places = candidates.map(({ residue, probability }) => withProbability(residue.name, probability));
    return { pick: system.pick, cells: [system.id, ...shifts, looksLike(system), places.join(', ')] };
}

function drawLeftovers() {
    const atoms = LEFTOVER_ATOMS.filter(atom => leftovers.some(system => present(system.shifts[atom])));
    const headings = ['Name', ...atoms.map(atom => `#${atomLabel(atom)}`), 'Looks like', 'May be'];

    // Those most likely to be backbone come first, and side chains last.
    const ordered = [...leftovers].sort((a, b) => a.sideChain - b.sideChain || b.backbone - a.backbone);
    const rows = ordered.map(system => leftoverRow(system, atoms));
    fill(byId('leftovers'), countedTable('Leftover spin systems', headings, rows, 'No spin system is left over.'));
}
