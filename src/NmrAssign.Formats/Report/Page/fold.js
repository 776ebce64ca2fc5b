// Helices and strands along the sequence: as the shifts show them, and as the structure has them.

const FOLD = { pitch: 16, baseline: 12, thickness: { Helix: 11, Strand: 7, Coil: 1.5 }, sureProbability: 0.7 };
const FOLD_NAMES = { H: 'Helix', E: 'Strand', C: 'Coil' };

/** Each gives a residue's { state, isFaint }, with no state where it has nothing to say. */
const FOLD_TRACKS = [
    {
        title: 'Shifts',
        isShown: () => true,
        of: ({ secondary }) => ({
            state: secondary.state,
            isFaint: secondary.shiftCount === 0 || secondary.probability < FOLD.sureProbability,
        }),
    },
    {
        title: 'Structure',
        isShown: () => data.structureStates.length > 0,
        of: ({ position }) => ({ state: FOLD_NAMES[data.structureStates[position]], isFaint: false }),
    },
];

function foldTrack(track, index, { row, toX, step }) {
    const top = FOLD.pitch * index;
    const mark = residue => {
        const { state, isFaint } = track.of(residue);
        if (!state) return null;
        const thickness = FOLD.thickness[state];
        const classes = classNames('state', state.toLowerCase(), isFaint && 'faint');
        return rect(toX(residue), top + (FOLD.pitch - thickness) / 2, step, thickness, classes);
    };
    const title = text(0, top + FOLD.baseline, 'strong', track.title);
    return svg('g', { 'data-track': track.title }, title, row.map(mark));
}
