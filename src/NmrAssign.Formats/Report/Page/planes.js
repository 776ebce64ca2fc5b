// The 2D spectra that can be shown. A plane is { name, nuclei, sweep, spots }, and a spot is
// { x, y, kind, state, label, picks, about }, with x and y in ppm. Its kind is one of:
//   peak      an assigned peak or amide
//   inferred  an assigned amide that has no peak in this list
//   free      unassigned
//   side      a leftover spin system of a side chain

const residuesWithAmide = residues.filter(residue => present(residue.h) && present(residue.n));

function amideSpot(residue, y, kind, about) {
    return { x: residue.h, y, kind, about, state: residue.state, label: residue.name, picks: [residue.pick] };
}

function leftoverSpot(system, x, y, about) {
    const kind = system.sideChain ? 'side' : 'free';
    return { x, y, kind, about, label: system.id, picks: [system.pick] };
}

/** "A5" for an amide, "A5 HA" for a proton on a carbon, and "A5 H–HA" or "A5 H–G6 H" for two protons. */
function pairLabel([first, second]) {
    const residueName = residues[first.position].name;
    const start = second.atom === 'N' ? residueName : `${residueName} ${first.atom}`;
    if (second.atom[0] !== 'H') return start;
    if (second.position === first.position) return `${start}–${second.atom}`;
    return `${start}–${residues[second.position].name} ${second.atom}`;
}

/** An amide proton has the state of its residue, and any other atom that of its own shift. */
function stateOfAtom(atom) {
    return atom.atom === 'H' ? residues[atom.position].state : grade(shiftOf(atom) ?? {});
}

/** `across` and `up` are the list's columns that become x and y. */
function peakSpot(peak, across, up) {
    const x = peak.registered[across];
    const y = peak.registered[up];
    const about = describePeak(peak);
    if (!isExplained(peak)) {
        if (present(peak.leftover)) return leftoverSpot(leftovers[peak.leftover], x, y, about);
        return { x, y, kind: 'free', about, picks: [] };
    }

    const pairs = peak.explanations.map(atoms => [atoms[across], atoms[up]]);
    const state = stateOfAtom(peak.explanations[0][across]);
    const label = unique(pairs.map(pairLabel)).join('/');
    const picks = unique(pairs.flat().map(atom => residues[atom.position].pick));
    return { x, y, kind: 'peak', about, state, label, picks };
}

/** The assigned amides that explain no peak of the list, aliased into the range of those that do. */
function inferredSpots(list, across, up) {
    const protons = list.peaks.flatMap(peak => peak.explanations).map(atoms => atoms[across]);
    const shown = new Set(protons.filter(proton => proton.atom === 'H').map(proton => proton.position));
    const nitrogens = list.peaks.map(peak => peak.registered[up]);
    const middle = middleOf(extent(nitrogens, 0));

    function spotOf(residue) {
        const aliasedN = middle + wrap(residue.n - middle, list.axes[up].sweep);
        return amideSpot(residue, aliasedN, 'inferred', `${describeResidue(residue)}\nno peak of its own in this list`);
    }

    return residuesWithAmide.filter(residue => !shown.has(residue.position)).map(spotOf);
}

/** The amide proton, or else the first proton, or else the first column. */
function horizontalColumn(list) {
    if (list.h >= 0) return list.h;
    const firstProton = list.axes.findIndex(axis => axis.nucleus === 'H');
    return Math.max(0, firstProton);
}

function listPlane(list) {
    const across = horizontalColumn(list);
    const up = 1 - across;
    const spots = list.peaks.map(peak => peakSpot(peak, across, up));
    if (list.hasAmide) {
        spots.push(...inferredSpots(list, across, up));
    }
    const nuclei = [list.axes[across].nucleus, list.axes[up].nucleus];
    return { name: list.name, nuclei, sweep: list.axes[up].sweep, spots };
}

function shiftPlane() {
    const placedSpot = residue => amideSpot(residue, residue.n, 'peak', describeResidue(residue));
    const unplacedSpot = system => leftoverSpot(system, system.shifts.H, system.shifts.N, `${system.id}: unassigned`);
    const leftoversWithAmide = leftovers.filter(({ shifts }) => present(shifts.H) && present(shifts.N));
    const spots = [...residuesWithAmide.map(placedSpot), ...leftoversWithAmide.map(unplacedSpot)];
    return { name: 'HSQC drawn from the amide shifts', nuclei: ['H', 'N'], spots };
}

/** An HSQC comes first, drawn from the shifts if none was measured. */
function findPlanes() {
    const lists2D = lists.filter(list => list.axes.length === 2);
    const amidePlanes = lists2D.filter(list => list.hasAmide).map(listPlane);
    const otherPlanes = lists2D.filter(list => !list.hasAmide).map(listPlane);
    if (amidePlanes.length === 0) {
        amidePlanes.push(shiftPlane());
    }
    return [...amidePlanes, ...otherPlanes].filter(plane => plane.spots.length > 0);
}
