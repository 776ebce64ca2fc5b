// What the user decides of calls, saved as a file that -Fixed and projects read (DecisionsReader.cs).

const DECISIONS = { version: 1, fileName: 'decisions.yaml' };

/** By residue: the spin system that is its own, and those that are not. */
const accepted = new Map();
const rejected = new Map();

/** A residue's present call as a spin system, which an all-atom result may lack. Null without an amide. */
function callOf(residue) {
    if (residue.system) return residue.system;
    if (!present(residue.h) || !present(residue.n)) return null;
    return { id: residue.name, shifts: { H: residue.h, N: residue.n } };
}

const rejectedAt = residue => rejected.get(residue) ?? [];
const isAccepted = (residue, system) => accepted.get(residue)?.id === system.id;
const isRejected = (residue, system) => rejectedAt(residue).some(other => other.id === system.id);

function forget(residue, system) {
    if (isAccepted(residue, system)) accepted.delete(residue);
    rejected.set(residue, rejectedAt(residue).filter(other => other.id !== system.id));
}

/** A spin system is one residue's, so an earlier acceptance elsewhere goes. */
function accept(residue, system) {
    const holders = [...accepted.keys()].filter(other => isAccepted(other, system));
    holders.forEach(holder => accepted.delete(holder));
    forget(residue, system);
    accepted.set(residue, system);
}

function reject(residue, system) {
    forget(residue, system);
    rejected.set(residue, [...rejectedAt(residue), system]);
}

/** Names last only within one grouping, so a spin system goes by its amide where it has one. */
function statement(residue, { shifts, plainId }) {
    const hasAmide = present(shifts.H) && present(shifts.N);
    const what = hasAmide
        ? `shifts: { H: ${shifts.H.toFixed(3)}, N: ${shifts.N.toFixed(3)} }`
        : `spinSystem: ${JSON.stringify(plainId)}`;
    return `  - { residue: ${JSON.stringify(residue.name)}, ${what} }`;
}

function decisionsText() {
    const section = (key, lines) => (lines.length > 0 ? [`${key}:`, ...lines] : []);
    const pinned = residues.filter(residue => accepted.has(residue));
    const pins = pinned.map(residue => statement(residue, accepted.get(residue)));
    const exclusions = residues.flatMap(residue => rejectedAt(residue).map(system => statement(residue, system)));
    const lines = [`version: ${DECISIONS.version}`, ...section('fixed', pins), ...section('exclude', exclusions)];
    return `# Decisions from an NmrAssign report. Pass this file to -Fixed.\n${lines.join('\n')}\n`;
}

function drawDecisions() {
    const count = accepted.size + [...rejected.values()].flat().length;
    byId('save-decisions').disabled = count === 0;
    fill(byId('save-decisions'), `Save decisions (${count})`);
}

function saveDecisions() {
    const address = URL.createObjectURL(new Blob([decisionsText()], { type: 'text/plain' }));
    html('a', { href: address, download: DECISIONS.fileName }).click();
}

/** Pressing it again takes the decision back. */
function decisionButton(label, residue, system, isMade, make) {
    const button = html('button', { type: 'button', 'aria-pressed': `${isMade(residue, system)}` }, label);
    button.onclick = event => {
        // The row that holds the button may lead to another residue.
        event.stopPropagation();
        const change = isMade(residue, system) ? forget : make;
        change(residue, system);
        drawDecisions();
        select(residue);
    };
    return button;
}

function callButtons(residue) {
    const system = callOf(residue);
    if (!system) return null;
    const acceptButton = decisionButton('Accept', residue, system, isAccepted, accept);
    const rejectButton = decisionButton('Reject', residue, system, isRejected, reject);
    return html('div', { id: 'decide', class: 'controls' }, acceptButton, rejectButton);
}

const pickButton = (residue, system) => decisionButton('Pick', residue, system, isAccepted, accept);
