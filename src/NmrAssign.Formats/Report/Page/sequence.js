// The sequence, coloured by probability, with the links between neighbours under it.

const SEQUENCE = { perRow: 50, left: 26, right: WIDTH - 8, top: 14, cellHeight: 19, linkPitch: 10, linkMargin: 6 };
const CELL_WIDTH = (SEQUENCE.right - SEQUENCE.left) / SEQUENCE.perRow;
const CELL_INSET = 0.75;
const CLASH_RADIUS = 3;
const NUMBER_EVERY = 10;

/** The atoms that get a line of links under each row. */
const linkAtoms = [];
if (assignedElements.has('C')) linkAtoms.push('CA', 'CB', 'C');
if (residues.some(residue => residue.links.HA)) linkAtoms.push('HA');

const linkY = index => SEQUENCE.top + SEQUENCE.cellHeight + SEQUENCE.linkMargin + SEQUENCE.linkPitch * index;

/** Runs from x, under the middle of a residue, to the middle of the next. */
function linkMark(link, x, y) {
    const start = x + 1;
    const end = x + CELL_WIDTH - 1;
    if (link.state === 'match') return line(start, y, end, y, 'match');
    if (link.state === 'clash') return cross(x + CELL_WIDTH / 2, y, CLASH_RADIUS, 'clash');

    // A stub, on the side of the amide that sees the atom.
    if (present(link.own)) return line(start, y, x + CELL_WIDTH / 3, y, 'half');
    return line(x + (2 * CELL_WIDTH) / 3, y, end, y, 'half');
}

function sequenceCell(residue, column) {
    const NUMBER_RISE = 4;
    const LETTER_BASELINE = 14;
    const { top, cellHeight } = SEQUENCE;
    const x = SEQUENCE.left + column * CELL_WIDTH;
    const middle = x + CELL_WIDTH / 2;

    // A number in the second column would run into the first one's.
    const isNumbered = column === 0 || (residue.number % NUMBER_EVERY === 0 && column > 1);
    const number = isNumbered && text(middle, top - NUMBER_RISE, 'tick middle', residue.number);
    const box = svg(
        'g',
        { class: residue.state, 'data-pick': residue.pick },
        toolTip(describeResidue(residue)),
        rect(x + CELL_INSET, top, CELL_WIDTH - 2 * CELL_INSET, cellHeight, 'cell'),
        text(middle, top + LETTER_BASELINE, 'letter', residue.letter),
        rect(x, top - CELL_INSET, CELL_WIDTH, cellHeight + 2 * CELL_INSET, 'target'),
    );
    const links = linkAtoms.map((atom, k) => residue.links[atom] && linkMark(residue.links[atom], middle, linkY(k)));
    return [number, box, links];
}

function sequenceRow(row) {
    const LABEL_GAP = 4;
    const LABEL_BASELINE = 3.5;
    const labelX = SEQUENCE.left - LABEL_GAP;
    const labels = linkAtoms.map((atom, k) => text(labelX, linkY(k) + LABEL_BASELINE, 'tick end', atomLabel(atom)));
    const height = linkY(linkAtoms.length);
    return canvas(WIDTH, height, rowLabel(row), labels, row.map(sequenceCell));
}

function sequenceKey() {
    const stateEntry = ([state, meaning]) => keyEntry(rectSymbol(12, 12, `cell ${state}`), meaning);
    return [
        Object.entries(STATES).map(stateEntry),
        keyEntry(lineSymbol(SYMBOL_SIZE, 'match'), 'linked'),
        keyEntry(lineSymbol(6, 'half'), 'seen by one amide'),
        keyEntry(cross(SYMBOL_MIDDLE, SYMBOL_MIDDLE, CLASH_RADIUS, 'clash'), 'mismatch'),
    ];
}

function drawSequence() {
    fill(byId('sequence'), rowsOf(residues, SEQUENCE.perRow).map(sequenceRow));
    fill(byId('sequence-key'), sequenceKey());
}
