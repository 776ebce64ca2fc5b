// Opens the reports in NMRASSIGN_REPORTS with the browser in NMRASSIGN_BROWSER. Report.Browser.Tests.ps1 sets both.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const DATA = /(?<=type="application\/json">).*?(?=<\/script>)/s;
const pathOf = name => join(process.env.NMRASSIGN_REPORTS, `${name}.html`);
let browser;

before(async () => {
    browser = await chromium.launch({
        executablePath: process.env.NMRASSIGN_BROWSER,
        args: ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
    });
});
after(() => browser?.close());

export const dataOf = name => JSON.parse(readFileSync(pathOf(name), 'utf8').match(DATA)[0]);

/** Writes a copy of a report with changed data. */
export function derive(name, from, change) {
    const data = dataOf(from);
    change(data);
    writeFileSync(pathOf(name), readFileSync(pathOf(from), 'utf8').replace(DATA, () => JSON.stringify(data)));
    return name;
}

/** A test on one report, which also fails on any console message, script error, dialog or request. */
export function onReport(name, title, check) {
    test(title, async () => {
        const page = await browser.newPage({ viewport: { width: 1440, height: 1000 }, offline: true });
        const [url, complaints] = [pathToFileURL(pathOf(name)).href, []];
        page.on('console', message => complaints.push(message.text()));
        page.on('pageerror', error => complaints.push(error.stack));
        page.on('dialog', dialog => { complaints.push(`dialog: ${dialog.message()}`); dialog.dismiss(); });
        page.on('request', request => request.url() === url || complaints.push(`request: ${request.url()}`));
        try {
            await page.goto(url);
            assert.deepEqual(complaints, []);
            await check(page, dataOf(name));
            assert.doesNotMatch(await page.innerHTML('main') + await page.innerHTML('aside'), /NaN|undefined|Infinity/);
            assert.deepEqual(complaints, []);
        } finally {
            await page.close();
        }
    });
}
