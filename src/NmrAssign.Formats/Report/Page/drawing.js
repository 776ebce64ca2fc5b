// Elements, scales and tables. Text only ever enters the page as text nodes.

/** The width of the main drawings, in their own units; they scale with the page. */
const WIDTH = 860;

/** The width and height of a symbol in a key, and its middle. */
const SYMBOL_SIZE = 16;
const SYMBOL_MIDDLE = SYMBOL_SIZE / 2;

const byId = id => document.getElementById(id);

/** False counts as absent, so that `condition && child` can stand in a list of children. */
const present = value => value !== null && value !== undefined && value !== false;

const unique = values => [...new Set(values)];
const middleOf = ([low, high]) => (low + high) / 2;
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
const classNames = (...names) => names.filter(present).join(' ');

function median(values) {
    const sorted = [...values].sort((a, b) => a - b);
    return sorted[Math.floor(sorted.length / 2)] ?? 0;
}

/** The smallest difference that is the same on an aliased axis. A sweep width of 0 means no aliasing. */
function wrap(difference, sweep) {
    return sweep ? difference - sweep * Math.round(difference / sweep) : difference;
}

/** Replaces an element's children. They may be nested in arrays, and absent ones are skipped. */
function fill(element, ...children) {
    element.replaceChildren();
    for (const child of children.flat(Infinity).filter(present)) {
        element.append(child);
    }
    return element;
}

/** The attributes are an object, or a string of classes. */
function setAttributes(element, attributes) {
    const byName = typeof attributes === 'string' ? { class: attributes } : attributes;
    for (const [name, value] of Object.entries(byName)) {
        if (present(value) && value !== '') {
            element.setAttribute(name, value);
        }
    }
}

function html(name, attributes, ...children) {
    const element = document.createElement(name);
    setAttributes(element, attributes);
    return fill(element, children);
}

function svg(name, attributes, ...children) {
    const element = document.createElementNS('http://www.w3.org/2000/svg', name);
    setAttributes(element, attributes);
    return fill(element, children);
}

function canvas(width, height, label, ...children) {
    return svg('svg', { viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label }, children);
}

const text = (x, y, classes, content) => svg('text', { x, y, class: classes }, content);
const line = (x1, y1, x2, y2, classes) => svg('line', { x1, y1, x2, y2, class: classes });
const rect = (x, y, width, height, classes) => svg('rect', { x, y, width, height, class: classes });
const circle = (cx, cy, r, classes) => svg('circle', { cx, cy, r, class: classes });
const toolTip = content => svg('title', {}, content);
const badge = (state, content) => html('span', `badge ${state}`, content);

function cross(x, y, radius, classes) {
    const size = 2 * radius;
    const falling = `M${x - radius} ${y - radius}l${size} ${size}`;
    const rising = `m0 ${-size}l${-size} ${size}`;
    return svg('path', { d: falling + rising, class: classes });
}

function diamond(x, y, radius, classes) {
    const outline = `M${x} ${y - radius}l${radius} ${radius}l${-radius} ${radius}l${-radius} ${-radius}z`;
    return svg('path', { d: outline, class: classes });
}

function keyEntry(symbol, meaning) {
    return html('span', '', canvas(SYMBOL_SIZE, SYMBOL_SIZE, meaning, symbol), meaning);
}

const rectSymbol = (width, height, classes) =>
    rect(SYMBOL_MIDDLE - width / 2, SYMBOL_MIDDLE - height / 2, width, height, classes);

const lineSymbol = (length, classes) =>
    line(SYMBOL_MIDDLE - length / 2, SYMBOL_MIDDLE, SYMBOL_MIDDLE + length / 2, SYMBOL_MIDDLE, classes);

/** A function that maps one range linearly onto another. Its `invert` maps back. */
function scale([from, to], [start, end]) {
    const map = value => start + ((value - from) * (end - start)) / (to - from);
    map.invert = place => from + ((place - start) * (to - from)) / (end - start);
    return map;
}

/** The range of the values, with a margin on both sides. */
function extent(values, leastMargin) {
    const MARGIN_SHARE = 0.05;
    const low = values.reduce((a, b) => Math.min(a, b));
    const high = values.reduce((a, b) => Math.max(a, b));
    const margin = Math.max(leastMargin, MARGIN_SHARE * (high - low));
    return [low - margin, high + margin];
}

/** Round values in a range, with at most `mostSteps` steps across it, as { value, label }. */
function ticks([low, high], mostSteps) {
    const ROUND_FACTORS = [1, 2, 5, 10];
    const ROUNDING_SLACK = 1e-9;
    const span = high - low;
    const power = 10 ** Math.floor(Math.log10(span / mostSteps));
    const step = power * ROUND_FACTORS.find(factor => span / (factor * power) <= mostSteps);
    const decimals = Math.max(0, -Math.floor(Math.log10(step) + ROUNDING_SLACK));
    const first = Math.ceil(low / step);
    const count = Math.floor(high / step) - first + 1;
    const values = Array.from({ length: count }, (_, k) => (first + k) * step);
    return values.map(value => ({ value, label: value.toFixed(decimals) }));
}

/** Cuts items into rows of this length; the last may be shorter. */
function rowsOf(items, length) {
    const rows = [];
    for (let start = 0; start < items.length; start += length) {
        rows.push(items.slice(start, start + length));
    }
    return rows;
}

/** Cuts items into as few rows as `mostPerRow` allows, all of about the same length. */
function evenRowsOf(items, mostPerRow) {
    const rowCount = Math.ceil(items.length / mostPerRow);
    return rowsOf(items, Math.ceil(items.length / rowCount));
}

/** A heading that starts with # marks a column of numbers. A row is { cells, pick }. */
function table(headings, rows) {
    const columnClasses = headings.map(heading => (heading.startsWith('#') ? 'number' : ''));
    const headingCells = headings.map((heading, k) => html('th', columnClasses[k], heading.replace(/^#/, '')));

    function bodyRow({ cells, pick }) {
        const attributes = pick ? { 'data-pick': pick, tabindex: 0 } : {};
        const bodyCells = cells.map((cell, k) => html('td', columnClasses[k], cell));
        return html('tr', attributes, bodyCells);
    }

    const head = html('thead', '', html('tr', '', headingCells));
    const body = html('tbody', '', rows.map(bodyRow));
    return html('table', '', head, body);
}
