import assert from 'node:assert/strict';
import { derive, onReport } from './browser.mjs';

const nameOf = residue => residue.letter + residue.number;
const selected = page => page.locator('#panel h2').evaluate(heading => heading.firstChild.textContent);
const tickValues = (page, axis) => page.locator(`#spectrum .${axis}`).evaluateAll(ticks => ticks.map(tick => +tick.textContent));
const spanOf = async page => { const values = await tickValues(page, 'across'); return values.at(-1) - values[0]; };
const count = (page, selector) => page.locator(selector).count();

onReport('example', 'the summary gives the counts, the corrections and the settings', async (page, data) => {
    await page.click('#how summary');
    const summary = await page.innerText('#summary');
    const counts = ['assigned', 'reliable'].map(kind => `${data[kind]} of ${data.amides} amides ${kind}`);
    for (const expected of [...counts, 'Deuterated', ...data.corrections]) {
        assert.ok(summary.includes(expected), expected);
    }
    assert.equal(await count(page, '#sequence .cell'), data.residues.length);
    const links = data.residues.flatMap(residue => Object.values(residue.links));
    assert.equal(await count(page, '#sequence .match'), links.filter(link => link.state === 'match').length);
    assert.equal(await page.isVisible('#completeness-section'), false);
});

onReport('example', 'both axes are reversed, and unassigned peaks are marked', async (page, data) => {
    const places = await page.locator('#spectrum .peak-mark')
        .evaluateAll(marks => marks.map(mark => ({ pick: mark.dataset.pick, ...mark.getBoundingClientRect().toJSON() })));
    const sorted = atom => places.toSorted((a, b) => data.residues[a.pick.slice(1)][atom] - data.residues[b.pick.slice(1)][atom]);
    assert.ok(sorted('h')[0].x > sorted('h').at(-1).x + 300);
    assert.ok(sorted('n')[0].y < sorted('n').at(-1).y - 300);
    const unassigned = data.lists.find(list => list.axes.length === 2).peaks.filter(peak => peak.by.length === 0).length;
    assert.ok(unassigned > 0);
    assert.equal(await count(page, '#spectrum .free-mark, #spectrum .side-mark'), unassigned);
});

onReport('example', 'a click in any view selects the residue in all of them', async (page, data) => {
    const targets = [
        ['#sequence g', 20], ['#spectrum .label:not(.minor)', 12], ['#spectrum .peak-mark', -1],
        ['#secondary .target', 41], ['#doubtful tbody tr', 0], ['#strips g[data-pick]', 1],
    ];
    for (const [view, index] of targets) {
        const target = page.locator(view).nth(index);
        const pick = await target.getAttribute('data-pick');
        await target.click();
        assert.equal(await selected(page), nameOf(data.residues[pick.slice(1)]), view);
        assert.equal(await page.getAttribute('#sequence .selected', 'data-pick'), pick);
    }
    await page.locator('#leftovers tbody tr').first().click();
    assert.equal(await selected(page), await page.locator('#leftovers td').first().innerText());
});

onReport('example', 'the strips hold the peaks of a residue and of its neighbours', async (page, data) => {
    const position = data.residues.findIndex((_, k) =>
        k > 0 && [-1, 0, 1].every(d => data.residues[k + d].system && data.residues[k + d].alternatives.length === 0));
    await page.fill('#find', `${data.residues[position].number}`);
    await page.press('#find', 'Enter');
    assert.deepEqual(await page.locator('#strips g .strong').allTextContents(), data.residues.slice(position - 1, position + 2).map(nameOf));
    const peaks = data.lists.filter(list => list.axes.length === 3)
        .flatMap(list => list.peaks.flatMap(peak => [...new Set(peak.by.map(atoms => atoms[list.h][0]))]));
    assert.equal(await count(page, '#strips > svg .peak.own'), peaks.filter(owner => Math.abs(owner - position) <= 1).length);
    await page.click('#next');
    await page.keyboard.press('ArrowRight');
    assert.equal(await selected(page), nameOf(data.residues[position + 2]));
});

onReport('example', 'the spectrum zooms by button and by box, pans, and resets', async page => {
    const whole = await spanOf(page);
    await page.click('#zoom-in');
    assert.ok(await spanOf(page) < whole);
    await page.click('#zoom-reset');
    assert.equal(await spanOf(page), whole);

    await page.locator('#spectrum').scrollIntoViewIfNeeded();
    const { x, y } = await page.locator('#spectrum').boundingBox();
    async function drag() {
        await page.mouse.move(x + 300, y + 200);
        await page.mouse.down();
        await page.mouse.move(x + 450, y + 350, { steps: 3 });
        await page.mouse.up();
    }
    await drag();
    assert.ok(await spanOf(page) < whole / 3);
    const [before] = await tickValues(page, 'across');
    await page.keyboard.down('Shift');
    await drag();
    assert.ok((await tickValues(page, 'across'))[0] > before);
});

onReport('sparse', 'a residue in doubt shows its alternatives and a reason', async (page, data) => {
    const position = data.residues.findIndex(residue => !residue.reliable && residue.system && residue.alternatives.length > 0);
    await page.click(`#doubtful [data-pick="r${position}"]`);
    const listed = await page.locator('#alternatives td:first-child').allTextContents();
    assert.deepEqual(listed, data.residues[position].alternatives.map(other => `[${other.system.id}]`));
    assert.ok(await count(page, '#strips .rival') > 0);
    assert.notEqual(await page.innerText('#panel .reason'), '');
});

onReport('table', 'without peaks, the HSQC and the strips come from the spin systems', async (page, data) => {
    assert.equal(data.lists.length, 0);
    assert.equal(await count(page, '#spectrum .peak-mark'), data.residues.filter(residue => residue.h !== null).length);
    assert.ok(await count(page, '#strips > svg .peak') > 2);
});

onReport('hostile', 'names and labels stay text', async page => {
    const markup = '<img src=x onerror=alert(1)>';
    await page.click('#how summary');
    assert.ok((await page.title()).includes(`</title>${markup}`));
    assert.ok((await page.innerText('h1')).includes('{{script}}'));
    assert.ok((await page.innerText('#how')).includes(markup));
    assert.ok((await page.textContent('#spectrum .mark title')).includes('</script><svg/onload=alert(2)><!--'));
    assert.equal(await count(page, 'img, [onerror], [onload]'), 0);
    assert.equal(await count(page, 'script'), 2);
});

onReport('example', 'in print, the controls go and the settings show', async page => {
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await page.emulateMedia({ media: 'print' });
    assert.equal(await page.isVisible('#zoom-in'), false);
    assert.equal(await page.locator('#how table').first().isVisible(), true);
    assert.equal(await page.locator('#leftovers .scroll').evaluate(box => getComputedStyle(box).maxHeight), 'none');
});

const unscored = derive('unscored', 'sparse', data => data.residues.forEach(residue => {
    [residue, ...residue.shifts].forEach(call => { call.probability = null; });
    residue.alternatives = [];
}));
onReport(unscored, 'a method without probabilities is shown as reliable or not', async (page, data) => {
    assert.match(await page.innerText('#sequence-key'), /not reliable/);
    assert.equal(await count(page, '#sequence g.sure'), data.residues.filter(residue => residue.reliable).length);
    assert.ok(await count(page, '#sequence g.unsure') > 0);
});

const allAtom = derive('all-atom', 'example', data => {
    const position = data.residues.findIndex(residue => residue.letter === 'A' && residue.reliable);
    data.residues.forEach(residue => { residue.system = null; });
    data.residues[position].shifts.push({ atom: 'HB%', shift: 1.4, probability: 0.6, reliable: false });
    data.residues[position].sites.find(([site]) => site === 'HB%')[1] = false;
    data.lists.push({
        name: 'noesy', experiment: 'NOESY', h: -1, n: -1, axes: [0, 1].map(() => ({ nucleus: 'H', sweep: 0, offset: 0 })),
        peaks: [
            { id: 1, at: [data.residues[position].h, 1.4], height: null, by: [[[position, 'H'], [position, 'HB%']]] },
            { id: 2, at: [4, 2], height: null, by: [] },
        ],
    });
});
onReport(allAtom, 'an all-atom result shows completeness, and lists without amides', async (page, data) => {
    const sites = data.residues.flatMap(residue => residue.sites);
    assert.equal(await count(page, '#completeness > svg .missing'), sites.filter(([, reliable]) => reliable === null).length);
    await page.selectOption('#plane', 'noesy');
    await page.click('#spectrum .peak-mark');
    assert.match(await page.innerText('#panel'), /HB%[^]*Not assigned: HA/);
    assert.match((await page.locator('#strips .peak.own title').allTextContents()).join(), /noesy #1/);
});

const large = derive('large', 'example', data => {
    const original = data.residues;
    data.residues = Array.from({ length: 700 }, (_, k) => original[k % original.length])
        .map((residue, k) => ({ ...residue, number: k + 1, h: residue.h && residue.h + 0.37 * Math.sin(k), n: residue.n && residue.n + 2 * Math.cos(1.7 * k) }));
});
onReport(large, 'at 700 residues nothing overflows, and no two labels collide', async page => {
    await page.click('#sequence [data-pick="r699"]');
    assert.match(await selected(page), /700$/);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    const boxes = await page.locator('#spectrum .label:not(.strong)').evaluateAll(labels => labels.map(label => label.getBoundingClientRect().toJSON()));
    const collide = (a, b) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 3 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 5;
    assert.ok(boxes.length > 100);
    assert.equal(boxes.filter((a, k) => boxes.slice(0, k).some(b => collide(a, b))).length, 0);
});
