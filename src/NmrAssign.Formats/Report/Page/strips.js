// Strips side by side: a column for each residue or spin system, a lane in it for each list, a band for each range of shifts.

const STRIP_WIDTH = 480;
const NEAR = { H: 0.03, N: 0.3 };
const BANDS = { aliphatic: ['¹³C', 270, 2], carbonyl: ['¹³C′', 84, 1], H: ['¹H', 170, 0.3], N: ['¹⁵N', 84, 1] };
const bandOf = (nucleus, shift) => nucleus !== 'C' ? nucleus : shift > 165 ? 'carbonyl' : 'aliphatic';

/** A lane runs along one axis of a list. Its `root` is the axis whose atom says which residue a peak belongs to. */
const lanes = lists.flatMap(list => {
    const columns = list.axes.map((_, column) => column);
    if (list.hasAmide) return columns.filter(column => column !== list.h && column !== list.n).map(along => ({ list, along, root: list.h }));
    const protons = columns.filter(column => list.axes[column].nucleus === 'H');
    const root = list.h >= 0 ? list.h : protons[0] ?? 0;
    return [{ list, root, along: protons.findLast(column => column !== root) ?? columns.find(column => column !== root) }];
}).filter(lane => present(lane.along));

const laneLists = unique(lanes.map(lane => lane.list));
const laneLetter = list => list ? String.fromCharCode(97 + laneLists.indexOf(list) % 26) : '';

const residueColumn = residue => ({
    title: residue.name, subtitle: residue.system?.id ?? (residue.shifts.length ? '' : STATES[residue.state]), pick: residue.pick,
    residue, h: residue.h, n: residue.n, system: residue.system,
});
const systemColumn = (system, subtitle) =>
    ({ title: system.id, subtitle, pick: homes.get(system.id)?.pick, h: system.shifts.H, n: system.shifts.N, system, rival: true });

function marksIn(column, { list, along, root }) {
    const { nucleus, sweep } = list.axes[along];
    const shifts = Object.entries(column.system?.shifts ?? {}).filter(([atom]) => atom[0] === nucleus && atom !== 'H' && atom !== 'N');
    return list.peaks.flatMap(peak => {
        const mine = peak.by.find(atoms => atoms[root][0] === column.residue?.position);
        const [gapH, gapN] = list.hasAmide && present(column.h) && present(column.n)
            ? [wrap(peak.place[list.h] - column.h, list.axes[list.h].sweep), wrap(peak.place[list.n] - column.n, list.axes[list.n].sweep)]
            : [NaN, NaN];
        const isNear = Math.abs(gapH) < NEAR.H && Math.abs(gapN) < NEAR.N;
        if (!mine && !isNear) return [];

        // The peaks of a spin system that is not placed here are known by their shifts.
        const [position, atom] = mine?.[along] ?? [];
        const target = mine
            ? residues[position].shifts.find(shift => shift.atom === atom)?.shift
            : column.rival ? shifts.find(([, shift]) => Math.abs(wrap(shift - peak.place[along], sweep)) < (nucleus === 'H' ? 0.04 : 0.3))?.[1] : null;
        const shift = present(target) ? target + wrap(peak.place[along] - target, sweep) : peak.place[along];
        const role = mine || present(target) ? 'own' : peak.by.length > 0 ? 'foreign' : 'free';
        const size = peak.height ? Math.min(1.5, Math.max(0.55, Math.abs(peak.height / list.typicalHeight) ** 0.35)) : 1;
        const aside = isNear ? -gapH / NEAR.H : 0;
        return [{ list, shift, role, size, aside, band: bandOf(nucleus, shift), negative: peak.height < 0, about: describePeak(peak) }];
    });
}

/** Without peaks, the spin system's shifts stand in for them, those of the residue before drawn smaller. */
const tableMarks = column => Object.entries(column.system?.shifts ?? {}).filter(([atom]) => atom !== 'H' && atom !== 'N').map(([atom, shift]) => ({
    list: null, shift, role: 'own', size: atom.endsWith('-1') ? 0.8 : 1.3, band: bandOf(atom[0], shift), aside: atom.endsWith('-1') ? -0.6 : 0.6,
    about: `${column.system.id} ${prime(atom)} ${ppm(atom, shift)} ppm`,
}));

/** A line at each of a residue's linking shifts, on through the next strip; in a rival's strip, where its peaks ought to be. */
function guidesFor(columns, current) {
    const linking = residue => (residue?.shifts ?? []).filter(({ atom }) => /^(CA|CB|C|HA.?)$/.test(atom));
    return columns.flatMap((column, k) => {
        const wanted = column.rival && current.residue ? [current.residue, residues[current.residue.position - 1]] : [column.residue];
        const reach = column.residue && columns[k + 1]?.residue ? 2 : 1;
        return wanted.flatMap(residue => linking(residue).map(({ atom, shift }) => ({
            shift, from: k, to: k + reach, band: bandOf(atom[0], shift), label: column.residue && prime(atom),
            linked: reach === 2 && residue.links[atom.slice(0, 2)]?.state === 'match',
        })));
    });
}

function drawStrips(columns, current) {
    const marks = columns.map(column => lanes.length > 0 ? lanes.flatMap(lane => marksIn(column, lane)) : tableMarks(column));
    const bands = Object.keys(BANDS).filter(band => marks.flat().some(mark => mark.band === band));
    if (bands.length === 0) return html('p', 'note', 'There are no peaks to show here.');

    const [left, gap, margin] = [34, 6, 16];
    const step = Math.min(150, (STRIP_WIDTH - left) / columns.length);
    const [startOf, inner] = [k => left + k * step, step - gap];
    const guides = guidesFor(columns, current);
    let top = 32;

    function drawBand(band) {
        const [name, height, least] = BANDS[band];
        const within = items => items.filter(item => item.band === band);
        const range = extent(within(marks.flat()).map(mark => mark.shift), least);
        const toY = scale(range, [top + 4, top + height - 4]);
        const shown = lanes.length > 0 ? laneLists.filter(list => within(marks.flat()).some(mark => mark.list === list)) : [null];
        const laneWidth = (inner - margin) / shown.length;
        const toX = (k, list, aside = 0) => startOf(k) + margin + laneWidth * (shown.indexOf(list) + 0.5 + 0.3 * aside);
        const inRange = within(guides).filter(({ shift }) => shift > range[0] && shift < range[1]);
        const parts = [
            columns.map((column, k) => [
                rect(startOf(k), top, inner, height, `frame ${column === current ? 'current' : column.rival ? 'rival' : ''}`),
                shown.filter(present).map(list => [
                    line(toX(k, list), top + 1, toX(k, list), top + height - 1, 'grid'),
                    text(toX(k, list), top + height + 11, 'tick middle', laneLetter(list)),
                ]),
            ]),
            ticks(range, height / 28).map(([value, label]) => text(left - 4, toY(value) + 3, 'tick end', label)),
            text(0, top + height + 11, 'tick strong', name),
            inRange.map(({ shift, from, to, label, linked }) => [
                line(startOf(from) + (label ? margin + 2 : 0), toY(shift), startOf(to) - gap, toY(shift), linked ? 'guide' : 'guide open'),
                label && text(startOf(from) + 2, toY(shift) + 3, 'tick', label.slice(0, 2)),
            ]),
            marks.map((own, k) => within(own).sort((a, b) => (a.role === 'own') - (b.role === 'own')).map(mark => svg('ellipse', {
                cx: toX(k, mark.list, mark.aside), cy: toY(mark.shift), rx: Math.min(6, laneWidth / 3) * mark.size, ry: 3 * mark.size,
                class: `peak ${mark.role} ${mark.negative ? 'negative' : 'positive'}`,
            }, tip(mark.about)))),
        ];
        top += height + 19;
        return parts;
    }

    const cut = content => content.length > inner / 6.5 ? `${content.slice(0, inner / 6.5 - 1)}…` : content;
    const headings = columns.map((column, k) => svg('g', { 'data-pick': column.pick },
        text(startOf(k) + inner / 2, 13, 'middle strong', cut(column.title)), text(startOf(k) + inner / 2, 26, 'tick middle', cut(column.subtitle))));
    const body = bands.map(drawBand);
    return html('div', { id: 'strips' }, canvas(STRIP_WIDTH, top - 4, 'Strips', headings, body), stripKey(marks.flat()));
}

function stripKey(marks) {
    const entry = (classes, meaning, size = 1) => [svg('ellipse', { cx: 8, cy: 8, rx: 6 * size, ry: 3.5 * size, class: `peak ${classes}` }), meaning];
    if (lanes.length === 0) return html('div', 'key', keyOf([entry('positive', 'own residue'), entry('positive', 'residue before', 0.6)]));
    return [
        html('div', 'key', laneLists.map(list => html('span', '', html('b', '', laneLetter(list)), list.name))),
        html('div', 'key', keyOf([
            entry('positive', 'its peak'),
            marks.some(mark => mark.negative) && entry('negative', 'negative'),
            entry('positive free', 'unassigned'),
            entry('foreign', 'another residue’s'),
            [line(0, 8, 16, 8, 'guide'), 'link'],
        ])),
    ];
}
