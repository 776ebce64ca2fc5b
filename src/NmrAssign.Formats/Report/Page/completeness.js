// Which atoms of an all-atom result are assigned: a table by group, and a track for each kind of atom.

const COMPLETENESS = { mostPerRow: 120, pitch: 11, baseline: 11, cellTop: 3, cellInset: 0.7, trackGap: 2 };
const ATOM_KINDS = 'H N C CA HA CB HB CG HG CD HD ND CE HE NE CZ HZ CH HH'.split(' ');

const ATOM_GROUPS = [
    { name: 'Backbone, with HA', pattern: /^([HNC]$|.A)/ },
    { name: 'Side-chain ¹H', pattern: /^H[^A]/ },
    { name: 'Side-chain ¹³C', pattern: /^C[^A]/ },
    { name: 'Side-chain ¹⁵N', pattern: /^N./ },
];

const sitesOfKind = (sites, kind) => sites.filter(site => atomKind(site.atom) === kind);

function completenessTable() {
    const rows = [];
    for (const { name, pattern } of ATOM_GROUPS) {
        const sites = allSites.filter(site => pattern.test(site.atom));
        const expected = sites.length;
        const assigned = countAssigned(sites);
        const reliable = sites.filter(site => site.reliable).length;
        if (expected > 0) {
            const shares = [formatShare(assigned, expected), formatShare(reliable, expected)];
            rows.push({ cells: [name, expected, assigned, ...shares] });
        }
    }
    return table(['Atoms', '#Expected', '#Assigned', '#Share', '#Reliable'], rows);
}

function completenessKey() {
    const entry = (classes, meaning) => keyEntry(rectSymbol(10, 10, classes), meaning);
    const entries = [entry('full', 'reliable'), entry('shaky', 'not reliable'), entry('missing', 'not assigned')];
    return html('div', 'key', entries);
}

function siteClass(site) {
    if (!site.assigned) return 'missing';
    return site.reliable ? 'full' : 'shaky';
}

/** A residue's sites of one kind, such as HB2 and HB3, share its cell in layers. */
function siteCell(residue, kind, trackTop, { toX, step }) {
    const { pitch, trackGap, cellTop, cellInset } = COMPLETENESS;
    const sites = sitesOfKind(residue.sites, kind);
    const left = toX(residue) + cellInset;
    const width = step - 2 * cellInset;
    const height = (pitch - trackGap) / sites.length;
    return sites.map((site, layer) => rect(left, trackTop + cellTop + layer * height, width, height, siteClass(site)));
}

function completenessTrack(kind, index, block) {
    const top = COMPLETENESS.pitch * index;
    const labelY = top + COMPLETENESS.baseline;
    const sites = sitesOfKind(allSites, kind);
    return [
        text(0, labelY, 'tick strong', atomLabel(kind)),
        text(TRACK.tickX, labelY, 'tick end', formatShare(countAssigned(sites), sites.length)),
        block.row.map(residue => siteCell(residue, kind, top, block)),
    ];
}

function drawCompleteness() {
    byId('completeness-section').hidden = !isAllAtom;
    if (!isAllAtom) return;

    const kinds = ATOM_KINDS.filter(kind => countAssigned(sitesOfKind(allSites, kind)) > 0);
    const height = COMPLETENESS.pitch * kinds.length + COMPLETENESS.trackGap;
    const drawTracks = block => kinds.map((kind, index) => completenessTrack(kind, index, block));
    const blocks = trackBlocks(COMPLETENESS.mostPerRow, height, drawTracks);
    fill(byId('completeness'), completenessTable(), completenessKey(), blocks);
}
