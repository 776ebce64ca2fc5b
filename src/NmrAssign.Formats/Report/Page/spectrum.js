// The 2D spectrum. Shifts grow to the left and downwards, as NMR draws them.

const PLOT = { left: 50, right: WIDTH - 4, top: 4, bottom: 580, height: 620 };
const SPOT_RADIUS = { peak: 3.8, crowdedPeak: 2.8, free: 3, side: 2.5, inferred: 5, clickable: 5, halo: 8 };
const ISOTOPES = { H: '¹H', C: '¹³C', N: '¹⁵N' };

/** With more spots than this in view, reliable peaks shrink. */
const CROWD = 300;

const planes = findPlanes();
const plot = canvas(WIDTH, PLOT.height, 'Two-dimensional spectrum');

/** What is shown: x and y are ranges in ppm, and pick is the selection. */
const view = { plane: planes[0], x: null, y: null, pick: null };

const inView = ({ x, y }) => x > view.x[0] && x < view.x[1] && y > view.y[0] && y < view.y[1];
const isSelected = spot => spot.picks.includes(view.pick);
const isSure = spot => spot.state === 'sure';

function plotScales({ x, y } = view) {
    return { toX: scale(x, [PLOT.right, PLOT.left]), toY: scale(y, [PLOT.top, PLOT.bottom]) };
}

function spotMark({ kind, state }, x, y, peakRadius = SPOT_RADIUS.peak) {
    const { free, side, inferred } = SPOT_RADIUS;
    if (kind === 'free') return cross(x, y, free, 'cross');
    if (kind === 'side') return rect(x - side, y - side, 2 * side, 2 * side, 'side');
    if (kind === 'inferred') return diamond(x, y, inferred, `spot ${state}`);
    return circle(x, y, peakRadius, `spot ${state}`);
}

function clickableSpot({ spot, x, y }, isCrowded) {
    const radius = isCrowded && isSure(spot) ? SPOT_RADIUS.crowdedPeak : SPOT_RADIUS.peak;
    const target = svg('circle', { cx: x, cy: y, r: SPOT_RADIUS.clickable, fill: 'transparent' });
    const attributes = { class: `mark ${spot.kind}-mark`, 'data-pick': spot.picks[0] };
    return svg('g', attributes, toolTip(spot.about), spotMark(spot, x, y, radius), target);
}

function plotAxes(ranges, nuclei) {
    const ACROSS = { mostSteps: 12, tickY: PLOT.bottom + 14, titleY: PLOT.bottom + 32 };
    const UP = { mostSteps: 10, tickX: PLOT.left - 5, tickBaseline: 3, titleX: 11 };
    const { left, right, top, bottom } = PLOT;
    const { toX, toY } = plotScales(ranges);
    const [acrossTitle, upTitle] = nuclei.map(nucleus => `${ISOTOPES[nucleus]} (ppm)`);

    function acrossTick({ value, label }) {
        const x = toX(value);
        return [line(x, top + 1, x, bottom - 1, 'grid'), text(x, ACROSS.tickY, 'tick middle across', label)];
    }

    function upTick({ value, label }) {
        const y = toY(value);
        return [line(left + 1, y, right - 1, y, 'grid'), text(UP.tickX, y + UP.tickBaseline, 'tick end up', label)];
    }

    return [
        rect(left, top, right - left, bottom - top, 'frame'),
        ticks(ranges.x, ACROSS.mostSteps).map(acrossTick),
        ticks(ranges.y, UP.mostSteps).map(upTick),
        text(middleOf([left, right]), ACROSS.titleY, 'middle', acrossTitle),
        svg('text', { class: 'middle', transform: `translate(${UP.titleX} ${bottom / 2}) rotate(-90)` }, upTitle),
    ];
}

function plotNote(outsideCount, hiddenLabelCount) {
    const { name, sweep } = view.plane;
    return [
        `${name}. `,
        sweep > 0 && `The vertical axis is aliased by ${sweep} ppm. `,
        outsideCount > 0 && `Peaks outside this view: ${outsideCount}. `,
        hiddenLabelCount > 0 && `Labels without room at this zoom: ${hiddenLabelCount}.`,
    ];
}

function drawPlot() {
    const { toX, toY } = plotScales();
    const visible = view.plane.spots.filter(inView);

    // Reliable peaks are drawn first, and so lie underneath.
    visible.sort((a, b) => isSure(b) - isSure(a));
    const points = visible.map(spot => ({ spot, x: toX(spot.x), y: toY(spot.y), current: isSelected(spot) }));
    const { labels, hiddenCount } = placeLabels(points, PLOT);
    const marks = points.map(point => clickableSpot(point, points.length > CROWD));
    const halos = points.filter(point => point.current).map(({ x, y }) => circle(x, y, SPOT_RADIUS.halo, 'halo'));
    fill(plot, plotAxes(view, view.plane.nuclei), labels, marks, halos);
    fill(byId('spectrum-note'), plotNote(view.plane.spots.length - points.length, hiddenCount));
}

/** Leaves out far strays, such as a peak at 0 ppm, which would squeeze the rest into a corner. */
function openingRange({ spots }, axis, margin) {
    const ENOUGH_ASSIGNED = 20;
    const shiftsOf = some => some.map(spot => spot[axis]);
    const assigned = spots.filter(spot => spot.state);
    const trusted = assigned.length >= ENOUGH_ASSIGNED ? assigned : spots;
    const [low, high] = extent(shiftsOf(trusted), margin);
    const isNear = shift => Math.abs(shift - middleOf([low, high])) < high - low;
    return extent(shiftsOf(spots).filter(isNear), margin);
}

function planeKey({ spots }) {
    const hasKind = kind => spots.some(spot => spot.kind === kind);
    const hasState = state => spots.some(spot => spot.state === state);
    const entry = (kind, state, meaning) => keyEntry(spotMark({ kind, state }, SYMBOL_MIDDLE, SYMBOL_MIDDLE), meaning);
    const states = Object.keys(STATES).filter(hasState);
    return [
        states.map(state => entry('peak', state, STATES[state])),
        hasKind('inferred') && entry('inferred', 'sure', 'assigned, but no peak of its own'),
        hasKind('free') && entry('free', null, 'unassigned'),
        hasKind('side') && entry('side', null, 'side chain'),
    ];
}

function showPlane(plane) {
    const LEAST_MARGIN_PPM = { x: 0.1, y: 0.3 };
    view.plane = plane;
    view.x = openingRange(plane, 'x', LEAST_MARGIN_PPM.x);
    view.y = openingRange(plane, 'y', LEAST_MARGIN_PPM.y);
    fill(byId('spectrum-key'), planeKey(plane));
    drawPlot();
}

/** Marks the selection, and brings it into view. */
function markInSpectrum(pick) {
    view.pick = pick;
    if (!view.plane) return;

    const spots = view.plane.spots.filter(isSelected);
    if (spots.length > 0 && !spots.some(inView)) {
        panBy(spots[0].x - middleOf(view.x), spots[0].y - middleOf(view.y));
    } else {
        drawPlot();
    }
}

function drawSpectrum() {
    byId('spectrum-section').hidden = planes.length === 0;
    if (planes.length === 0) return;

    const chooser = byId('plane');
    const options = planes.map(plane => html('option', '', plane.name));
    fill(chooser, options);
    chooser.hidden = planes.length === 1;
    chooser.onchange = () => showPlane(planes[chooser.selectedIndex]);

    fill(byId('spectrum'), plot);
    enableZoom();
    showPlane(planes[0]);
}
