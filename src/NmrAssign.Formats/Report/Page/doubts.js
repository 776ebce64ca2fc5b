// What is left to check by eye, with the doubts whose settling would help most first.

/** The chance that a residue's call is wrong or missing. Without probabilities, every doubt counts alike. */
function doubtOf(residue) {
    const WITHOUT_PROBABILITY = 0.5;
    if (residue.state === 'sure' || residue.state === 'silent') return 0;
    if (residue.state === 'gap') return residue.alternatives.length > 0 ? 1 : 0;
    return 1 - (residue.probability ?? WITHOUT_PROBABILITY);
}

const linksOn = residue => Object.values(residue.links).some(link => link.state === 'match');

/** Runs of doubtful residues that are linked, and so stand or fall together. */
function doubtfulFragments() {
    const fragments = [];
    for (const residue of doubtful) {
        const before = fragments.at(-1)?.at(-1);
        if (before?.position === residue.position - 1 && linksOn(before)) {
            fragments.at(-1).push(residue);
        } else {
            fragments.push([residue]);
        }
    }
    return fragments;
}

/** The number of calls that settling a fragment should put right: its own, and those that want its spin systems. */
function benefitOf(fragment) {
    const systems = fragment.map(residue => residue.system).filter(present);
    const rivals = systems.flatMap(candidatesFor).map(({ residue }) => residue);
    return unique([...fragment, ...rivals]).reduce((sum, residue) => sum + doubtOf(residue), 0);
}

const fragmentsByBenefit = doubtfulFragments()
    .map(members => ({ members, benefit: benefitOf(members) }))
    .sort((a, b) => b.benefit - a.benefit);

function doubtfulRows({ members, benefit }) {
    const span = members.length > 1 ? `${members[0].name}–${members.at(-1).name}` : members[0].name;
    return members.map((residue, index) => {
        const fragment = index === 0 ? [span, benefit.toFixed(1)] : ['', ''];
        const call = badge(residue.state, verdict(residue));
        const amide = [formatShift('H', residue.h), formatShift('N', residue.n)];
        const cells = [...fragment, residue.name, call, residue.system?.id, ...amide, reasonFor(residue)];
        return { pick: residue.pick, cells };
    });
}

function drawDoubtful() {
    const callHeading = hasProbabilities ? 'Probability' : 'Call';
    const headings = ['Fragment', '#Would settle', 'Residue', callHeading, 'Spin system', '#H', '#N', 'Reason'];
    const rows = fragmentsByBenefit.flatMap(doubtfulRows);
    fill(byId('doubtful'), countedTable('Residues to check', headings, rows, 'Every call is reliable.'));
}

function drawDoubtfulShifts() {
    byId('doubtful-shifts').hidden = !isAllAtom;
    if (!isAllAtom) return;

    const headings = ['Residue', 'Atom', '#ppm', hasProbabilities ? 'Probability' : 'Call'];
    const rows = doubtfulShifts.map(({ residue, call }) => {
        const shift = formatShift(call.atom, call.shift);
        const cells = [residue.name, atomLabel(call.atom), shift, badge(grade(call), formatCall(call))];
        return { pick: residue.pick, cells };
    });
    fill(byId('doubtful-shifts'), countedTable('Further shifts to check', headings, rows, 'Every shift is reliable.'));
}
