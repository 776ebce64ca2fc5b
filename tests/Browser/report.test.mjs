import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { derive, onReport } from './browser.mjs';

const nameOf = residue => residue.letter + residue.number;
const pickedResidue = (data, pick) => data.residues[pick.slice(1)];
const selectedName = page => page.locator('#panel h2').evaluate(heading => heading.firstChild.textContent);
const count = (page, selector) => page.locator(selector).count();
const texts = (page, selector) => page.locator(selector).allTextContents();

/** Asserts that there is an element for each of the items, and that there are some. */
async function assertOneEach(page, selector, items) {
    assert.ok(items.length > 0, `the data hold nothing for ${selector}`);
    assert.equal(await count(page, selector), items.length);
}

async function protonTicks(page) {
    const labels = await texts(page, '#spectrum .across');
    return labels.map(Number);
}

async function protonSpan(page) {
    const ticks = await protonTicks(page);
    return ticks.at(-1) - ticks[0];
}

/** The elements' rectangles on the screen, each with its pick. */
function boxesOf(page, selector) {
    const measure = elements =>
        elements.map(element => ({ pick: element.dataset.pick, ...element.getBoundingClientRect().toJSON() }));
    return page.locator(selector).evaluateAll(measure);
}

async function dragInSpectrum(page) {
    await page.locator('#spectrum').scrollIntoViewIfNeeded();
    const { x, y } = await page.locator('#spectrum').boundingBox();
    await page.mouse.move(x + 300, y + 200);
    await page.mouse.down();
    await page.mouse.move(x + 450, y + 350, { steps: 3 });
    await page.mouse.up();
}

onReport('example', 'the summary gives the counts, the corrections and the settings', async (page, data) => {
    await page.click('#how summary');
    const summary = await page.innerText('#summary');
    const counts = ['assigned', 'reliable'].map(kind => `${data[kind]} of ${data.amides} amides ${kind}`);
    assert.ok(data.referencing.length > 0);
    assert.ok(summary.includes('No corrections were applied.'));
    for (const expected of [...counts, 'Deuterated', ...data.referencing]) {
        assert.ok(summary.includes(expected), expected);
    }

    const links = data.residues.flatMap(residue => Object.values(residue.links));
    const matches = links.filter(link => link.state === 'match');
    await assertOneEach(page, '#sequence .cell', data.residues);
    await assertOneEach(page, '#sequence .match', matches);
    assert.equal(await count(page, '#completeness-section'), 1);
    assert.equal(await page.isVisible('#completeness-section'), false);
});

onReport('example', 'each residue has its secondary structure, and no structure is claimed', async (page, data) => {
    const helical = data.residues.filter(residue => residue.secondary.state === 'Helix');
    await assertOneEach(page, '#secondary [data-track=Shifts] .state', data.residues);
    await assertOneEach(page, '#secondary .state.helix', helical);
    assert.equal(await count(page, '#secondary [data-track=Structure]'), 0);
});

onReport('example', 'both axes are reversed, and unassigned peaks are marked', async (page, data) => {
    const LEAST_SPREAD = 300;
    const boxes = await boxesOf(page, '#spectrum .peak-mark');
    const shiftOf = (box, atom) => pickedResidue(data, box.pick)[atom];
    const byH = boxes.toSorted((a, b) => shiftOf(a, 'h') - shiftOf(b, 'h'));
    const byN = boxes.toSorted((a, b) => shiftOf(a, 'n') - shiftOf(b, 'n'));
    assert.ok(byH[0].x > byH.at(-1).x + LEAST_SPREAD);
    assert.ok(byN[0].y < byN.at(-1).y - LEAST_SPREAD);

    const hsqc = data.lists.find(list => list.axes.length === 2);
    const unassigned = hsqc.peaks.filter(peak => peak.by.length === 0);
    await assertOneEach(page, '#spectrum .free-mark, #spectrum .side-mark', unassigned);
});

onReport('example', 'a click in any view selects the residue in all of them', async (page, data) => {
    const clicks = [
        { view: '#sequence g', index: 20 },
        { view: '#spectrum .label:not(.minor)', index: 12 },
        { view: '#spectrum .peak-mark', index: -1 },
        { view: '#secondary .target', index: 41 },
        { view: '#doubtful tbody tr', index: 0 },
        { view: '#strips g[data-pick]', index: 1 },
    ];
    for (const { view, index } of clicks) {
        const target = page.locator(view).nth(index);
        const pick = await target.getAttribute('data-pick');
        await target.click();
        assert.equal(await selectedName(page), nameOf(pickedResidue(data, pick)), view);
        assert.equal(await page.getAttribute('#sequence .selected', 'data-pick'), pick);
    }

    await page.locator('#leftovers tbody tr').first().click();
    assert.equal(await selectedName(page), await page.locator('#leftovers td').first().innerText());
});

onReport('example', 'the strips hold the peaks of a residue and of its neighbours', async (page, data) => {
    const withNeighbours = position => data.residues.slice(position - 1, position + 2);
    const isUndisputed = residue => residue.system && residue.alternatives.length === 0;
    const position = data.residues.findIndex((_, k) => k > 0 && withNeighbours(k).every(isUndisputed));
    await page.fill('#find', `${data.residues[position].number}`);
    await page.press('#find', 'Enter');
    assert.deepEqual(await texts(page, '#strips g .strong'), withNeighbours(position).map(nameOf));

    // A peak is drawn once for each residue whose amide explains it.
    const amidesOf = (peak, list) => [...new Set(peak.by.map(atoms => atoms[list.h][0]))];
    const lists3D = data.lists.filter(list => list.axes.length === 3);
    const amides = lists3D.flatMap(list => list.peaks.flatMap(peak => amidesOf(peak, list)));
    const shown = amides.filter(amide => Math.abs(amide - position) <= 1);
    await assertOneEach(page, '#strips > svg .peak.own', shown);

    await page.click('#next');
    await page.keyboard.press('ArrowRight');
    assert.equal(await selectedName(page), nameOf(data.residues[position + 2]));
});

onReport('example', 'the spectrum zooms by button and by box, pans, and resets', async page => {
    const whole = await protonSpan(page);
    await page.click('#zoom-in');
    assert.ok((await protonSpan(page)) < whole);
    await page.click('#zoom-reset');
    assert.equal(await protonSpan(page), whole);

    await dragInSpectrum(page);
    assert.ok((await protonSpan(page)) < whole / 3);

    const [firstBefore] = await protonTicks(page);
    await page.keyboard.down('Shift');
    await dragInSpectrum(page);
    const [firstAfter] = await protonTicks(page);
    assert.ok(firstAfter > firstBefore);
});

onReport('sparse', 'a residue in doubt shows its alternatives and a reason', async (page, data) => {
    const isDisputed = residue => !residue.reliable && residue.system && residue.alternatives.length > 0;
    const position = data.residues.findIndex(isDisputed);
    const names = data.residues[position].alternatives.map(alternative => `[${alternative.system.id}]`);
    await page.click(`#doubtful [data-pick="r${position}"]`);
    assert.deepEqual(await texts(page, '#alternatives td:first-child'), names);
    assert.ok((await count(page, '#strips .rival')) > 0);
    assert.notEqual(await page.innerText('#panel .reason'), '');
});

onReport('table', 'without peaks, the HSQC and the strips come from the spin systems', async (page, data) => {
    const withAmide = data.residues.filter(residue => residue.h !== null);
    assert.equal(data.lists.length, 0);
    await assertOneEach(page, '#spectrum .peak-mark', withAmide);
    assert.ok((await count(page, '#strips > svg .peak')) > 2);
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
    assert.equal(await page.isVisible('#zoom-in'), true);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await page.emulateMedia({ media: 'print' });
    assert.equal(await page.isVisible('#zoom-in'), false);
    assert.equal(await page.locator('#how table').first().isVisible(), true);
    assert.equal(await page.locator('#leftovers .scroll').evaluate(box => getComputedStyle(box).maxHeight), 'none');
});

function dropProbabilities(data) {
    for (const residue of data.residues) {
        residue.alternatives = [];
        for (const call of [residue, ...residue.shifts]) {
            call.probability = null;
        }
    }
}

const unscored = derive('unscored', 'sparse', dropProbabilities);
onReport(unscored, 'a method without probabilities is shown as reliable or not', async (page, data) => {
    const reliable = data.residues.filter(residue => residue.reliable);
    assert.match(await page.innerText('#sequence-key'), /not reliable/);
    await assertOneEach(page, '#sequence g.sure', reliable);
    assert.ok((await count(page, '#sequence g.unsure')) > 0);
});

/** Drops the spin systems, and adds one Ala's methyl with a 2D NOESY that shows it. */
function makeAllAtom(data) {
    const METHYL_PPM = 1.4;
    for (const residue of data.residues) {
        residue.system = null;
    }

    const position = data.residues.findIndex(residue => residue.letter === 'A' && residue.reliable);
    const alanine = data.residues[position];
    alanine.shifts.push({ atom: 'HB%', shift: METHYL_PPM, probability: 0.6, reliable: false });
    alanine.sites = alanine.sites.map(([atom, reliable]) => [atom, atom === 'HB%' ? false : reliable]);

    const axis = { nucleus: 'H', sweep: 0, offset: 0 };
    const explanation = ['H', 'HB%'].map(atom => [position, atom]);
    const peaks = [
        { id: 1, at: [alanine.h, METHYL_PPM], height: null, by: [explanation] },
        { id: 2, at: [4, 2], height: null, by: [] },
    ];
    data.lists.push({ name: 'noesy', experiment: 'NOESY', h: -1, n: -1, axes: [axis, axis], peaks });
}

const allAtom = derive('all-atom', 'example', makeAllAtom);
onReport(allAtom, 'an all-atom result shows completeness, and lists without amides', async (page, data) => {
    const sites = data.residues.flatMap(residue => residue.sites);
    const kindOf = ([atom]) => atom.slice(0, 2);
    const drawnKinds = new Set(sites.filter(([, reliable]) => reliable !== null).map(kindOf));
    const missing = sites.filter(site => site[1] === null && drawnKinds.has(kindOf(site)));
    await assertOneEach(page, '#completeness > svg .missing', missing);

    await page.selectOption('#plane', 'noesy');
    await page.click('#spectrum .peak-mark');
    const toolTips = await texts(page, '#strips .peak.own title');
    assert.match(await page.innerText('#panel'), /HB%[^]*Not assigned: HA/);
    assert.match(toolTips.join(), /noesy #1/);
});

/** Repeats the residues, and scatters their amides so that the copies do not coincide. */
function growTo700Residues(data) {
    const originals = data.residues;
    data.residues = Array.from({ length: 700 }, (_, k) => {
        const residue = originals[k % originals.length];
        const h = residue.h && residue.h + 0.37 * Math.sin(k);
        const n = residue.n && residue.n + 2 * Math.cos(1.7 * k);
        return { ...residue, number: k + 1, h, n };
    });
}

/** A text's box has some blank space around its letters, so a slight overlap is no collision. */
function collide(a, b) {
    const overlapAcross = Math.min(a.right, b.right) - Math.max(a.left, b.left);
    const overlapUp = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
    return overlapAcross > 3 && overlapUp > 5;
}

const large = derive('large', 'example', growTo700Residues);
onReport(large, 'at 700 residues nothing overflows, and no two labels collide', async page => {
    await page.click('#sequence [data-pick="r699"]');
    assert.match(await selectedName(page), /700$/);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));

    const boxes = await boxesOf(page, '#spectrum .label:not(.strong)');
    const colliding = boxes.filter((box, k) => boxes.slice(0, k).some(earlier => collide(box, earlier)));
    assert.ok(boxes.length > 100);
    assert.deepEqual(colliding, []);
});

onReport('series', 'a series shows a path and a bar for each amide', async (page, data) => {
    const followed = data.changes.residues.filter(change => change);
    await assertOneEach(page, '#overlay .path', followed);
    await assertOneEach(page, '#changes .change', followed.filter(change => change.status !== 'Appeared'));
    assert.ok(followed.every(change => change.path.length === 3));
});

onReport('sparse', 'doubts come by what they would settle, and strips say where they lie', async page => {
    const cells = await texts(page, '#doubtful tbody td:nth-child(2)');
    const benefits = cells.filter(cell => cell !== '').map(Number);
    assert.ok(benefits.length > 1);
    assert.deepEqual(benefits, [...benefits].sort((a, b) => b - a));
    assert.match((await texts(page, '#strips .amide'))[0], /^\d+\.\d\d \/ \d+\.\d$/);
    assert.equal(await page.isVisible('#changes-section'), false);
});

onReport('sparse', 'a rejection and a picked alternative are saved, and can be taken back', async (page, data) => {
    const residue = data.residues.find(({ system, alternatives }) => system && alternatives.length > 0);
    const line = ({ shifts }) =>
        `  - { residue: "${nameOf(residue)}", shifts: { H: ${shifts.H.toFixed(3)}, N: ${shifts.N.toFixed(3)} } }`;
    await page.fill('#find', nameOf(residue));
    await page.press('#find', 'Enter');
    await page.click('#decide >> text=Accept');
    await page.click('#decide >> text=Accept');
    assert.equal(await page.isDisabled('#save-decisions'), true);

    await page.click('#decide >> text=Reject');
    await page.locator('#alternatives button').first().click();
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save-decisions')]);
    const saved = readFileSync(await download.path(), 'utf8').trim().split('\n').slice(1);
    const picked = residue.alternatives[0].system;
    assert.deepEqual(saved, ['version: 1', 'fixed:', line(picked), 'exclude:', line(residue.system)]);
});
