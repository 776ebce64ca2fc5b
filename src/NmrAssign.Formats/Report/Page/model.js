// The data, and what all views derive from it. A "pick" names what can be selected: r12 a residue, s3 a leftover spin system.

const data = JSON.parse(byId('data').textContent);
const { residues, leftovers, lists } = data;
const hasProbabilities = residues.some(residue => present(residue.probability));
const isAllAtom = residues.some(residue => residue.shifts.some(shift => !/^(H|N|C|CA|CB|HA.?)$/.test(shift.atom)));
const elements = new Set(residues.flatMap(residue => residue.shifts.map(shift => shift.atom[0])));
const linkAtoms = [...(elements.has('C') ? ['CA', 'CB', 'C'] : []), ...(residues.some(residue => residue.links.HA) ? ['HA'] : [])];

/** The drawings' width; they scale with the page. */
const WIDTH = 860;

const STATES = hasProbabilities
    ? { sure: 'reliable (≥ 0.95)', likely: '≥ 0.8', unsure: '≥ 0.5', poor: '< 0.5', gap: 'unassigned', silent: 'no amide' }
    : { sure: 'reliable', unsure: 'not reliable', gap: 'unassigned', silent: 'no amide' };

function grade({ reliable, probability }) {
    if (reliable) return 'sure';
    if (!present(probability)) return 'unsure';
    return probability >= 0.8 ? 'likely' : probability >= 0.5 ? 'unsure' : 'poor';
}

function stateOf(residue) {
    // A neighbour's amide may show this residue's carbons, but that is no call for its own.
    const isCalled = residue.system || present(residue.h) || (residue.shifts.length > 0 && (!residue.hasAmide || present(residue.probability)));
    return isCalled || residue.reliable ? grade(residue) : residue.hasAmide ? 'gap' : 'silent';
}

residues.forEach((residue, position) =>
    Object.assign(residue, { position, pick: `r${position}`, name: residue.letter + residue.number, state: stateOf(residue) }));

// An unlabelled sample's carbons and nitrogens are not missing.
residues.forEach(residue => { residue.sites = residue.sites.filter(([site]) => elements.has(site[0])); });
leftovers.forEach((system, index) => { system.pick = `s${index}`; });

// In brackets, because the spin system S20 is not Ser 20.
[...leftovers, ...residues.flatMap(residue => [residue, ...residue.alternatives].map(call => call.system))]
    .filter(present).forEach(system => { system.id = `[${system.id}]`; });
for (const list of lists) {
    list.peaks.forEach(peak => Object.assign(peak, { list, place: peak.at.map((value, column) => value + list.axes[column].offset) }));
    list.hasAmide = list.h >= 0 && list.n >= 0;
    list.typicalHeight = median(list.peaks.filter(peak => peak.height).map(peak => Math.abs(peak.height)));
}

const picked = pick => (pick[0] === 'r' ? residues : leftovers)[pick.slice(1)];
const doubtful = residues.filter(residue => residue.state !== 'sure' && residue.state !== 'silent');

/** The residue that a spin system is placed at, or its entry among the leftovers. */
const homes = new Map([
    ...leftovers.map(system => [system.id, system]),
    ...residues.filter(residue => residue.system).map(residue => [residue.system.id, residue]),
]);

/** The residues that list a spin system as an alternative, likeliest first. */
const candidatesFor = system => residues
    .flatMap(residue => residue.alternatives.filter(other => other.system.id === system.id).map(({ probability }) => ({ residue, probability })))
    .sort((a, b) => b.probability - a.probability);

/** Rounded down, so that a call in doubt never reads 0.95. */
const chance = probability => present(probability) ? fixed(Math.floor(100 * probability + 1e-6) / 100) : '';

const callOf = ({ probability, reliable }) => chance(probability) || (reliable ? 'reliable' : 'not reliable');
const verdict = residue => residue.state === 'gap' || residue.state === 'silent' ? STATES[residue.state] : callOf(residue);
const badge = (state, content) => html('span', `badge ${state}`, content);
const describe = residue => `${residue.name}: ${verdict(residue)}`;

function describePeak(peak) {
    const atoms = peak.by.map(explanation => explanation.map(([position, atom]) => residues[position].name + atom).join('-'));
    return [
        `${peak.list.name} #${peak.id}${peak.label ? ` “${peak.label}”` : ''}`,
        `${peak.at.map((value, column) => ppm(peak.list.axes[column].nucleus, value)).join(', ')} ppm`,
        present(peak.height) && `height ${peak.height.toPrecision(3)}`,
        atoms.join('\n') || 'unassigned',
    ].filter(present).join('\n');
}

/** The method's own reason or, for a doubt that it does not explain, what the links and alternatives show. */
function reasonFor(residue) {
    if (residue.reason || !doubtful.includes(residue)) return residue.reason;
    const [rival, before, after] = [residue.alternatives[0], residues[residue.position - 1], residues[residue.position + 1]];
    const candidate = rival && `${rival.system.id} (${chance(rival.probability)})`;
    if (residue.state === 'gap') return `No amide is placed here.${rival ? ` The best candidate is ${candidate}.` : ''}`;
    if (!residue.hasAmide && !residue.system) return 'It has no amide, and is seen only from its neighbours.';
    const elsewhere = residue.system && candidatesFor(residue.system).find(other => other.residue !== residue);
    const sides = [[before, before], [residue, after]].filter(([, other]) => other).map(([from, other]) => [Object.values(from.links), other.name]);
    const [unlinked, clashing] = [links => links.every(link => link.state === 'half'), links => links.some(link => link.state === 'clash')]
        .map(test => sides.filter(([links]) => test(links)).map(([, name]) => name));
    return [
        rival && `${candidate} also fits here.`,
        elsewhere && `Its spin system also fits ${elsewhere.residue.name} (${chance(elsewhere.probability)}).`,
        unlinked.length > 0 && `Nothing links it to ${unlinked.join(' or ')}.`,
        clashing.length > 0 && `A shift disagrees with ${clashing.join(' and ')}.`,
    ].filter(Boolean).join(' ') || 'The method gives no reason.';
}
