// A transfer or a series: the spectra overlaid with an arrow for each amide, and the changes along the sequence.

const CHANGES = { mostPerRow: 240, height: 110, longestBar: 96, barInset: 0.1, barWidth: 0.8 };
const OVERLAY = { radius: 2.6, head: 5 };

const changeOf = residue => data.changes.residues[residue.position];
const pointsOf = residue => changeOf(residue)?.path.filter(present) ?? [];

function changeClasses({ significant, reliable }) {
    return classNames(significant ? 'moved' : 'steady', !reliable && 'faint');
}

/** Two strokes back from the end of a path, along its last step. Null where that is too short to point. */
function arrowHead(points) {
    const SPREAD = 0.45;
    const [[fromX, fromY], [x, y]] = points.slice(-2);
    const [startX, startY] = points[0];
    if (Math.hypot(x - startX, y - startY) < OVERLAY.head) return null;
    const back = Math.atan2(fromY - y, fromX - x);
    const barb = angle => `${x + OVERLAY.head * Math.cos(angle)},${y + OVERLAY.head * Math.sin(angle)}`;
    return svg('polyline', { points: `${barb(back - SPREAD)} ${x},${y} ${barb(back + SPREAD)}` });
}

function overlayPath(residue, toX, toY) {
    const LABEL_GAP = 5;
    const change = changeOf(residue);
    const onPlot = ([h, n]) => [toX(h), toY(n)];
    const last = change.path.length - 1;
    const spotClass = step => classNames(step === 0 ? 'before' : 'after', step > 0 && step < last && 'faint');
    const spots = change.path.map((point, step) => point && circle(...onPlot(point), OVERLAY.radius, spotClass(step)));
    const points = pointsOf(residue).map(onPlot);
    const shaft = svg('polyline', { points: points.join(' ') });
    const arrow = points.length > 1 && svg('g', `arrow ${changeClasses(change)}`, shaft, arrowHead(points));
    const [x, y] = points.at(-1);
    const isNamed = change.significant || change.status === 'Vanished';
    const label = isNamed && text(x + LABEL_GAP, y - LABEL_GAP, 'label', residue.name);
    const about = toolTip(describeChange(residue));
    return svg('g', { class: 'path', 'data-pick': residue.pick }, about, spots, arrow, label);
}

function describeChange(residue) {
    const { status, combined } = changeOf(residue);
    return `${residue.name}: ${present(combined) ? `${combined.toFixed(3)} ppm` : status.toLowerCase()}`;
}

function overlay() {
    const MARGIN = { H: 0.1, N: 1 };
    const shown = residues.filter(residue => pointsOf(residue).length > 0);
    const points = shown.flatMap(pointsOf);
    const ranges = { x: extent(points.map(([h]) => h), MARGIN.H), y: extent(points.map(([, n]) => n), MARGIN.N) };
    const { toX, toY } = plotScales(ranges);
    const paths = shown.map(residue => overlayPath(residue, toX, toY));
    return canvas(WIDTH, PLOT.height, 'Overlaid spectra', plotAxes(ranges, ['H', 'N']), paths);
}

function changeBar(residue, toLength, { toX, step }) {
    const change = changeOf(residue);
    if (!change || change.status === 'Appeared') return null;
    const left = toX(residue) + CHANGES.barInset * step;
    const length = present(change.combined) ? toLength(change.combined) : CHANGES.longestBar;
    const classes = present(change.combined) ? changeClasses(change) : 'vanished';
    return rect(left, CHANGES.height - length, CHANGES.barWidth * step, length, `change ${classes}`);
}

function changeTrack(block) {
    const BASELINE = 3;
    const { threshold } = data.changes;
    const largest = Math.max(threshold, ...data.changes.residues.map(change => change?.combined ?? 0));
    const toLength = ppm => (CHANGES.longestBar * ppm) / largest;
    const yOf = ppm => CHANGES.height - toLength(ppm);
    const right = block.toX(block.row.at(-1)) + block.step;
    const rule = (ppm, classes) => line(TRACK.left, yOf(ppm), right, yOf(ppm), classes);
    const tick = ppm => text(TRACK.tickX, yOf(ppm) + BASELINE, 'tick end', ppm.toFixed(2));
    const bars = block.row.map(residue => changeBar(residue, toLength, block));
    return [tick(0), tick(largest), rule(0, 'zero'), bars, rule(threshold, 'guide open')];
}

function changesKey() {
    const { names, threshold } = data.changes;
    const spot = classes => circle(SYMBOL_MIDDLE, SYMBOL_MIDDLE, OVERLAY.radius, classes);
    const entry = (classes, meaning) => keyEntry(rectSymbol(6, 12, `change ${classes}`), meaning);
    return [
        keyEntry(spot('before'), names[0]),
        keyEntry(spot('after'), names.at(-1)),
        entry('moved', `significant (over ${threshold.toFixed(3)} ppm)`),
        entry('moved faint', 'not reliable'),
        entry('vanished', 'vanished'),
    ];
}

function drawChanges() {
    byId('changes-section').hidden = !data.changes;
    if (!data.changes) return;

    fill(byId('changes-key'), changesKey());
    fill(byId('overlay'), overlay());
    fill(byId('changes'), trackBlocks(CHANGES.mostPerRow, CHANGES.height, changeTrack));
}
