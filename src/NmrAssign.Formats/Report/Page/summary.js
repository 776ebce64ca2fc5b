// The headline figures, and how the result was made.

const figure = (value, meaning) => html('div', 'figure', html('b', '', value), html('span', 'note', meaning));
const shareFigure = (part, whole, meaning) => figure(formatShare(part, whole), `${part} of ${whole} ${meaning}`);
const countExplained = peaks => peaks.filter(isExplained).length;

function drawSummary() {
    const facts = [
        `${residues.length} residues`,
        `${data.method} method`,
        `NmrAssign ${data.version}`,
        `seed ${data.seed}`,
    ];
    fill(byId('made'), facts.join(' · '));

    const warnings = data.warnings.map(warning => html('p', 'warning', warning));
    fill(byId('summary'), headlineFigures(), warnings, correctionsApplied(), referencingFound(), howItWasRun());
}

function headlineFigures() {
    const peaks = lists.flatMap(list => list.peaks);
    const figures = [
        shareFigure(data.assigned, data.amides, 'amides assigned'),
        shareFigure(data.reliable, data.amides, 'amides reliable'),
        isAllAtom && shareFigure(countAssigned(allSites), allSites.length, 'atoms assigned'),
        lists.length > 0 && shareFigure(countExplained(peaks), peaks.length, 'peaks explained'),
        figure(doubtful.length, doubtful.length === 1 ? 'residue to check' : 'residues to check'),
        isAllAtom && figure(doubtfulShifts.length, 'further shifts to check'),
    ];
    return html('div', 'figures', figures);
}

function correctionsApplied() {
    if (data.corrections.length === 0) return html('p', 'note', 'No corrections were applied.');
    const items = data.corrections.map(correction => html('li', '', correction));
    return [html('h3', '', 'Corrections applied'), html('ul', 'corrections', items)];
}

function referencingFound() {
    if (data.referencing.length === 0) return null;
    const items = data.referencing.map(error => html('li', '', error));
    return [html('h3', '', 'Allowed for, but left in the shifts'), html('ul', 'corrections', items)];
}

function howItWasRun() {
    const detail = ({ heading, lines }) => [html('h3', '', heading), html('pre', 'scroll', lines.join('\n'))];
    const parts = [settingsTable(), lists.length > 0 && listsTable(), data.details.map(detail)];
    return html('details', { id: 'how' }, html('summary', '', 'How it was run'), parts);
}

function settingsTable() {
    const search = data.complete ? 'finished' : 'stopped by the time limit';
    const settings = [['Method', data.method], ['Seed', data.seed], ['Search', search], ...data.parameters];
    const rows = settings.map(cells => ({ cells }));
    return table(['Setting', 'Value'], rows);
}

function listsTable() {
    const rows = lists.map(({ name, experiment, peaks }) => {
        const explained = formatShare(countExplained(peaks), peaks.length);
        return { cells: [name, experiment, peaks.length, explained] };
    });
    return table(['List', 'Experiment', '#Peaks', '#Explained'], rows);
}
