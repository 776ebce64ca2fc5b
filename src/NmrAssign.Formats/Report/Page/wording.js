// Numbers, calls and doubts in words.

/** What each state of a residue means, in the order of the keys. */
const STATES = hasProbabilities
    ? {
          sure: 'reliable (≥ 0.95)',
          likely: `≥ ${LIKELY_PROBABILITY}`,
          unsure: `≥ ${UNSURE_PROBABILITY}`,
          poor: `< ${UNSURE_PROBABILITY}`,
          gap: 'unassigned',
          silent: 'no amide',
      }
    : { sure: 'reliable', unsure: 'not reliable', gap: 'unassigned', silent: 'no amide' };

/** The carbonyl carbon is written C′. */
const atomLabel = atom => atom.replace(/^C(?=$|-)/, 'C′');

const rowLabel = row => `Residues ${row[0].name} to ${row.at(-1).name}`;

function formatShift(atom, ppm) {
    if (!present(ppm)) return '';
    const decimals = atom[0] === 'H' ? 3 : 2;
    return ppm.toFixed(decimals);
}

/** Reads 100% only when nothing is lacking. */
function formatShare(part, whole) {
    if (!whole) return '–';
    const most = part < whole ? 99 : 100;
    return `${Math.min(Math.round((100 * part) / whole), most)}%`;
}

/** Rounded down, so that a call in doubt never reads 0.95. */
function formatProbability(probability) {
    const ROUNDING_SLACK = 1e-6;
    if (!present(probability)) return '';
    const hundredths = Math.floor(100 * probability + ROUNDING_SLACK);
    return (hundredths / 100).toFixed(2);
}

const withProbability = (name, probability) => `${name} (${formatProbability(probability)})`;

function formatCall({ probability, reliable }) {
    if (present(probability)) return formatProbability(probability);
    return reliable ? 'reliable' : 'not reliable';
}

function verdict(residue) {
    const hasNoCall = residue.state === 'gap' || residue.state === 'silent';
    return hasNoCall ? STATES[residue.state] : formatCall(residue);
}

const describeResidue = residue => `${residue.name}: ${verdict(residue)}`;
const describeExplanation = atoms => atoms.map(({ position, atom }) => residues[position].name + atom).join('-');

function describePeak(peak) {
    const label = peak.label ? ` “${peak.label}”` : '';
    const shifts = peak.at.map((value, column) => formatShift(peak.list.axes[column].nucleus, value));
    const lines = [`${peak.list.name} #${peak.id}${label}`, `${shifts.join(', ')} ppm`];
    if (present(peak.height)) {
        lines.push(`height ${peak.height.toPrecision(3)}`);
    }
    lines.push(peak.explanations.map(describeExplanation).join('\n') || 'unassigned');
    return lines.join('\n');
}

/** The method's own reason or, for a doubt that it does not explain, what the links and alternatives show. */
function reasonFor(residue) {
    if (residue.reason || !doubtful.includes(residue)) return residue.reason;

    const [rival] = residue.alternatives;
    const rivalName = rival && withProbability(rival.system.id, rival.probability);
    if (residue.state === 'gap') {
        const advice = rival ? ` The best candidate is ${rivalName}.` : '';
        return `No amide is placed here.${advice}`;
    }
    if (!residue.hasAmide && !residue.system) return 'It has no amide, and is seen only from its neighbours.';

    const sentences = [];
    if (rival) {
        sentences.push(`${rivalName} also fits here.`);
    }
    const elsewhere = residue.system && candidatesFor(residue.system).find(other => other.residue !== residue);
    if (elsewhere) {
        sentences.push(`Its spin system also fits ${withProbability(elsewhere.residue.name, elsewhere.probability)}.`);
    }
    sentences.push(...linkDoubts(residue));
    return sentences.join(' ') || 'The method gives no reason.';
}

function linkDoubts(residue) {
    // A residue holds the links to the one after it.
    const before = residues[residue.position - 1];
    const after = residues[residue.position + 1];
    const neighbours = [];
    if (before) neighbours.push({ name: before.name, links: Object.values(before.links) });
    if (after) neighbours.push({ name: after.name, links: Object.values(residue.links) });

    const unlinked = neighbours.filter(({ links }) => links.every(link => link.state === 'half'));
    const clashing = neighbours.filter(({ links }) => links.some(link => link.state === 'clash'));
    const namesOf = some => some.map(neighbour => neighbour.name);
    const sentences = [];
    if (unlinked.length > 0) sentences.push(`Nothing links it to ${namesOf(unlinked).join(' or ')}.`);
    if (clashing.length > 0) sentences.push(`A shift disagrees with ${namesOf(clashing).join(' and ')}.`);
    return sentences;
}
