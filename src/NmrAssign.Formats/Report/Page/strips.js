// Draws strips side by side, with the bands one under another. lanes.js says what they hold.

const STRIPS = { width: 480, left: 34, top: 44, bottomTrim: 4, mostPitch: 150, columnGap: 6, bandGap: 19 };

/** The room on the left of a strip for the labels of its guides. */
const GUIDE_LABEL_WIDTH = 16;

/** From a shift's y to the baseline of its label. */
const SHIFT_BASELINE = 3;

/** From top to bottom. The margin is the least room, in ppm, around the marks. */
const BANDS = {
    aliphatic: { title: '¹³C', height: 270, margin: 2 },
    carbonyl: { title: '¹³C′', height: 84, margin: 1 },
    H: { title: '¹H', height: 170, margin: 0.3 },
    N: { title: '¹⁵N', height: 84, margin: 1 },
};

/** Where the columns lie: `leftOf` gives a column's left edge by its index, and all have one width. */
function columnLayout(count) {
    const pitch = Math.min(STRIPS.mostPitch, (STRIPS.width - STRIPS.left) / count);
    return { leftOf: index => STRIPS.left + index * pitch, width: pitch - STRIPS.columnGap };
}

/** One band across all columns. */
class StripBand {
    /** `strips` is { columns, current, marksByColumn, guides, layout }. */
    constructor(name, top, strips) {
        const PADDING = 4;
        const CAPTION_DROP = 11;
        const inBand = item => item.band === name;
        this.strips = strips;
        this.title = BANDS[name].title;
        this.height = BANDS[name].height;
        this.top = top;
        this.bottom = top + this.height;
        this.captionY = this.bottom + CAPTION_DROP;
        this.guides = strips.guides.filter(inBand);
        this.marksByColumn = strips.marksByColumn.map(marks => marks.filter(inBand));

        const marks = this.marksByColumn.flat();
        const shifts = marks.map(mark => mark.shift);
        this.range = extent(shifts, BANDS[name].margin);
        this.toY = scale(this.range, [top + PADDING, this.bottom - PADDING]);

        // Only lists with a mark in this band get a lane. Without peaks there is one lane, of no list.
        const hasMark = list => marks.some(mark => mark.list === list);
        this.lists = lanes.length > 0 ? laneLists.filter(hasMark) : [null];
        this.laneWidth = (strips.layout.width - GUIDE_LABEL_WIDTH) / this.lists.length;
    }

    draw() {
        const [low, high] = this.range;
        const frames = this.strips.columns.map((column, index) => this.#frame(column, index));
        const guides = this.guides.filter(({ shift }) => shift > low && shift < high);
        const marks = this.marksByColumn.map((columnMarks, index) => this.#marks(columnMarks, index));
        return [frames, this.#axis(), guides.map(guide => this.#guide(guide)), marks];
    }

    #laneX(columnIndex, list, sideways = 0) {
        const SIDEWAYS_REACH = 0.3;
        const lanesFromLeft = this.lists.indexOf(list) + 0.5 + SIDEWAYS_REACH * sideways;
        return this.strips.layout.leftOf(columnIndex) + GUIDE_LABEL_WIDTH + this.laneWidth * lanesFromLeft;
    }

    #frame(column, index) {
        const { layout, current } = this.strips;
        const isCurrent = column === current;
        const classes = classNames('frame', isCurrent && 'current', !isCurrent && column.isRival && 'rival');
        const parts = [rect(layout.leftOf(index), this.top, layout.width, this.height, classes)];
        for (const list of this.lists.filter(present)) {
            const x = this.#laneX(index, list);
            parts.push(line(x, this.top + 1, x, this.bottom - 1, 'grid'));
            parts.push(text(x, this.captionY, 'tick middle', laneLetter(list)));
        }
        return parts;
    }

    #axis() {
        const LEAST_TICK_PITCH = 28;
        const TICK_X = STRIPS.left - 4;
        const tickText = ({ value, label }) => text(TICK_X, this.toY(value) + SHIFT_BASELINE, 'tick end', label);
        const tickTexts = ticks(this.range, this.height / LEAST_TICK_PITCH).map(tickText);
        return [tickTexts, text(0, this.captionY, 'tick strong', this.title)];
    }

    #guide({ shift, from, to, label, isLinked }) {
        const LABEL_INSET = 2;
        const left = this.strips.layout.leftOf(from);
        const right = this.strips.layout.leftOf(to) - STRIPS.columnGap;
        const y = this.toY(shift);
        const indent = label ? GUIDE_LABEL_WIDTH + LABEL_INSET : 0;
        const rule = line(left + indent, y, right, y, isLinked ? 'guide' : 'guide open');
        return [rule, label && text(left + LABEL_INSET, y + SHIFT_BASELINE, 'tick', label)];
    }

    /** A column's own peaks are drawn last, and so lie on top. */
    #marks(marks, columnIndex) {
        const isOwn = mark => mark.role === 'own';
        const ordered = [...marks].sort((a, b) => isOwn(a) - isOwn(b));
        return ordered.map(mark => this.#mark(mark, columnIndex));
    }

    #mark(mark, columnIndex) {
        const RADIUS = { mostAcross: 6, up: 3 };
        const attributes = {
            cx: this.#laneX(columnIndex, mark.list, mark.sideways),
            cy: this.toY(mark.shift),
            rx: Math.min(RADIUS.mostAcross, this.laneWidth / 3) * mark.size,
            ry: RADIUS.up * mark.size,
            class: classNames('peak', mark.role, mark.negative ? 'negative' : 'positive'),
        };
        const labelX = attributes.cx + attributes.rx + 1;
        const label = mark.label && text(labelX, attributes.cy + SHIFT_BASELINE, 'label side-chain', mark.label);
        return [svg('ellipse', attributes, toolTip(mark.about)), label];
    }
}

function columnHeading(column, index, layout) {
    const HEADING = { letterWidth: 6.5, titleY: 13, subtitleY: 26, amideY: 38 };
    const mostLetters = layout.width / HEADING.letterWidth;
    const shortened = words => (words.length > mostLetters ? `${words.slice(0, mostLetters - 1)}…` : words);
    const x = layout.leftOf(index) + layout.width / 2;
    const title = text(x, HEADING.titleY, 'middle strong', shortened(column.title));
    const subtitle = text(x, HEADING.subtitleY, 'tick middle', shortened(column.subtitle));
    const hasAmide = present(column.h) && present(column.n);
    const shifts = hasAmide && `${column.h.toFixed(2)} / ${column.n.toFixed(1)}`;
    const amide = hasAmide && text(x, HEADING.amideY, 'tick middle amide', shifts);
    return svg('g', { 'data-pick': column.pick }, title, subtitle, amide);
}

function peakKeyEntry(classes, meaning, size = 1) {
    const shape = { cx: SYMBOL_MIDDLE, cy: SYMBOL_MIDDLE, rx: 6 * size, ry: 3.5 * size };
    return keyEntry(svg('ellipse', { ...shape, class: `peak ${classes}` }), meaning);
}

function stripKey(marks) {
    const SMALLER = 0.6;
    if (lanes.length === 0) {
        const sizes = [peakKeyEntry('positive', 'own residue'), peakKeyEntry('positive', 'residue before', SMALLER)];
        return html('div', 'key', sizes);
    }

    const letters = laneLists.map(list => html('span', '', html('b', '', laneLetter(list)), laneName(list)));
    const symbols = [
        peakKeyEntry('positive', 'its peak'),
        marks.some(mark => mark.negative) && peakKeyEntry('negative', 'negative'),
        peakKeyEntry('positive free', 'unassigned'),
        peakKeyEntry('foreign', 'another residue’s'),
        keyEntry(lineSymbol(SYMBOL_SIZE, 'guide'), 'link'),
    ];
    return [html('div', 'key', letters), html('div', 'key', symbols)];
}

/** `current` is the column of the selection. */
function drawStrips(columns, current) {
    const marksByColumn = columns.map(marksIn);
    const marks = marksByColumn.flat();
    if (marks.length === 0) return html('p', 'note', 'There are no peaks to show here.');

    const layout = columnLayout(columns.length);
    const strips = { columns, current, marksByColumn, guides: guidesFor(columns, current), layout };
    const parts = columns.map((column, index) => columnHeading(column, index, layout));
    let top = STRIPS.top;
    for (const name of Object.keys(BANDS)) {
        if (marks.some(mark => mark.band === name)) {
            const band = new StripBand(name, top, strips);
            parts.push(band.draw());
            top = band.bottom + STRIPS.bandGap;
        }
    }

    const drawing = canvas(STRIPS.width, top - STRIPS.bottomTrim, 'Strips', parts);
    return html('div', { id: 'strips' }, drawing, stripKey(marks));
}
