// Draws one frame. Only what is on the screen is drawn, and only as finely as it can be seen.
/* global Overview */
/* exported Painter, LABEL_REACH */

const INK = "#1F2430";
const PAPER = "#FFFFFF";
const SELECTION = "#7A1FD1";
const LINK = "#F0E442";
const WITNESS = "#000000";
const PORT_WITNESS = "#D0001A";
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

/** @typedef {{squares: boolean, forced: boolean, witnesses: boolean, labels: boolean}} Layers */

/**
 * What a step of the tour points at. The rest of the picture is dimmed.
 * @typedef {object} Spotlight
 * @property {Part[]} parts
 * @property {Box} [within] only these blocks of them, with the lines between the blocks
 * @property {boolean} [isOutlined] whether they are a crossover that is made of clauses
 * @property {boolean} [witnesses] whether they are shown, in the whole picture
 * @property {Part} [junction] to be shown with the witnesses that it has when no port is on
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
     * @param {HTMLCanvasElement} canvas
     * @param {Model} model
     * @param {Camera} camera
     */
    constructor(canvas, model, camera) {
        this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
        this.model = model;
        this.camera = camera;
        /** Device pixels to the camera's. Drawing is in device pixels, so that edges are sharp. */
        this.ratio = 1;
        /** @type {Overview | undefined} */
        this.overview = undefined;
    }

    tonesChanged() {
        if (this.overview) this.overview.tonesChanged();
    }

    /** @param {number} x */
    pixelX(x) {
        return Math.round(this.camera.screenX(x) * this.ratio);
    }

    /** @param {number} y */
    pixelY(y) {
        return Math.round(this.camera.screenY(y) * this.ratio);
    }

    /**
     * @param {Box} box
     * @param {number} margin in blocks
     * @returns {[left: number, top: number, width: number, height: number]}
     */
    pixelBox([x0, y0, x1, y1], margin) {
        const [left, top] = [this.pixelX(x0 - margin), this.pixelY(y1 + margin)];
        return [left, top, this.pixelX(x1 + margin) - left, this.pixelY(y0 - margin) - top];
    }

    /**
     * @param {Layers} layers
     * @param {Part[]} selected
     * @param {Spotlight} [spotlight]
     * @returns {boolean} whether the squares could be shown
     */
    paint(layers, selected, spotlight) {
        const {context, camera, model} = this;
        context.fillStyle = PAPER;
        context.fillRect(0, 0, context.canvas.width, context.canvas.height);
        const view = camera.visibleBox(1);
        const reach = camera.visibleBox(LABEL_REACH);
        const nearby = model.parts.filter((part) => part.mayMeet(reach));
        const parts = nearby.filter((part) => part.mayMeet(view));
        const detail = camera.scale * (parts.length <= FEW_PARTS ? 2 : 1);
        const isCrowded = parts.length > PART_LIMIT && detail < SHOWN_FROM.labels;
        if (isCrowded) {
            if (!this.overview) this.overview = new Overview(model);
            this.overview.draw(context, camera, this.ratio);
        }
        const showsLabels = layers.labels && detail >= SHOWN_FROM.labels;
        const showsSquares = detail >= SHOWN_FROM.squares;
        /** @type {(shown: Part[], labelled: Part[], wanted: Layers) => void} */
        const draw = (shown, labelled, wanted) => {
            if (showsLabels) this.drawLeaders(labelled);
            if (detail >= SHOWN_FROM.outlines && !isCrowded) this.fillParts(shown, 1, "#5A6070");
            this.fillParts(shown, 0);
            this.drawSignals(shown);
            if (showsSquares) this.drawSquareLayers(shown, view, wanted);
            if (showsLabels) this.drawLabels(labelled);
        };
        if (!isCrowded) this.drawOutlines(parts);
        this.fillParts(selected, 3 * this.ratio, SELECTION);
        const witnesses = spotlight ? Boolean(spotlight.witnesses) : layers.witnesses;
        draw(isCrowded ? selected : parts, spotlight ? [] : nearby, {...layers, witnesses});
        if (detail < SHOWN_FROM.labels) this.ringFalseJunctions(view);
        if (spotlight) {
            context.fillStyle = `${PAPER}D0`;
            context.fillRect(0, 0, context.canvas.width, context.canvas.height);
            const labelled = spotlight.parts.filter(({label}) => !label || holds(view, label[2]));
            context.save();
            if (spotlight.isOutlined) this.drawOutlines(spotlight.parts);
            if (spotlight.within) this.clipTo(spotlight.within);
            draw(spotlight.parts, labelled, {...layers, squares: true, witnesses});
            if (spotlight.within) this.drawLattice(spotlight.within);
            context.restore();
            if (spotlight.junction) this.drawUnlinkedWitnesses(spotlight.junction, view);
        }
        return showsSquares;
    }

    /** @param {Box} box */
    clipTo(box) {
        this.context.beginPath();
        this.context.rect(...this.pixelBox(box, 0.04));
        this.context.clip();
    }

    /** @param {Box} box */
    drawLattice([x0, y0, x1, y1]) {
        this.context.strokeStyle = `${INK}30`;
        this.context.lineWidth = this.ratio;
        for (let x = x0; x < x1; x++) {
            for (let y = y0; y < y1; y++) {
                this.context.strokeRect(...this.pixelBox([x, y, x + 1, y + 1], 0));
            }
        }
    }

    /**
     * @param {Part[]} parts
     * @param {number} margin in device pixels; a larger copy beneath a part makes its outline
     * @param {string} [colour] by default, that of each part
     */
    fillParts(parts, margin, colour) {
        const context = this.context;
        let current = "";
        for (const {x, y, shape: {rects}, tone} of parts) {
            const fill = colour || this.model.data.tones[tone].fill;
            if (fill !== current) context.fillStyle = current = fill;
            for (let i = 0; i < rects.length; i += 4) {
                const left = this.pixelX(x + rects[i]) - margin;
                const right = this.pixelX(x + rects[i] + rects[i + 2]) + margin;
                const top = this.pixelY(y + rects[i + 1] + rects[i + 3]) - margin;
                const bottom = this.pixelY(y + rects[i + 1]) + margin;
                context.fillRect(left, top, Math.max(1, right - left), Math.max(1, bottom - top));
            }
        }
    }

    /** @param {number[][]} corners */
    traceLine(corners) {
        this.context.beginPath();
        for (const [x, y] of corners) this.context.lineTo(this.pixelX(x), this.pixelY(y));
    }

    /**
     * Of the crossovers that have a junction among these parts.
     * @param {Part[]} parts
     */
    drawOutlines(parts) {
        const {context, model} = this;
        const shown = new Set(parts);
        context.fillStyle = `${model.data.tones.crossover.fill}59`;
        context.strokeStyle = model.data.tones.crossover.ink;
        context.lineWidth = Math.min(2, 0.3 * this.camera.scale) * this.ratio;
        for (const [first, count, ...outline] of model.data.clauseCrossovers) {
            const junctions = model.junctions.slice(first, first + count);
            if (!junctions.some((junction) => shown.has(junction))) continue;
            this.traceLine([...outline, outline[0]]);
            context.fill();
            context.stroke();
        }
    }

    /**
     * Each signal in a crossover gadget is a band in the colour of its wire, with a dark edge.
     * @param {Part[]} parts
     */
    drawSignals(parts) {
        const {context, model} = this;
        for (const relay of parts.filter(({kind}) => kind === "relay")) {
            const [first, , ...signals] = model.data.relays[relay.index];
            signals.forEach(([x0, y0, x1, y1], input) => {
                const band = model.data.tones[model.wires[first + input].tone].fill;
                this.traceLine([[x0, y0], [x1, y1]]);
                [model.data.tones.crossover.ink, band].forEach((colour, i) => {
                    context.strokeStyle = colour;
                    context.lineWidth = [1.9, 1.6][i] * this.camera.scale * this.ratio;
                    context.stroke();
                });
            });
        }
    }

    /**
     * @param {Part[]} parts
     * @param {Box} view
     * @param {Layers} layers
     */
    drawSquareLayers(parts, view, layers) {
        const {context, camera, ratio} = this;
        const scale = camera.scale * ratio;
        context.save();
        context.setTransform(scale, 0, 0, -scale,
            camera.screenX(0) * ratio, camera.screenY(0) * ratio);
        context.strokeStyle = INK;
        context.lineWidth = Math.max(0.07, 1 / scale);
        const isRound = camera.scale >= SHOWN_FROM.roundSquares;
        /** @type {(x: number, y: number, side: number) => void} */
        const drawSquare = (x, y, side) => {
            const inset = side > 2 ? 0.14 : 0.24;
            if (!isRound) {
                context.fillRect(x + inset, y + inset, side - 2 * inset, side - 2 * inset);
                return;
            }
            context.beginPath();
            context.roundRect(x + inset, y + inset, side - 2 * inset, side - 2 * inset, 0.35);
            context.fill();
            context.stroke();
        };
        const plain = isRound ? `${INK}18` : `${INK}38`;
        if (layers.squares || layers.forced) {
            context.fillStyle = layers.forced ? `${INK}70` : plain;
            for (const part of parts) forEachMember(part, part.shape.forced, view, drawSquare);
        }
        if (layers.squares) {
            context.fillStyle = plain;
            for (const part of parts) {
                forEachMember(part, part.shape.chosen[part.state], view, drawSquare);
            }
        }
        context.restore();
        if (layers.squares) this.drawLinks(parts);
        if (layers.witnesses) this.drawWitnesses(parts, view);
    }

    /** @param {Part[]} parts */
    drawLinks(parts) {
        const context = this.context;
        context.fillStyle = `${LINK}D8`;
        context.strokeStyle = INK;
        context.lineWidth = Math.max(1, 0.16 * this.camera.scale * this.ratio);
        // Only those at junctions, where they decide a clause.
        for (const wire of parts.filter(({kind, state}) => kind === "wire" && state)) {
            if (wire.index >= this.model.occurrenceCount) continue;
            const [x0, y0, x1, y1] = this.model.linkOf(wire);
            context.beginPath();
            context.roundRect(...this.pixelBox([x0, y0, x1, y1], -0.24), 2 * context.lineWidth);
            context.fill();
            context.stroke();
        }
    }

    /**
     * With a white rim, which shows on every ground.
     * @param {number} x
     * @param {number} y
     * @param {string} colour
     * @param {number} radius in blocks
     */
    drawWitness(x, y, colour, radius) {
        const context = this.context;
        const block = this.camera.scale * this.ratio;
        context.fillStyle = colour;
        context.strokeStyle = PAPER;
        context.lineWidth = 0.4 * radius * block;
        this.traceCircle(x + 0.5, y + 0.5, radius * block);
        context.fill();
        context.stroke();
    }

    /**
     * @param {Part[]} parts
     * @param {Box} view
     */
    drawWitnesses(parts, view) {
        for (const part of parts) {
            forEachMember(part, part.shape.witnesses, view,
                (x, y) => this.drawWitness(x, y, WITNESS, 0.26));
        }
    }

    /**
     * Those that a link would cover are red.
     * @param {Part} junction
     * @param {Box} view
     */
    drawUnlinkedWitnesses(junction, view) {
        const links = this.model.wiresOf(junction).map((wire) => this.model.linkOf(wire));
        forEachMember(junction, junction.shape.unlinkedWitnesses, view, (x, y) => {
            if (links.some((link) => holds(link, [x, y, x + 1, y + 1]))) {
                this.drawWitness(x, y, PORT_WITNESS, 0.52);
            } else {
                this.drawWitness(x, y, WITNESS, 0.26);
            }
        });
    }

    /**
     * @param {number} x
     * @param {number} y
     * @param {number} radius in device pixels
     */
    traceCircle(x, y, radius) {
        this.context.beginPath();
        this.context.arc(this.pixelX(x), this.pixelY(y), radius, 0, 2 * Math.PI);
    }

    /**
     * From afar, so that a few can be found.
     * @param {Box} view
     */
    ringFalseJunctions(view) {
        const junctions = this.model.falseJunctions.filter((part) => part.mayMeet(view));
        if (junctions.length > 60) return;
        this.context.strokeStyle = this.model.data.tones["junction-false"].ink;
        this.context.lineWidth = 2 * this.ratio;
        for (const {x, y, shape: {width, height}} of junctions) {
            const radius = 7 + Math.hypot(width, height) / 2 * this.camera.scale;
            this.traceCircle(x + width / 2, y + height / 2, radius * this.ratio);
            this.context.stroke();
        }
    }

    /**
     * They are drawn first, and so lie beneath the parts.
     * @param {Part[]} parts
     */
    drawLeaders(parts) {
        this.context.fillStyle = INK;
        for (const {label} of parts) {
            if (!label) continue;
            const [left, top, width, height] = this.pixelBox(label[3], 0);
            if (width + height > 0) this.context.fillRect(left - 1, top - 1, width + 2, height + 2);
        }
    }

    /**
     * And the rings of negated literals.
     * @param {Part[]} parts
     */
    drawLabels(parts) {
        const context = this.context;
        const block = this.camera.scale * this.ratio;
        context.strokeStyle = INK;
        context.lineWidth = 0.22 * block;
        context.textAlign = "center";
        for (const part of parts) {
            if (part.label) this.drawLabel(part, part.label);
            if (!part.ring) continue;
            this.traceCircle(part.ring[0] + 0.5, part.ring[1] + 0.5, 0.39 * block);
            context.stroke();
        }
    }

    /**
     * @param {Part} part
     * @param {LabelData} label
     */
    drawLabel(part, [text, fontSize, box, leader, hasPlate]) {
        const context = this.context;
        const shrinking = Math.min(1, LARGEST_LABEL / (fontSize * this.camera.scale));
        const hasLeader = leader[0] < leader[2] || leader[1] < leader[3];
        /** The box shrinks towards the end of its leader, or else towards its middle. */
        const shrunk = /** @type {Box} */ (box.map((edge, i) => {
            const [low, high] = [box[i % 2], box[i % 2 + 2]];
            const end = Math.max(low, Math.min(high, leader[i % 2]));
            const fixed = hasLeader ? end : (low + high) / 2;
            return fixed + (edge - fixed) * shrinking;
        }));
        const [left, top, width, height] = this.pixelBox(shrunk, hasPlate ? 0.35 * shrinking : 0);
        const size = Math.round(fontSize * shrinking * this.camera.scale * this.ratio);
        if (hasPlate) {
            context.fillStyle = "#B9BEC7";
            context.fillRect(left, top, width, height);
            context.fillStyle = PAPER;
            context.fillRect(left + 1, top + 1, width - 2, height - 2);
        }
        const lines = text.split("\n");
        if (part.kind === "junction") lines.splice(-1, 1, `${this.model.costOf(part)} squares`);
        const isBold = part.kind === "variable" || part.tone === "junction-false";
        context.fillStyle = this.model.data.tones[part.tone].ink;
        context.font = `${isBold ? "bold " : ""}${size}px ${FONT}`;
        lines.forEach((line, i) => {
            const down = (i - (lines.length - 1) / 2) * 1.15 + 0.35;
            context.fillText(line, left + width / 2, top + height / 2 + down * size, width);
        });
    }
}
