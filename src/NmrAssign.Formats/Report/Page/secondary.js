// Secondary shifts along the sequence, as a track of bars for each atom below the tracks of states.

const SECONDARY = { mostPerRow: 240, pitch: 68, longestBar: 28, barInset: 0.1, barWidth: 0.8 };

/** Bars are cut at `limit`, in ppm. `helixSign` is the sign of the atom's secondary shift in a helix. */
const SECONDARY_TRACKS = [
    { atom: 'CA', limit: 5, helixSign: 1 },
    { atom: 'CB', limit: 5, helixSign: -1 },
    { atom: 'C', limit: 4, helixSign: 1 },
    { atom: 'HA', limit: 1, helixSign: -1 },
];

function secondaryBar(residue, { atom, limit, helixSign }, zeroY, { toX, step }) {
    const value = residue.secondary[atom];
    const length = SECONDARY.longestBar * Math.min(1, Math.abs(value) / limit);
    const top = value > 0 ? zeroY - length : zeroY;
    const isReliable = residue.shifts.some(shift => shift.reliable && atomKind(shift.atom) === atom);
    const classes = classNames(value * helixSign > 0 ? 'helix' : 'strand', !isReliable && 'faint');
    return rect(toX(residue) + SECONDARY.barInset * step, top, SECONDARY.barWidth * step, length, classes);
}

function secondaryTrack(track, zeroY, block) {
    const BASELINE = { title: 4, tick: 3 };
    const { row, toX, step } = block;
    const tick = (y, label) => text(TRACK.tickX, y + BASELINE.tick, 'tick end', label);
    const measured = row.filter(residue => present(residue.secondary[track.atom]));
    return [
        text(0, zeroY + BASELINE.title, 'strong', `Δ${atomLabel(track.atom)}`),
        tick(zeroY + SECONDARY.longestBar, `−${track.limit}`),
        tick(zeroY, '0'),
        tick(zeroY - SECONDARY.longestBar, `+${track.limit}`),
        line(TRACK.left, zeroY, toX(row.at(-1)) + step, zeroY, 'zero'),
        measured.map(residue => secondaryBar(residue, track, zeroY, block)),
    ];
}

function secondaryKey() {
    const entry = (classes, meaning) => keyEntry(rectSymbol(6, 12, classes), meaning);
    return [entry('helix', 'helix'), entry('strand', 'strand'), entry('helix faint', 'in doubt')];
}

function drawSecondaryShifts() {
    const tracks = SECONDARY_TRACKS.filter(({ atom }) => residues.some(residue => present(residue.secondary[atom])));
    const states = FOLD_TRACKS.filter(track => track.isShown());
    const topOf = index => FOLD.pitch * states.length + SECONDARY.pitch * index;
    const drawTracks = block => [
        states.map((track, index) => foldTrack(track, index, block)),
        tracks.map((track, index) => secondaryTrack(track, topOf(index + 0.5), block)),
    ];
    byId('secondary-section').hidden = tracks.length === 0;
    fill(byId('secondary-key'), secondaryKey());
    fill(byId('secondary'), trackBlocks(SECONDARY.mostPerRow, topOf(tracks.length), drawTracks));
}
