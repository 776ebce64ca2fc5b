// Draws the page, and keeps all views on one selection.

/** Where the arrows step from, even while a leftover spin system is selected. */
let lastResidue = residues[0];

/** Takes a residue or a leftover spin system, and ignores an absent one. */
function select(item) {
    if (!item) return;

    if (isResiduePick(item.pick)) {
        lastResidue = item;
        fill(byId('panel'), residuePanel(item));
    } else {
        fill(byId('panel'), leftoverPanel(item));
    }

    markInSpectrum(item.pick);
    for (const element of document.querySelectorAll('.selected')) {
        element.classList.remove('selected');
    }
    for (const element of document.querySelectorAll(`main [data-pick="${item.pick}"]`)) {
        element.classList.add('selected');
    }
}

function stepBy(offset) {
    select(residues[lastResidue.position + offset]);
}

function selectNextInDoubt() {
    const next = doubtful.find(residue => residue.position > lastResidue.position);
    select(next ?? doubtful[0]);
}

function selectTargetOf(event) {
    const pick = event.target.closest('[data-pick]')?.dataset.pick;
    if (pick) select(pickedItem(pick));
}

function selectByKey(event) {
    const isTyping = event.target.matches('input, select');
    if (isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter') selectTargetOf(event);
    if (event.key === 'ArrowLeft') stepBy(-1);
    if (event.key === 'ArrowRight') stepBy(1);
}

/** A spin system needs its brackets only where a residue has the same name. */
function itemNamed(typed) {
    const wanted = typed.trim().toUpperCase();
    const isWanted = name => [wanted, `[${wanted}]`].includes(`${name}`.toUpperCase());
    const residue = residues.find(({ number, name }) => isWanted(number) || isWanted(name));
    const systemName = [...homes.keys()].find(isWanted);
    return residue ?? homes.get(systemName);
}

function selectByName(event) {
    event.preventDefault();
    const input = byId('find');
    const item = itemNamed(input.value);
    input.setCustomValidity(item ? '' : 'No residue or spin system has this name.');
    input.reportValidity();
    select(item);
}

function firstSelection() {
    const firstDoubtfulCall = doubtful.find(residue => residue.state !== 'gap');
    const firstAmide = residues.find(residue => present(residue.h));
    return firstDoubtfulCall ?? firstAmide ?? residues[0];
}

function openSettings() {
    byId('how').open = true;
}

drawSummary();
drawSequence();
drawSpectrum();
drawChanges();
drawSecondaryShifts();
drawCompleteness();
drawDoubtful();
drawDoubtfulShifts();
drawDecisions();
drawLeftovers();
select(firstSelection());

document.body.addEventListener('click', selectTargetOf);
document.body.addEventListener('keydown', selectByKey);
byId('previous').onclick = () => stepBy(-1);
byId('next').onclick = () => stepBy(1);
byId('next-doubt').onclick = selectNextInDoubt;
byId('next-doubt').disabled = doubtful.length === 0;
byId('save-decisions').onclick = saveDecisions;
byId('finder').onsubmit = selectByName;
byId('find').oninput = event => event.target.setCustomValidity('');
addEventListener('beforeprint', openSettings);
