// Zooming and panning the spectrum, by button, wheel and drag.

const BUTTON_ZOOM_IN = 0.6;
const WHEEL_ZOOM_OUT = 1.2;
const NARROWEST_PPM = 0.01;
const WIDEST_PPM = 1000;

/** A shorter drag, in drawing units, is a click. */
const LEAST_DRAG = 6;

/** Ranges that are too narrow or too wide leave the view as it is. */
function showRange(x, y) {
    const isAllowed = ([low, high]) => high - low > NARROWEST_PPM && high - low < WIDEST_PPM;
    if (isAllowed(x) && isAllowed(y)) {
        view.x = x;
        view.y = y;
    }
    drawPlot();
}

function panBy(dx, dy) {
    const moved = (range, distance) => range.map(value => value + distance);
    showRange(moved(view.x, dx), moved(view.y, dy));
}

/** Multiplies both ranges by the factor, and keeps one point in its place. */
function zoomBy(factor, fixedPoint) {
    const scaled = (range, centre) => range.map(value => centre + (value - centre) * factor);
    showRange(scaled(view.x, fixedPoint.x), scaled(view.y, fixedPoint.y));
}

/** Where the pointer is: left and top in drawing units, x and y in ppm. */
function pointerAt(event) {
    const screenToPlot = plot.getScreenCTM().inverse();
    const { x: left, y: top } = new DOMPoint(event.clientX, event.clientY).matrixTransform(screenToPlot);
    const { toX, toY } = plotScales();
    return { left, top, x: toX.invert(left), y: toY.invert(top) };
}

function boxBetween(start, end) {
    return {
        x: Math.min(start.left, end.left),
        y: Math.min(start.top, end.top),
        width: Math.abs(end.left - start.left),
        height: Math.abs(end.top - start.top),
    };
}

/** Calls `move` until the pointer is let go or lost, and then `finish`. */
function followPointer(move, finish = () => {}) {
    const listening = new AbortController();
    const options = { signal: listening.signal };

    function stop(event) {
        listening.abort();
        finish(event);
    }

    addEventListener('pointermove', move, options);
    addEventListener('pointerup', stop, options);
    addEventListener('pointercancel', stop, options);
}

function dragToPan(start) {
    followPointer(event => {
        const now = pointerAt(event);
        panBy(start.x - now.x, start.y - now.y);
    });
}

function dragToZoom(start) {
    const outline = rect(0, 0, 0, 0, 'box');
    const ascending = (one, other) => [Math.min(one, other), Math.max(one, other)];

    function showOutline(event) {
        const box = boxBetween(start, pointerAt(event));
        if (Math.max(box.width, box.height) > LEAST_DRAG) {
            setAttributes(outline, box);
            plot.append(outline);
        }
    }

    function zoomToBox(event) {
        const end = pointerAt(event);
        const box = boxBetween(start, end);
        outline.remove();
        if (event.type === 'pointerup' && Math.min(box.width, box.height) > LEAST_DRAG) {
            showRange(ascending(start.x, end.x), ascending(start.y, end.y));
        }
    }

    followPointer(showOutline, zoomToBox);
}

function startDrag(event) {
    const MAIN_BUTTON = 0;
    if (event.button !== MAIN_BUTTON) return;
    if (event.shiftKey) {
        dragToPan(pointerAt(event));
    } else {
        dragToZoom(pointerAt(event));
    }
}

/** The wheel alone still scrolls the page. */
function zoomByWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const factor = event.deltaY > 0 ? WHEEL_ZOOM_OUT : 1 / WHEEL_ZOOM_OUT;
    zoomBy(factor, pointerAt(event));
}

/** The buttons zoom about the selection if it is in view, and else about the middle. */
function zoomByButton(factor) {
    const selected = view.plane.spots.find(spot => isSelected(spot) && inView(spot));
    zoomBy(factor, selected ?? { x: middleOf(view.x), y: middleOf(view.y) });
}

function enableZoom() {
    const reset = () => showPlane(view.plane);
    byId('zoom-in').onclick = () => zoomByButton(BUTTON_ZOOM_IN);
    byId('zoom-out').onclick = () => zoomByButton(1 / BUTTON_ZOOM_IN);
    byId('zoom-reset').onclick = reset;
    plot.ondblclick = reset;
    plot.onpointerdown = startDrag;
    plot.addEventListener('wheel', zoomByWheel, { passive: false });
}
