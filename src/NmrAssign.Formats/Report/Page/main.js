// Draws the page, and keeps all views on one selection.

let lastResidue = residues[0];

function select(item) {
    if (!item) return;
    const isResidue = item.pick[0] === 'r';
    lastResidue = isResidue ? item : lastResidue;
    fill(byId('panel'), isResidue ? residuePanel(item) : leftoverPanel(item));
    markInSpectrum(item.pick);
    document.querySelectorAll('.selected').forEach(element => element.classList.remove('selected'));
    document.querySelectorAll(`main [data-pick="${item.pick}"]`).forEach(element => element.classList.add('selected'));
}

const stepBy = offset => select(residues[lastResidue.position + offset]);

function selectAt(event) {
    const pick = event.target.closest('[data-pick]')?.dataset.pick;
    if (pick) select(picked(pick));
}

/** A spin system needs its brackets only where a residue has the same name. */
function find(event) {
    event.preventDefault();
    const input = byId('find');
    const isWanted = name => [input.value.trim(), `[${input.value.trim()}]`].some(typed => typed.toUpperCase() === `${name}`.toUpperCase());
    const found = residues.find(residue => isWanted(residue.number) || isWanted(residue.name)) ?? homes.get([...homes.keys()].find(isWanted));
    input.setCustomValidity(found ? '' : 'No residue or spin system has this name.');
    input.reportValidity();
    select(found);
}

drawSummary();
drawSequence();
drawSpectrum();
drawSecondaryShifts();
drawCompleteness();
drawDoubtful();
drawLeftovers();
select(doubtful.find(residue => residue.state !== 'gap') ?? residues.find(residue => present(residue.h)) ?? residues[0]);

document.body.addEventListener('click', selectAt);
document.body.addEventListener('keydown', event => {
    if (event.target.matches('input, select') || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter') selectAt(event);
    if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') stepBy(event.key === 'ArrowLeft' ? -1 : 1);
});
byId('previous').onclick = () => stepBy(-1);
byId('next').onclick = () => stepBy(1);
byId('next-doubt').onclick = () => select(doubtful.find(residue => residue.position > lastResidue.position) ?? doubtful[0]);
byId('next-doubt').disabled = doubtful.length === 0;
byId('finder').onsubmit = find;
byId('find').oninput = event => event.target.setCustomValidity('');
addEventListener('beforeprint', () => { byId('how').open = true; });
