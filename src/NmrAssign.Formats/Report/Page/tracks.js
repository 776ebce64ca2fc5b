// Values along the sequence: secondary shifts, and which atoms are assigned.

const TRACK_LEFT = 62;

/** Wraps the sequence into blocks. `draw` gets a block's residues, their x and their width; every residue can be picked. */
function trackBlocks(most, height, draw) {
    const rows = rowsOf(residues, most);
    const step = Math.min(24, (WIDTH - TRACK_LEFT - 8) / rows[0].length);
    const every = step > 6 ? 10 : 20;
    return rows.map(row => {
        const toX = residue => TRACK_LEFT + (residue.position - row[0].position) * step;
        return canvas(WIDTH, height + 22, `Residues ${row[0].name} to ${row.at(-1).name}`,
            row.filter(residue => residue.number % every === 0).map(residue => [
                line(toX(residue) + step / 2, 2, toX(residue) + step / 2, height + 3, 'grid'),
                text(toX(residue) + step / 2, height + 14, 'tick middle', residue.number),
            ]),
            draw(row, toX, step),
            row.map(residue =>
                svg('rect', { x: toX(residue), y: 1, width: step, height, class: 'target', 'data-pick': residue.pick }, tip(describe(residue)))));
    });
}

function drawSecondaryShifts() {
    // For each atom: the ppm at which its bars are cut, and its sign in a helix.
    const tracks = [['CA', 5, 1], ['CB', 5, -1], ['C', 4, 1], ['HA', 1, -1]].filter(([atom]) => residues.some(residue => present(residue.secondary[atom])));
    const [half, pitch] = [28, 68];
    byId('secondary-section').hidden = tracks.length === 0;
    fill(byId('secondary-key'), keyOf([
        [rect(5, 2, 6, 12, 'helix'), 'towards helix'], [rect(5, 2, 6, 12, 'strand'), 'towards strand'], [rect(5, 2, 6, 12, 'helix faint'), 'not reliable'],
    ]));
    fill(byId('secondary'), trackBlocks(240, pitch * tracks.length, (row, toX, step) => tracks.map(([atom, limit, helix], k) => {
        const zero = pitch * (k + 0.5);
        return [
            text(0, zero + 4, 'strong', `Δ${prime(atom)}`),
            [-1, 0, 1].map(side => text(TRACK_LEFT - 6, zero - side * half + 3, 'tick end', ['−', '', '+'][side + 1] + Math.abs(side * limit))),
            line(TRACK_LEFT, zero, toX(row.at(-1)) + step, zero, 'zero'),
            row.filter(residue => present(residue.secondary[atom])).map(residue => {
                const value = residue.secondary[atom];
                const length = half * Math.min(1, Math.abs(value) / limit);
                const isReliable = residue.shifts.some(shift => shift.reliable && shift.atom.slice(0, 2) === atom);
                const classes = `${value * helix > 0 ? 'helix' : 'strand'} ${isReliable ? '' : 'faint'}`;
                return rect(toX(residue) + 0.1 * step, value > 0 ? zero - length : zero, 0.8 * step, length, classes);
            }),
        ];
    })));
}

function drawCompleteness() {
    byId('completeness-section').hidden = !isAllAtom;
    if (!isAllAtom) return;
    const ofKind = (residue, kind) => residue.sites.filter(([site]) => site.slice(0, 2) === kind);
    const kinds = 'H N C CA HA CB HB CG HG CD HD ND CE HE NE CZ HZ CH HH'.split(' ').filter(kind => residues.some(residue => ofKind(residue, kind).length > 0));
    const pitch = 11;
    const look = reliable => reliable === null ? 'missing' : reliable ? 'full' : 'shaky';

    function shares(name, sites) {
        const [assigned, reliable] = [sites.filter(([, state]) => state !== null).length, sites.filter(([, state]) => state).length];
        return { cells: [name, sites.length, assigned, percent(assigned, sites.length), percent(reliable, sites.length)] };
    }

    const sites = residues.flatMap(residue => residue.sites);
    const groups = [['Backbone, with HA', /^([HNC]$|.A)/], ['Side-chain ¹H', /^H[^A]/], ['Side-chain ¹³C', /^C[^A]/], ['Side-chain ¹⁵N', /^N./]];
    const overall = kind => {
        const all = residues.flatMap(residue => ofKind(residue, kind));
        return percent(all.filter(([, state]) => state !== null).length, all.length);
    };
    fill(byId('completeness'),
        table(['Atoms', '#Expected', '#Assigned', '#Share', '#Reliable'], groups
            .map(([name, pattern]) => [name, sites.filter(([site]) => pattern.test(site))]).filter(([, own]) => own.length > 0).map(group => shares(...group))),
        html('div', 'key', keyOf([['full', 'reliable'], ['shaky', 'not reliable'], ['missing', 'not assigned']]
            .map(([classes, meaning]) => [rect(3, 3, 10, 10, classes), meaning]))),
        trackBlocks(120, pitch * kinds.length + 2, (row, toX, step) => kinds.map((kind, k) => [
            text(0, pitch * k + 11, 'tick strong', prime(kind)),
            text(TRACK_LEFT - 6, pitch * k + 11, 'tick end', overall(kind)),
            row.map(residue => ofKind(residue, kind).map(([, reliable], place, all) =>
                rect(toX(residue) + 0.7, pitch * k + 3 + place * (pitch - 2) / all.length, step - 1.4, (pitch - 2) / all.length, look(reliable)))),
        ])));
}
