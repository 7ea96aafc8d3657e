// Draws one frame. Only what is on the screen is drawn, and only as finely as it can be seen.
/* global Overview, Loop, Wire, Relay, Junction */
/* exported Painter, LABEL_REACH */

const INK = "#1F2430";
const PAPER = "#FFFFFF";
const SELECTION = "#7A1FD1";
const LINK = "#F0E442";
const WITNESS = {colour: "#000000", radius: 0.26};
const PORT_WITNESS = {colour: "#D0001A", radius: 0.52};
const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";

/** The scales, in pixels to the block, from which each detail is shown. */
const SHOWN_FROM = {outlines: 3, labels: 3, squares: 4, roundSquares: 9};

/** With no more parts than this on the screen, details appear at a smaller scale. */
const FEW_PARTS = 150;

/** With more parts on the screen, the overview stands in for them. */
const PART_LIMIT = 900;

/** A label lies no further than this many blocks from its part. */
const LABEL_REACH = 64;

/** In pixels. Zooming in does not make a label's text larger than this. */
const LARGEST_LABEL = 30;

/** @typedef {Record<string, boolean>} Layers whether to show squares, forced, witnesses, labels */

/**
 * What a step of the tour points at. The rest of the picture is dimmed.
 * @typedef {object} Spotlight
 * @property {Part[]} parts
 * @property {Box} [within] only these blocks of them, with the lines between the blocks
 * @property {boolean} [isOutlined] whether they are a crossover that is made of clauses
 * @property {boolean} [witnesses] whether they are shown, in the whole picture
 * @property {Junction} [junction] to be shown with the witnesses that it has when no port is on
 */

/**
 * Visits the lower left corner of each member of some rec-packs or witness runs that is in view.
 * @param {Part} part
 * @param {number[]} runs
 * @param {Box} view
 * @param {(x: number, y: number, step: number) => void} visit
 */
function forEachMember(part, runs, view, visit) {
    for (let i = 0; i < runs.length; i += 5) {
        const x = part.x + runs[i];
        const y = part.y + runs[i + 1];
        const step = runs[i + 2];
        const columns = Math.min(runs[i + 3], Math.ceil((view[2] - x) / step));
        const rows = Math.min(runs[i + 4], Math.ceil((view[3] - y) / step));
        const firstColumn = Math.max(0, Math.floor((view[0] - x) / step));
        const firstRow = Math.max(0, Math.floor((view[1] - y) / step));
        for (let column = firstColumn; column < columns; column++) {
            for (let row = firstRow; row < rows; row++) {
                visit(x + column * step, y + row * step, step);
            }
        }
    }
}

/**
 * @param {Box} outer
 * @param {Box} inner
 */
function holds(outer, [x0, y0, x1, y1]) {
    return outer[0] <= x0 && outer[1] <= y0 && x1 <= outer[2] && y1 <= outer[3];
}

class Painter {
    /**
     * @param {Pen} pen
     * @param {Model} model
     */
    constructor(pen, model) {
        this.pen = pen;
        this.model = model;
        this.tones = model.data.tones;
        /** What is on the screen in the present frame. */
        this.view = model.data.bounds;
        /** @type {Overview | undefined} */
        this.overview = undefined;
    }

    tonesChanged() {
        if (this.overview) this.overview.levelsUpToDate = 0;
    }

    /**
     * @param {Layers} layers
     * @param {Part[]} selected
     * @param {Spotlight} [spotlight]
     * @returns {boolean} whether the squares could be shown
     */
    paint(layers, selected, spotlight) {
        const {pen, model} = this;
        this.view = pen.camera.visibleBox(1);
        const reach = pen.camera.visibleBox(LABEL_REACH);
        const nearby = model.parts.filter((part) => part.mayMeet(reach));
        const parts = nearby.filter((part) => part.mayMeet(this.view));
        const detail = pen.camera.scale * (parts.length <= FEW_PARTS ? 2 : 1);
        const isCrowded = parts.length > PART_LIMIT && detail < SHOWN_FROM.labels;
        const showsLabels = layers.labels && detail >= SHOWN_FROM.labels;
        const showsSquares = detail >= SHOWN_FROM.squares;
        const witnesses = spotlight ? Boolean(spotlight.witnesses) : layers.witnesses;
        /** @type {(shown: Part[], labelled: Part[], squares: boolean) => void} */
        const draw = (shown, labelled, squares) => {
            if (showsLabels) this.drawLeaders(labelled);
            if (detail >= SHOWN_FROM.outlines) this.drawRims(shown, "#5A6070", 1);
            this.drawParts(shown);
            if (showsSquares) this.drawLayers(shown, {...layers, squares, witnesses});
            if (showsLabels) this.drawLabels(labelled);
        };

        pen.wash(PAPER);
        if (isCrowded) {
            if (!this.overview) this.overview = new Overview(model);
            this.overview.draw(pen);
        } else {
            this.drawCrossoverOutlines(parts);
        }
        this.drawRims(selected, SELECTION, 3 * pen.ratio);
        draw(isCrowded ? selected : parts, spotlight ? [] : nearby, layers.squares);
        if (detail < SHOWN_FROM.labels) this.ringFalseJunctions();
        if (!spotlight) return showsSquares;

        const {parts: lit, isOutlined, within, junction} = spotlight;
        pen.wash(`${PAPER}D0`);
        pen.context.save();
        if (isOutlined) this.drawCrossoverOutlines(lit);
        if (within) this.clipTo(within);
        draw(lit, lit.filter(({label}) => !label || holds(this.view, label[2])), true);
        if (within) this.drawLattice(within);
        pen.context.restore();
        if (junction) {
            const links = junction.wires.map(({link}) => link);
            this.drawWitnesses(junction, junction.shape.unlinkedWitnesses, links);
        }
        return showsSquares;
    }

    /** @param {Box} box */
    clipTo(box) {
        const path = new Path2D();
        path.rect(...this.pen.pixelBox(box, 0.04));
        this.pen.context.clip(path);
    }

    /** @param {Box} box */
    drawLattice([x0, y0, x1, y1]) {
        this.pen.style("transparent", `${INK}50`, this.pen.ratio);
        for (let x = x0; x <= x1; x++) this.pen.line([[x, y0], [x, y1]]);
        for (let y = y0; y <= y1; y++) this.pen.line([[x0, y], [x1, y]]);
    }

    /**
     * A larger copy beneath each part makes its rim.
     * @param {Part[]} parts
     * @param {string} colour
     * @param {number} width in device pixels
     */
    drawRims(parts, colour, width) {
        this.pen.style(colour);
        for (const part of parts) this.pen.part(part, width);
    }

    /** @param {Part[]} parts a signal in a crossover gadget has the colour of its wire */
    drawParts(parts) {
        const {pen, tones} = this;
        for (const part of parts) {
            pen.context.fillStyle = tones[part.tone].fill;
            pen.part(part);
            if (!(part instanceof Relay)) continue;
            part.wires.forEach(({tone}, input) => {
                pen.context.fillStyle = tones[tone].fill;
                pen.part(part, 0, part.shape.signals[input]);
            });
        }
    }

    /** @param {Part[]} parts a crossover of clauses is drawn if it has a junction among them */
    drawCrossoverOutlines(parts) {
        const {pen, tones: {crossover}} = this;
        const shown = new Set(parts);
        pen.style(`${crossover.fill}59`, crossover.ink, Math.min(2 * pen.ratio, 0.3 * pen.block));
        for (const {junctions, outline} of this.model.clauseCrossovers) {
            if (junctions.some((part) => shown.has(part))) pen.line([...outline, outline[0]]);
        }
    }

    /**
     * @param {Part[]} parts
     * @param {Layers} layers
     */
    drawLayers(parts, {squares, forced, witnesses}) {
        const {pen, view, pen: {context, camera}} = this;
        const isRound = camera.scale >= SHOWN_FROM.roundSquares;
        /** @type {(x: number, y: number, side: number) => void} */
        const drawSquare = (x, y, side) => {
            const inset = side > 2 ? 0.14 : 0.24;
            const shown = side - 2 * inset;
            if (!isRound) context.fillRect(x + inset, y + inset, shown, shown);
            else pen.shape((path) => path.roundRect(x + inset, y + inset, shown, shown, 0.35));
        };
        const plain = isRound ? `${INK}18` : `${INK}38`;
        // Squares are drawn in lattice coordinates, since rounding would make their gaps uneven.
        context.setTransform(pen.block, 0, 0, -pen.block,
            camera.screenX(0) * pen.ratio, camera.screenY(0) * pen.ratio);
        pen.style(forced ? `${INK}70` : plain, INK, Math.max(0.07, 1 / pen.block));
        for (const part of squares || forced ? parts : []) {
            forEachMember(part, part.shape.forced, view, drawSquare);
        }
        context.fillStyle = plain;
        for (const part of squares ? parts : []) {
            forEachMember(part, part.shape.chosen[part.state], view, drawSquare);
        }
        context.resetTransform();
        if (squares) this.drawLinks(parts);
        if (witnesses) parts.forEach((part) => this.drawWitnesses(part, part.shape.witnesses, []));
    }

    /** @param {Part[]} parts only links at junctions are drawn, where they decide a clause */
    drawLinks(parts) {
        this.pen.style(`${LINK}D8`, INK, Math.max(1, 0.16 * this.pen.block));
        for (const part of parts) {
            const hasLink = part instanceof Wire && part.state && part.gate instanceof Junction;
            if (hasLink) this.pen.tile(part.link, -0.24, 0.32);
        }
    }

    /**
     * Each has a white rim, which shows on every ground.
     * @param {Part} part
     * @param {number[]} runs
     * @param {Box[]} links a witness in one of these is large and red
     */
    drawWitnesses(part, runs, links) {
        forEachMember(part, runs, this.view, (x, y) => {
            const isAtPort = links.some((link) => holds(link, [x, y, x + 1, y + 1]));
            const {colour, radius} = isAtPort ? PORT_WITNESS : WITNESS;
            this.pen.style(colour, PAPER, 0.4 * radius * this.pen.block);
            this.pen.dot([x, y], radius);
        });
    }

    /** From afar, so that a few can be found. */
    ringFalseJunctions() {
        const pen = this.pen;
        const junctions = this.model.falseJunctions.filter((part) => part.mayMeet(this.view));
        if (junctions.length > 60) return;
        pen.style("transparent", this.tones["junction-false"].ink, 2 * pen.ratio);
        for (const {x, y, shape: {width, height}} of junctions) {
            const middleBlock = [x + (width - 1) / 2, y + (height - 1) / 2];
            pen.dot(middleBlock, Math.hypot(width, height) / 2 + 7 / pen.camera.scale);
        }
    }

    /** @param {Part[]} parts their leaders are drawn first, and so lie beneath them */
    drawLeaders(parts) {
        this.pen.style(INK, INK, 2);
        for (const {label} of parts) {
            if (label) this.pen.line([label[3].slice(0, 2), label[3].slice(2)]);
        }
    }

    /** @param {Part[]} parts a wire's label is the ring that marks a negated literal */
    drawLabels(parts) {
        for (const part of parts) {
            if (part.label) this.drawLabel(part, part.label);
            if (!(part instanceof Wire && part.ring)) continue;
            this.pen.style("transparent", INK, 0.22 * this.pen.block);
            this.pen.dot(part.ring, 0.39);
        }
    }

    /**
     * @param {Part} part
     * @param {LabelData} label
     */
    drawLabel(part, [text, fontSize, box, leader, hasPlate]) {
        const {pen, pen: {context}} = this;
        const shrinking = Math.min(1, LARGEST_LABEL / (fontSize * pen.camera.scale));
        const hasLeader = leader[0] < leader[2] || leader[1] < leader[3];
        /** The box shrinks towards the end of its leader, or else towards its middle. */
        const shrunk = /** @type {Box} */ (box.map((edge, i) => {
            const [low, high] = [box[i % 2], box[i % 2 + 2]];
            const end = Math.max(low, Math.min(high, leader[i % 2]));
            const fixed = hasLeader ? end : (low + high) / 2;
            return fixed + (edge - fixed) * shrinking;
        }));
        pen.style(PAPER, "#B9BEC7");
        if (hasPlate) pen.tile(shrunk, 0.35 * shrinking, 0.5 * shrinking);

        const lines = text.split("\n");
        if (part instanceof Junction) lines.splice(-1, 1, `${part.cost} squares`);
        const isBold = part instanceof Loop || part.tone === "junction-false";
        const size = Math.round(fontSize * shrinking * pen.block);
        const [left, top, width, height] = pen.pixelBox(shrunk, 0);
        context.fillStyle = this.tones[part.tone].ink;
        context.font = `${isBold ? "bold " : ""}${size}px ${FONT}`;
        context.textAlign = "center";
        lines.forEach((line, i) => {
            const down = (i - (lines.length - 1) / 2) * 1.15 + 0.35;
            context.fillText(line, left + width / 2, top + height / 2 + down * size, width);
        });
    }
}
