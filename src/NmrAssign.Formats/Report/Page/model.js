// The data, and what all views derive from it. ReportData.cs makes it.
// A "pick" names what can be selected: r12 is a residue, and s3 a leftover spin system, each by its index.

const LIKELY_PROBABILITY = 0.8;
const UNSURE_PROBABILITY = 0.5;
const BACKBONE_ATOM = /^(H|N|C|CA|CB|HA.?)$/;

const data = JSON.parse(byId('data').textContent);
const { residues, leftovers, lists } = data;
const assignedAtoms = residues.flatMap(residue => residue.shifts.map(shift => shift.atom));
const assignedElements = new Set(assignedAtoms.map(atom => atom[0]));
const isAllAtom = assignedAtoms.some(atom => !BACKBONE_ATOM.test(atom));
const hasProbabilities = residues.some(residue => present(residue.probability));

/** The state of a residue's or an atom's call, which is also its class in the style sheet. */
function grade({ reliable, probability }) {
    if (reliable) return 'sure';
    if (!present(probability)) return 'unsure';
    if (probability >= LIKELY_PROBABILITY) return 'likely';
    return probability >= UNSURE_PROBABILITY ? 'unsure' : 'poor';
}

function isCalled(residue) {
    if (residue.system || present(residue.h) || residue.reliable) return true;

    // A neighbour's amide may show this residue's carbons, but that is no call for its own.
    return residue.shifts.length > 0 && (!residue.hasAmide || present(residue.probability));
}

function stateOf(residue) {
    if (isCalled(residue)) return grade(residue);
    return residue.hasAmide ? 'gap' : 'silent';
}

/** In brackets, because the spin system S20 is not Ser 20. */
function bracketName(system) {
    system.plainId = system.id;
    system.id = `[${system.id}]`;
}

function prepareResidue(residue, position) {
    residue.position = position;
    residue.pick = `r${position}`;
    residue.name = residue.letter + residue.number;
    residue.state = stateOf(residue);

    // An unlabelled sample's carbons and nitrogens are not missing.
    const sites = residue.sites.map(([atom, reliable]) => ({ atom, assigned: reliable !== null, reliable }));
    residue.sites = sites.filter(site => assignedElements.has(site.atom[0]));

    if (residue.system) bracketName(residue.system);
    residue.alternatives.forEach(alternative => bracketName(alternative.system));
}

function prepareLeftover(system, index) {
    system.pick = `s${index}`;
    bracketName(system);
}

function prepareList(list) {
    for (const peak of list.peaks) {
        peak.list = list;

        // `at` is where the peak was picked, and `registered` where it lies on the scale of the assigned shifts.
        peak.registered = peak.at.map((value, column) => value + list.axes[column].offset);

        // Each explanation names an atom for every axis.
        peak.explanations = peak.by.map(atoms => atoms.map(([position, atom]) => ({ position, atom })));
    }

    const heights = list.peaks.filter(peak => peak.height).map(peak => Math.abs(peak.height));
    list.typicalHeight = median(heights);
    list.hasAmide = list.h >= 0 && list.n >= 0;
}

residues.forEach(prepareResidue);
leftovers.forEach(prepareLeftover);
lists.forEach(prepareList);

const allSites = residues.flatMap(residue => residue.sites);
const doubtful = residues.filter(residue => residue.state !== 'sure' && residue.state !== 'silent');

/** The unreliable shifts beyond the amides, which have their own doubts; as { residue, call }. */
const doubtfulShifts = residues.flatMap(residue =>
    residue.shifts.filter(call => !call.reliable && !/^[HN]$/.test(call.atom)).map(call => ({ residue, call })),
);

/** By a spin system's name: the residue that it is placed at, or its entry among the leftovers. */
const homes = new Map([
    ...leftovers.map(system => [system.id, system]),
    ...residues.filter(residue => residue.system).map(residue => [residue.system.id, residue]),
]);

/** Element and Greek letter, such as HB for HB2, HBx and HB%. */
const atomKind = atom => atom.slice(0, 2);

const isResiduePick = pick => pick.startsWith('r');
const isExplained = peak => peak.explanations.length > 0;
const countAssigned = sites => sites.filter(site => site.assigned).length;
const shiftOf = ({ position, atom }) => residues[position].shifts.find(shift => shift.atom === atom);

function pickedItem(pick) {
    const index = pick.slice(1);
    return isResiduePick(pick) ? residues[index] : leftovers[index];
}

/** The residues that list a spin system as an alternative, likeliest first, as { residue, probability }. */
function candidatesFor(system) {
    const candidates = [];
    for (const residue of residues) {
        for (const alternative of residue.alternatives) {
            if (alternative.system.id === system.id) {
                candidates.push({ residue, probability: alternative.probability });
            }
        }
    }
    return candidates.sort((a, b) => b.probability - a.probability);
}
