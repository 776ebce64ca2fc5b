// Opens the reports in NMRASSIGN_REPORTS with the browser in NMRASSIGN_BROWSER. Report.Browser.Tests.ps1 sets both.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const EMBEDDED_DATA = /(?<=type="application\/json">).*?(?=<\/script>)/s;
const BROWSER_ARGUMENTS = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
];

const pathOf = name => join(process.env.NMRASSIGN_REPORTS, `${name}.html`);
const htmlOf = name => readFileSync(pathOf(name), 'utf8');
const dataOf = name => JSON.parse(htmlOf(name).match(EMBEDDED_DATA)[0]);

let browser;

before(async () => {
    browser = await chromium.launch({ executablePath: process.env.NMRASSIGN_BROWSER, args: BROWSER_ARGUMENTS });
});
after(() => browser?.close());

/** Writes a copy of a report with changed data, and gives its name. */
export function derive(name, original, change) {
    const data = dataOf(original);
    change(data);
    const changed = htmlOf(original).replace(EMBEDDED_DATA, () => JSON.stringify(data));
    writeFileSync(pathOf(name), changed);
    return name;
}

/** A list that gathers every console message, script error, dialog, and request other than for the page itself. */
function watchForComplaints(page, url) {
    const complaints = [];
    page.on('console', message => complaints.push(message.text()));
    page.on('pageerror', error => complaints.push(error.stack));
    page.on('dialog', dialog => {
        complaints.push(`dialog: ${dialog.message()}`);
        dialog.dismiss();
    });
    page.on('request', request => {
        if (request.url() !== url) complaints.push(`request: ${request.url()}`);
    });
    return complaints;
}

/** A test on one report, which also fails on any complaint, and on a value that was drawn though it is missing. */
export function onReport(name, title, check) {
    test(title, async () => {
        const page = await browser.newPage({ viewport: { width: 1440, height: 1000 }, offline: true });
        const url = pathToFileURL(pathOf(name)).href;
        const complaints = watchForComplaints(page, url);
        try {
            await page.goto(url);
            assert.deepEqual(complaints, []);
            await check(page, dataOf(name));
            for (const part of ['main', 'aside']) {
                assert.doesNotMatch(await page.innerHTML(part), /NaN|undefined|Infinity/);
            }
            assert.deepEqual(complaints, []);
        } finally {
            await page.close();
        }
    });
}
