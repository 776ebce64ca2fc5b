// The 2D spectra that can be shown, as spots: { x, y, kind, state, label, picks, about }.

const amideSpot = (residue, x, y, kind, about) => ({ x, y, kind, about, state: residue.state, label: residue.name, picks: [residue.pick] });
const leftoverSpot = (system, x, y, about) => ({ x, y, about, kind: system.sideChain ? 'side' : 'free', label: system.id, picks: [system.pick] });
const withAmide = residues.filter(residue => present(residue.h) && present(residue.n));

function peakSpot(peak, across, up) {
    const [x, y, about] = [peak.place[across], peak.place[up], describePeak(peak)];
    if (peak.by.length === 0) {
        return present(peak.leftover) ? leftoverSpot(leftovers[peak.leftover], x, y, about) : { x, y, about, kind: 'free', picks: [] };
    }

    const atoms = peak.by.map(explanation => [explanation[across], explanation[up]]);
    const [[position, atom]] = atoms[0];
    const name = ([[first, proton], [second, other]]) => residues[first].name
        + (other === 'N' ? '' : ` ${proton}`)
        + (other[0] === 'H' ? `–${second === first ? '' : `${residues[second].name} `}${other}` : '');
    return {
        x, y, about,
        kind: 'peak',
        state: atom === 'H' ? residues[position].state : grade(residues[position].shifts.find(shift => shift.atom === atom) ?? {}),
        label: unique(atoms.map(name)).join('/'),
        picks: unique(atoms.flat().map(([owner]) => residues[owner].pick)),
    };
}

function listPlane(list) {
    const across = list.h >= 0 ? list.h : Math.max(0, list.axes.findIndex(axis => axis.nucleus === 'H'));
    const up = 1 - across;
    const spots = list.peaks.map(peak => peakSpot(peak, across, up));
    if (list.hasAmide) {
        const shown = new Set(list.peaks.flatMap(peak => peak.by).filter(atoms => atoms[across][1] === 'H').map(atoms => atoms[across][0]));
        const [low, high] = extent(spots.map(spot => spot.y), 0);
        const folded = n => (low + high) / 2 + wrap(n - (low + high) / 2, list.axes[up].sweep);
        spots.push(...withAmide.filter(residue => !shown.has(residue.position))
            .map(residue => amideSpot(residue, residue.h, folded(residue.n), 'inferred', `${describe(residue)}\nno peak of its own in this list`)));
    }
    return { name: list.name, nuclei: [list.axes[across].nucleus, list.axes[up].nucleus], sweep: list.axes[up].sweep, spots };
}

function shiftPlane() {
    const spots = [
        ...withAmide.map(residue => amideSpot(residue, residue.h, residue.n, 'peak', describe(residue))),
        ...leftovers.filter(({ shifts }) => present(shifts.H) && present(shifts.N))
            .map(system => leftoverSpot(system, system.shifts.H, system.shifts.N, `${system.id}: unassigned`)),
    ];
    return { name: 'HSQC drawn from the amide shifts', nuclei: ['H', 'N'], spots };
}

function findPlanes() {
    const flat = lists.filter(list => list.axes.length === 2);
    const amidePlanes = flat.filter(list => list.hasAmide).map(listPlane);
    return [...(amidePlanes.length > 0 ? amidePlanes : [shiftPlane()]), ...flat.filter(list => !list.hasAmide).map(listPlane)]
        .filter(plane => plane.spots.length > 0);
}
