// Values along the sequence, wrapped into blocks: secondary.js and completeness.js draw into them.

const TRACK = { left: 62, right: WIDTH - 8, tickX: 56, mostStep: 24, footerHeight: 22 };

/** A grid line and a residue number at every tenth residue, or at every twentieth where they would crowd. */
function trackNumbers({ row, toX, step }, height) {
    const CROWDED_STEP = 6;
    const GRID = { top: 2, bottom: height + 3, numberY: height + 14 };
    const every = step > CROWDED_STEP ? 10 : 20;
    const numbered = row.filter(residue => residue.number % every === 0);
    return numbered.map(residue => {
        const x = toX(residue) + step / 2;
        return [line(x, GRID.top, x, GRID.bottom, 'grid'), text(x, GRID.numberY, 'tick middle', residue.number)];
    });
}

/** An invisible column over each residue, by which it can be picked. */
function trackTargets({ row, toX, step }, height) {
    return row.map(residue => {
        const attributes = { x: toX(residue), y: 1, width: step, height, class: 'target', 'data-pick': residue.pick };
        return svg('rect', attributes, toolTip(describeResidue(residue)));
    });
}

/** `draw` gets each block as { row, toX, step }: its residues, their left edge, and their width. */
function trackBlocks(mostPerRow, height, draw) {
    const rows = evenRowsOf(residues, mostPerRow);
    const step = Math.min(TRACK.mostStep, (TRACK.right - TRACK.left) / rows[0].length);
    return rows.map(row => {
        const toX = residue => TRACK.left + (residue.position - row[0].position) * step;
        const block = { row, toX, step };
        const parts = [trackNumbers(block, height), draw(block), trackTargets(block, height)];
        return canvas(WIDTH, height + TRACK.footerHeight, rowLabel(row), parts);
    });
}
