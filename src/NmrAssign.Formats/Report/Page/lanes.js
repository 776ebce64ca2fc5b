// What the strips show: a column for each residue or spin system, a lane in it for each list, and a band for each range
// of shifts. A mark is one peak in a lane, and its role is one of:
//   own      it belongs to the column's residue or spin system
//   foreign  it lies close by, but is assigned to another residue
//   free     it lies close by, and is unassigned

/** A peak is drawn in a strip when its amide lies within these ppm of the strip's. */
const NEAR = { H: 0.03, N: 0.3 };

/** A peak shows a spin system's shift when it lies within these ppm of it. */
const SAME_SHIFT = { proton: 0.04, heavy: 0.3 };

const LOWEST_CARBONYL_PPM = 165;
const LINKING_ATOM = /^(CA|CB|C|HA.?)$/;

function bandOf(nucleus, shift) {
    if (nucleus !== 'C') return nucleus;
    return shift > LOWEST_CARBONYL_PPM ? 'carbonyl' : 'aliphatic';
}

/** A lane runs `along` one axis of a list. Its `root` is the axis whose atom says which residue a peak belongs to. */
function lanesOf(list) {
    const axes = [...list.axes.keys()];
    if (list.hasAmide) {
        const others = axes.filter(axis => axis !== list.h && axis !== list.n);
        return others.map(along => ({ list, root: list.h, along }));
    }

    const protons = axes.filter(axis => list.axes[axis].nucleus === 'H');
    const root = horizontalColumn(list);
    const along = protons.findLast(axis => axis !== root) ?? axes.find(axis => axis !== root);
    return present(along) ? [{ list, root, along }] : [];
}

const lanes = lists.flatMap(lanesOf);
const laneLists = unique(lanes.map(lane => lane.list));

function laneLetter(list) {
    const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
    return LETTERS[laneLists.indexOf(list) % LETTERS.length];
}

/** Its experiment, and its own name where that says more. */
function laneName({ name, experiment }) {
    const plain = words => words.replace(/[^a-z0-9]/gi, '').toUpperCase();
    return plain(name) === plain(experiment) ? experiment : `${experiment} (${name})`;
}

function residueColumn(residue) {
    const { name, pick, h, n, system } = residue;
    const withoutSystem = residue.shifts.length > 0 ? '' : STATES[residue.state];
    return { title: name, subtitle: system?.id ?? withoutSystem, pick, h, n, system, residue };
}

/** The column of a rival: a spin system that is shown at a place where it is not assigned. */
function systemColumn(system, subtitle) {
    const pick = homes.get(system.id)?.pick;
    return { title: system.id, subtitle, pick, h: system.shifts.H, n: system.shifts.N, system, isRival: true };
}

/** The shifts of the column's spin system, if it has one, without the amide's; as { atom, shift }. */
function shiftsBeyondAmide(column) {
    const shifts = Object.entries(column.system?.shifts ?? {}).map(([atom, shift]) => ({ atom, shift }));
    return shifts.filter(({ atom }) => atom !== 'H' && atom !== 'N');
}

/** How far a peak lies from the middle of the strip, from -1 to 1; null where it is not near. */
function sidewaysOffset(peak, column) {
    const { list } = peak;
    if (!list.hasAmide || !present(column.h) || !present(column.n)) return null;
    const gapH = wrap(peak.registered[list.h] - column.h, list.axes[list.h].sweep);
    const gapN = wrap(peak.registered[list.n] - column.n, list.axes[list.n].sweep);
    const isNear = Math.abs(gapH) < NEAR.H && Math.abs(gapN) < NEAR.N;
    return isNear ? -gapH / NEAR.H : null;
}

/** The peaks of a spin system that is not placed here are known by their shifts. Absent where none fits. */
function rivalShiftAt(position, column, { nucleus, sweep }) {
    if (!column.isRival) return null;
    const tolerance = nucleus === 'H' ? SAME_SHIFT.proton : SAME_SHIFT.heavy;
    const fits = ({ atom, shift }) => atom[0] === nucleus && Math.abs(wrap(shift - position, sweep)) < tolerance;
    return shiftsBeyondAmide(column).find(fits)?.shift;
}

/** Grows slowly with the height, and is 1 for a typical peak. */
function markSize({ height, list }) {
    const SIZE = { exponent: 0.35, least: 0.55, most: 1.5 };
    if (!height) return 1;
    return clamp(Math.abs(height / list.typicalHeight) ** SIZE.exponent, SIZE.least, SIZE.most);
}

function roleOf(peak, isOwn) {
    if (isOwn) return 'own';
    return isExplained(peak) ? 'foreign' : 'free';
}

/** Linking atoms have guides instead. Another residue's atom bears that residue's number. */
function sideChainLabel({ position, atom }, column) {
    if (BACKBONE_ATOM.test(atom)) return null;
    return position === column.residue.position ? atom : `${residues[position].number}${atom}`;
}

/** Null for a peak that has no place in this column. */
function peakMark(peak, column, { list, root, along }) {
    const ownAtoms = peak.explanations.find(atoms => atoms[root].position === column.residue?.position);
    const sideways = sidewaysOffset(peak, column);
    if (!ownAtoms && !present(sideways)) return null;

    // A peak whose atom is known is unaliased, to lie at that atom's shift.
    const axis = list.axes[along];
    const position = peak.registered[along];
    const atomShift = ownAtoms ? shiftOf(ownAtoms[along])?.shift : rivalShiftAt(position, column, axis);
    const shift = present(atomShift) ? atomShift + wrap(position - atomShift, axis.sweep) : position;
    return {
        list,
        shift,
        band: bandOf(axis.nucleus, shift),
        role: roleOf(peak, ownAtoms || present(atomShift)),
        size: markSize(peak),
        sideways: sideways ?? 0,
        negative: peak.height < 0,
        about: describePeak(peak),
        label: ownAtoms && sideChainLabel(ownAtoms[along], column),
    };
}

/** Without peaks, the spin system's shifts stand in for them, those of the residue before drawn smaller. */
function shiftMark({ atom, shift }, system) {
    const OWN_RESIDUE = { size: 1.3, sideways: 0.6 };
    const RESIDUE_BEFORE = { size: 0.8, sideways: -0.6 };
    const { size, sideways } = atom.endsWith('-1') ? RESIDUE_BEFORE : OWN_RESIDUE;
    const about = `${system.id} ${atomLabel(atom)} ${formatShift(atom, shift)} ppm`;
    return { list: null, shift, band: bandOf(atom[0], shift), role: 'own', size, sideways, about };
}

function marksIn(column) {
    if (lanes.length === 0) return shiftsBeyondAmide(column).map(shift => shiftMark(shift, column.system));
    const marks = lanes.flatMap(lane => lane.list.peaks.map(peak => peakMark(peak, column, lane)));
    return marks.filter(present);
}

/** A residue's strip is ruled at its own shifts, and a rival's where its peaks ought to be. */
function guidingResidues(column, current) {
    if (column.isRival && current.residue) {
        return [current.residue, residues[current.residue.position - 1]].filter(present);
    }
    return column.residue ? [column.residue] : [];
}

/** A guide is a line at a linking shift, over the columns `from` up to but without `to`. */
function guidesFor(columns, current) {
    const guides = [];
    for (const [from, column] of columns.entries()) {
        const runsThroughNext = Boolean(column.residue && columns[from + 1]?.residue);
        const to = runsThroughNext ? from + 2 : from + 1;
        for (const residue of guidingResidues(column, current)) {
            for (const { atom, shift } of residue.shifts.filter(call => LINKING_ATOM.test(call.atom))) {
                const label = column.residue && atomKind(atomLabel(atom));
                const isLinked = runsThroughNext && residue.links[atomKind(atom)]?.state === 'match';
                guides.push({ shift, band: bandOf(atom[0], shift), from, to, label, isLinked });
            }
        }
    }
    return guides;
}
