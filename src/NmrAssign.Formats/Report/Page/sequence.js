// The sequence, coloured by probability, with the links between neighbours under it.

function drawSequence() {
    const [perRow, left, top, cellHeight, linkStep] = [50, 26, 14, 19, 10];
    const step = (WIDTH - left - 8) / perRow;
    const height = top + cellHeight + linkStep * linkAtoms.length + 6;
    const linkY = row => top + cellHeight + 6 + linkStep * row;

    function linkMark(link, x, y) {
        if (link.state === 'match') return line(x + 1, y, x + step - 1, y, 'match');
        if (link.state === 'clash') return cross(x + step / 2, y, 3, 'clash');
        return present(link.own) ? line(x + 1, y, x + step / 3, y, 'half') : line(x + 2 * step / 3, y, x + step - 1, y, 'half');
    }

    function cell(residue, column) {
        const x = left + column * step;
        return [
            (column === 0 || (residue.number % 10 === 0 && column > 1)) && text(x + step / 2, top - 4, 'tick middle', residue.number),
            svg('g', { class: residue.state, 'data-pick': residue.pick },
                tip(describe(residue)),
                rect(x + 0.75, top, step - 1.5, cellHeight, 'cell'),
                text(x + step / 2, top + 14, 'letter', residue.letter),
                rect(x, top - 0.75, step, cellHeight + 1.5, 'target')),
            linkAtoms.map((atom, row) => residue.links[atom] && linkMark(residue.links[atom], x + step / 2, linkY(row))),
        ];
    }

    const rows = Array.from({ length: Math.ceil(residues.length / perRow) }, (_, row) => residues.slice(row * perRow, (row + 1) * perRow));
    fill(byId('sequence'), rows.map(row => canvas(WIDTH, height, `Residues ${row[0].name} to ${row.at(-1).name}`,
        linkAtoms.map((atom, k) => text(left - 4, linkY(k) + 3.5, 'tick end', prime(atom))),
        row.map(cell))));
    fill(byId('sequence-key'), keyOf([
        ...Object.entries(STATES).map(([state, meaning]) => [rect(2, 2, 12, 12, `cell ${state}`), meaning]),
        [line(0, 8, 16, 8, 'match'), 'linked'],
        [line(5, 8, 11, 8, 'half'), 'seen by one amide'],
        [cross(8, 8, 3, 'clash'), 'mismatch'],
    ]));
}
