// The headline figures, and how the result was made.

const explainedIn = list => list.peaks.filter(peak => peak.by.length > 0).length;
const bullets = (classes, lines) => html('ul', classes, lines.map(content => html('li', '', content)));

function drawSummary() {
    const figure = (value, meaning) => html('div', 'figure', html('b', '', value), html('span', 'note', meaning));
    const share = (part, whole, meaning) => figure(percent(part, whole), `${part} of ${whole} ${meaning}`);
    const total = count => lists.reduce((sum, list) => sum + count(list), 0);
    const sites = residues.flatMap(residue => residue.sites);

    fill(byId('made'), `${residues.length} residues · ${data.method} method · NmrAssign ${data.version} · seed ${data.seed}`);
    fill(byId('summary'),
        html('div', 'figures',
            share(data.assigned, data.amides, 'amides assigned'),
            share(data.reliable, data.amides, 'amides reliable'),
            isAllAtom && share(sites.filter(([, reliable]) => reliable !== null).length, sites.length, 'atoms assigned'),
            lists.length > 0 && share(total(explainedIn), total(list => list.peaks.length), 'peaks explained'),
            figure(`${doubtful.length}`, doubtful.length === 1 ? 'residue to check' : 'residues to check')),
        data.warnings.map(warning => html('p', 'warning', warning)),
        data.corrections.length > 0
            ? [html('h3', '', 'Corrections applied'), bullets('corrections', data.corrections)]
            : html('p', 'note', 'No corrections were applied.'),
        html('details', { id: 'how' }, html('summary', '', 'How it was run'), howItWasRun()));
}

function howItWasRun() {
    const settings = [['Method', data.method], ['Seed', data.seed], ['Search', data.complete ? 'finished' : 'stopped by the time limit'], ...data.parameters];
    return [
        table(['Setting', 'Value'], settings.map(cells => ({ cells }))),
        lists.length > 0 && table(['List', 'Experiment', '#Peaks', '#Explained'], lists.map(list =>
            ({ cells: [list.name, list.experiment, list.peaks.length, percent(explainedIn(list), list.peaks.length)] }))),
        data.details.map(({ heading, lines }) => [html('h3', '', heading), html('pre', 'scroll', lines.join('\n'))]),
    ];
}
