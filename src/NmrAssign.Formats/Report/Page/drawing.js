// Elements, scales and tables. Text only ever enters the page as text nodes.

const byId = id => document.getElementById(id);
const present = value => value !== null && value !== undefined && value !== false;
const fixed = (value, digits = 2) => present(value) ? value.toFixed(digits) : '';
const ppm = (atom, value) => fixed(value, atom[0] === 'H' ? 3 : 2);
const percent = (part, whole) => whole ? `${Math.min(Math.round(100 * part / whole), part < whole ? 99 : 100)}%` : '–';
const prime = atom => atom.replace(/^C(?=$|-)/, 'C′');
const wrap = (gap, sweep) => sweep ? gap - sweep * Math.round(gap / sweep) : gap;
const median = values => values.length ? [...values].sort((a, b) => a - b)[values.length >> 1] : 0;
const unique = values => [...new Set(values)];

function fill(element, ...children) {
    element.replaceChildren();
    children.flat(Infinity).filter(present).forEach(child => element.append(child));
    return element;
}

function make(element, attributes, children) {
    Object.entries(typeof attributes === 'string' ? { class: attributes } : attributes)
        .filter(([, value]) => present(value) && value !== '')
        .forEach(([name, value]) => element.setAttribute(name, value));
    return fill(element, children);
}

/** The attributes are an object, or a string of classes. */
const html = (name, attributes = {}, ...children) => make(document.createElement(name), attributes, children);
const svg = (name, attributes = {}, ...children) => make(document.createElementNS('http://www.w3.org/2000/svg', name), attributes, children);

const canvas = (width, height, label, ...children) => svg('svg', { viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label }, children);
const text = (x, y, classes, content) => svg('text', { x, y, class: classes }, content);
const line = (x1, y1, x2, y2, classes) => svg('line', { x1, y1, x2, y2, class: classes });
const rect = (x, y, width, height, classes) => svg('rect', { x, y, width, height, class: classes });
const cross = (x, y, r, classes) => svg('path', { d: `M${x - r} ${y - r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`, class: classes });
const tip = content => svg('title', {}, content);

/** Each entry is a 16 by 16 drawing and its meaning. */
const keyOf = entries => entries.filter(present).map(([mark, meaning]) => html('span', '', canvas(16, 16, meaning, mark), meaning));

function scale([from, to], [start, end]) {
    const map = value => start + (value - from) * (end - start) / (to - from);
    map.invert = place => from + (place - start) * (to - from) / (end - start);
    return map;
}

/** The range of the values, with a margin of at least `least`. */
function extent(values, least) {
    const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    const margin = Math.max(least, 0.05 * (high - low));
    return [low - margin, high + margin];
}

/** At most `most` round values in a range, each with its label. */
function ticks([low, high], most) {
    const power = 10 ** Math.floor(Math.log10((high - low) / most));
    const step = power * [1, 2, 5, 10].find(factor => (high - low) / (factor * power) <= most);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step)
        .map(value => [value, value.toFixed(Math.max(0, -Math.floor(Math.log10(step) + 1e-9)))]);
}

/** Cuts items into rows of equal length, `most` at most. */
function rowsOf(items, most) {
    const length = Math.ceil(items.length / Math.ceil(items.length / most));
    return Array.from({ length: Math.ceil(items.length / length) }, (_, row) => items.slice(row * length, (row + 1) * length));
}

/** A heading that starts with # marks a column of numbers. A row is { cells, pick }. */
function table(headings, rows) {
    const kind = column => headings[column].startsWith('#') ? 'number' : '';
    return html('table', '',
        html('thead', '', html('tr', '', headings.map((heading, column) => html('th', kind(column), heading.replace(/^#/, ''))))),
        html('tbody', '', rows.map(({ cells, pick }) =>
            html('tr', { 'data-pick': pick, tabindex: pick && 0 }, cells.map((cell, column) => html('td', kind(column), cell))))));
}
