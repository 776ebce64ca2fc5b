// Greedy label placement in the spectrum: each label takes the first free place around its spot. Those that find none
// appear on zooming in. A point is { spot, x, y, current }, and a box { left, top, width, height }, in drawing units.

const LABEL = { letterWidth: 6.2, padding: 2, height: 9, baseline: 8, gap: 5, gapWhenSelected: 10 };

/** Which parts of the plot are covered, to the nearest cell of a grid. */
class OccupancyGrid {
    static #CELL_SIZE = 2;
    static #MOST_ROWS = 1000;

    #taken = new Set();

    take(box) {
        OccupancyGrid.#cellsOf(box).forEach(cell => this.#taken.add(cell));
    }

    isFree(box) {
        return !OccupancyGrid.#cellsOf(box).some(cell => this.#taken.has(cell));
    }

    static #cellsOf({ left, top, width, height }) {
        const toCell = length => Math.round(length / OccupancyGrid.#CELL_SIZE);
        const cells = [];
        for (let column = toCell(left); column < toCell(left + width); column++) {
            for (let row = toCell(top); row < toCell(top + height); row++) {
                cells.push(column * OccupancyGrid.#MOST_ROWS + row);
            }
        }
        return cells;
    }
}

function enlarged({ left, top, width, height }, margin) {
    return { left: left - margin, top: top - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The selection is placed first, then the calls in doubt, the reliable ones, and last the leftovers. */
function labelRank({ spot, current }) {
    if (current) return 0;
    if (!spot.state) return 3;
    return spot.state === 'sure' ? 2 : 1;
}

/** Best first: right, left, above, below, and then the four corners, which lie a little closer. */
function labelBoxes({ spot, x, y, current }) {
    const width = LABEL.letterWidth * spot.label.length + LABEL.padding;
    const height = LABEL.height;
    const gap = current ? LABEL.gapWhenSelected : LABEL.gap;
    const corner = { right: gap - 1, left: 1 - gap - width, above: 2 - gap - height, below: gap - 2 };
    const offsets = [
        [gap, -height / 2],
        [-gap - width, -height / 2],
        [-width / 2, -gap - height],
        [-width / 2, gap],
        [corner.right, corner.above],
        [corner.right, corner.below],
        [corner.left, corner.above],
        [corner.left, corner.below],
    ];
    return offsets.map(([dx, dy]) => ({ left: x + dx, top: y + dy, width, height }));
}

function liesWithin(frame, { left, top, width, height }) {
    return left > frame.left && left + width < frame.right && top > frame.top && top + height < frame.bottom;
}

function labelText({ spot, current }, box) {
    const classes = classNames('label middle', current && 'strong', !current && !spot.state && 'minor');
    const x = box.left + box.width / 2;
    const y = box.top + LABEL.baseline;
    return svg('text', { x, y, class: classes, 'data-pick': spot.picks[0] }, spot.label);
}

/** Gives the labels that found room in the frame, and the number that did not. */
function placeLabels(points, frame) {
    const SPOT_CLEARANCE = 3;
    const LABEL_CLEARANCE = 1;
    const grid = new OccupancyGrid();
    for (const { x, y } of points) {
        grid.take(enlarged({ left: x, top: y, width: 0, height: 0 }, SPOT_CLEARANCE));
    }

    const labelled = points.filter(({ spot, current }) => spot.label && (current || spot.kind !== 'side'));
    labelled.sort((a, b) => labelRank(a) - labelRank(b));
    const labels = [];
    for (const point of labelled) {
        const boxes = labelBoxes(point).filter(box => liesWithin(frame, box));

        // The selection is labelled even where that covers something.
        const fallback = point.current ? boxes[0] : null;
        const chosen = boxes.find(box => grid.isFree(box)) ?? fallback;
        if (chosen) {
            grid.take(enlarged(chosen, LABEL_CLEARANCE));
            labels.push(labelText(point, chosen));
        }
    }
    return { labels, hiddenCount: labelled.length - labels.length };
}
