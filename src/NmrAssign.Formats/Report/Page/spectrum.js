// The zoomable 2D spectrum. Shifts grow to the left and downwards, as NMR draws them.

const PLOT = { left: 50, right: WIDTH - 4, top: 4, bottom: 580, height: 620 };
const ISOTOPES = { H: '¹H', C: '¹³C', N: '¹⁵N' };
const planes = findPlanes();
const view = { plane: planes[0], x: null, y: null, pick: null };
const plot = canvas(WIDTH, PLOT.height, 'Two-dimensional spectrum');
const plotScales = () => [scale(view.x, [PLOT.right, PLOT.left]), scale(view.y, [PLOT.top, PLOT.bottom])];
const inView = ({ x, y }) => x > view.x[0] && x < view.x[1] && y > view.y[0] && y < view.y[1];

function spotMark({ kind, state }, x, y, radius = 3.8) {
    if (kind === 'free') return cross(x, y, 3, 'cross');
    if (kind === 'side') return rect(x - 2.5, y - 2.5, 5, 5, 'side');
    if (kind === 'inferred') return svg('path', { d: `M${x} ${y - 5}l5 5l-5 5l-5 -5z`, class: `spot ${state}` });
    return svg('circle', { cx: x, cy: y, r: radius, class: `spot ${state}` });
}

/** Gives each label the first free place around its spot. Those that find none appear on zooming in. */
function placeLabels(points) {
    const CELL = 2;
    const taken = new Set();
    function cellsOf(x, y, width, height) {
        const cells = [];
        for (let column = Math.round(x / CELL); column < Math.round((x + width) / CELL); column++) {
            for (let row = Math.round(y / CELL); row < Math.round((y + height) / CELL); row++) cells.push(column * 1000 + row);
        }
        return cells;
    }

    points.forEach(({ x, y }) => cellsOf(x - 3, y - 3, 6, 6).forEach(cell => taken.add(cell)));
    const rank = ({ spot, current }) => current ? 0 : !spot.state ? 3 : spot.state === 'sure' ? 2 : 1;
    return points.filter(({ spot, current }) => spot.label && (current || spot.kind !== 'side')).sort((a, b) => rank(a) - rank(b)).map(point => {
        const { spot, x, y, current } = point;
        const [width, height, gap] = [6.2 * spot.label.length + 2, 9, current ? 10 : 5];
        const places = [[gap, -4.5], [-gap - width, -4.5], [-width / 2, -gap - height], [-width / 2, gap],
            [gap - 1, -gap - 7], [gap - 1, gap - 2], [1 - gap - width, -gap - 7], [1 - gap - width, gap - 2]]
            .map(([dx, dy]) => [x + dx, y + dy])
            .filter(([left, top]) => left > PLOT.left && left + width < PLOT.right && top > PLOT.top && top + height < PLOT.bottom);
        const place = places.find(([left, top]) => !cellsOf(left, top, width, height).some(cell => taken.has(cell))) ?? (current ? places[0] : null);
        if (!place) return null;
        cellsOf(place[0] - 1, place[1] - 1, width + 2, height + 2).forEach(cell => taken.add(cell));
        const classes = `label middle ${current ? 'strong' : spot.state ? '' : 'minor'}`;
        return svg('text', { x: place[0] + width / 2, y: place[1] + 8, class: classes, 'data-pick': spot.picks[0] }, spot.label);
    });
}

function drawPlot() {
    const [toX, toY] = plotScales();
    const points = view.plane.spots.filter(inView).map(spot => ({ spot, x: toX(spot.x), y: toY(spot.y), current: spot.picks.includes(view.pick) }));

    // In a crowd, reliable peaks shrink and go underneath.
    const radius = ({ state }) => points.length > 300 && state === 'sure' ? 2.8 : undefined;
    points.sort((a, b) => (b.spot.state === 'sure') - (a.spot.state === 'sure'));
    const labels = placeLabels(points);
    const [across, up] = view.plane.nuclei.map(nucleus => `${ISOTOPES[nucleus]} (ppm)`);
    fill(plot,
        rect(PLOT.left, PLOT.top, PLOT.right - PLOT.left, PLOT.bottom - PLOT.top, 'frame'),
        ticks(view.x, 12).map(([value, label]) =>
            [line(toX(value), PLOT.top + 1, toX(value), PLOT.bottom - 1, 'grid'), text(toX(value), PLOT.bottom + 14, 'tick middle across', label)]),
        ticks(view.y, 10).map(([value, label]) =>
            [line(PLOT.left + 1, toY(value), PLOT.right - 1, toY(value), 'grid'), text(PLOT.left - 5, toY(value) + 3, 'tick end up', label)]),
        text((PLOT.left + PLOT.right) / 2, PLOT.bottom + 32, 'middle', across),
        svg('text', { class: 'middle', transform: `translate(11 ${PLOT.bottom / 2}) rotate(-90)` }, up),
        labels,
        points.map(({ spot, x, y }) => svg('g', { class: `mark ${spot.kind}-mark`, 'data-pick': spot.picks[0] },
            tip(spot.about), spotMark(spot, x, y, radius(spot)), svg('circle', { cx: x, cy: y, r: 5, fill: 'transparent' }))),
        points.filter(point => point.current).map(({ x, y }) => svg('circle', { cx: x, cy: y, r: 8, class: 'halo' })));
    const hidden = labels.filter(label => !label).length;
    fill(byId('spectrum-note'),
        `${view.plane.name}. `,
        view.plane.sweep > 0 && `The vertical axis is aliased by ${view.plane.sweep} ppm. `,
        points.length < view.plane.spots.length && `Peaks outside this view: ${view.plane.spots.length - points.length}. `,
        hidden > 0 && `Labels without room at this zoom: ${hidden}.`);
}

function showRange(x, y) {
    const [narrowest, widest] = [0.01, 1000];
    if ([x, y].every(([low, high]) => high - low > narrowest && high - low < widest)) Object.assign(view, { x, y });
    drawPlot();
}

/** Leaves out far strays, such as a peak at 0 ppm, which would squeeze the rest into a corner. */
function openingRange({ spots }, axis, margin) {
    const assigned = spots.filter(spot => spot.state);
    const [low, high] = extent((assigned.length >= 20 ? assigned : spots).map(spot => spot[axis]), margin);
    return extent(spots.map(spot => spot[axis]).filter(value => Math.abs(value - (low + high) / 2) < high - low), margin);
}

function showPlane(plane) {
    const has = kind => plane.spots.some(spot => spot.kind === kind);
    const entry = (kind, state, meaning) => [spotMark({ kind, state }, 8, 8), meaning];
    fill(byId('spectrum-key'), keyOf([
        ...Object.keys(STATES).filter(state => plane.spots.some(spot => spot.state === state)).map(state => entry('peak', state, STATES[state])),
        has('inferred') && entry('inferred', 'sure', 'assigned, but no peak of its own'),
        has('free') && entry('free', null, 'unassigned'),
        has('side') && entry('side', null, 'side chain'),
    ]));
    Object.assign(view, { plane, x: openingRange(plane, 'x', 0.1), y: openingRange(plane, 'y', 0.3) });
    drawPlot();
}

const middleOf = ([low, high]) => (low + high) / 2;
const panBy = (dx, dy) => showRange(view.x.map(value => value + dx), view.y.map(value => value + dy));
const zoomBy = (factor, { x, y }) => showRange(view.x.map(value => x + (value - x) * factor), view.y.map(value => y + (value - y) * factor));
const selectedSpots = () => view.plane.spots.filter(spot => spot.picks.includes(view.pick));

function markInSpectrum(pick) {
    view.pick = pick;
    if (!view.plane) return;
    const spots = selectedSpots();
    if (spots.length > 0 && !spots.some(inView)) panBy(spots[0].x - middleOf(view.x), spots[0].y - middleOf(view.y));
    else drawPlot();
}

function pointerAt(event) {
    const { x: left, y: top } = new DOMPoint(event.clientX, event.clientY).matrixTransform(plot.getScreenCTM().inverse());
    const [toX, toY] = plotScales();
    return { left, top, x: toX.invert(left), y: toY.invert(top) };
}

function followDrag(down) {
    const [start, box, stop, least] = [pointerAt(down), rect(0, 0, 0, 0, 'box'), new AbortController(), 6];
    const sizeTo = now => ({ width: Math.abs(now.left - start.left), height: Math.abs(now.top - start.top) });
    addEventListener('pointermove', event => {
        const now = pointerAt(event);
        if (down.shiftKey) panBy(start.x - now.x, start.y - now.y);
        else if (Math.max(...Object.values(sizeTo(now))) > least) {
            plot.append(make(box, { x: Math.min(start.left, now.left), y: Math.min(start.top, now.top), ...sizeTo(now) }, []));
        }
    }, { signal: stop.signal });
    ['pointerup', 'pointercancel'].forEach(type => addEventListener(type, event => {
        const end = pointerAt(event);
        const ordered = axis => [start[axis], end[axis]].sort((a, b) => a - b);
        stop.abort();
        box.remove();
        if (type === 'pointerup' && !down.shiftKey && Math.min(...Object.values(sizeTo(end))) > least) showRange(ordered('x'), ordered('y'));
    }, { signal: stop.signal }));
}

function drawSpectrum() {
    byId('spectrum-section').hidden = planes.length === 0;
    if (planes.length === 0) return;
    const focus = () => selectedSpots().find(inView) ?? { x: middleOf(view.x), y: middleOf(view.y) };
    fill(byId('spectrum'), plot);
    fill(byId('plane'), planes.map(plane => html('option', '', plane.name))).hidden = planes.length === 1;
    byId('plane').onchange = event => showPlane(planes[event.target.selectedIndex]);
    byId('zoom-in').onclick = () => zoomBy(0.6, focus());
    byId('zoom-out').onclick = () => zoomBy(1 / 0.6, focus());
    byId('zoom-reset').onclick = plot.ondblclick = () => showPlane(view.plane);
    plot.onpointerdown = event => { if (event.button === 0) followDrag(event); };
    plot.addEventListener('wheel', event => {
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        zoomBy(event.deltaY > 0 ? 1.2 : 1 / 1.2, pointerAt(event));
    }, { passive: false });
    showPlane(planes[0]);
}
