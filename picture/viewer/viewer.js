// Holds the model, the camera, the painter and the panel together, and offers the user's actions.
/* global Model, Camera, Painter, Panel, Tour, element, LABEL_REACH */
/* exported Viewer */

/** How far a click may miss a part, in pixels. */
const CLICK_REACH = 5;

/** Pixels to the block when a part is visited. */
const VISITING_SCALE = 9;

/** @param {string} name */
function isLayerOn(name) {
    return /** @type {HTMLInputElement} */ (element(`layer-${name}`)).checked;
}

class Viewer {
    /** @param {PageData} data */
    constructor(data) {
        this.canvas = /** @type {HTMLCanvasElement} */ (element("picture"));
        this.model = new Model(data);
        this.camera = new Camera(data.bounds);
        this.painter = new Painter(this.canvas, this.model, this.camera);
        this.panel = new Panel(this.model, this);
        /** @type {Part | undefined} a loop or a junction */
        this.selected = undefined;
        /** @type {Part[]} the selected part and its wires */
        this.highlighted = [];
        this.isFrameRequested = false;
        this.tour = new Tour(this);
        /** @type {HTMLInputElement} */ (element("layer-labels")).checked = !data.hidesLabels;
        this.showAssignment();
        this.resize();
        this.showAll();
    }

    resize() {
        const {width, height} = this.canvas.getBoundingClientRect();
        this.camera.width = Math.max(1, width);
        this.camera.height = Math.max(1, height);
        this.painter.ratio = window.devicePixelRatio;
        this.canvas.width = Math.round(width * window.devicePixelRatio);
        this.canvas.height = Math.round(height * window.devicePixelRatio);
        this.tour.aimCamera();
        this.redraw();
    }

    redraw() {
        if (this.isFrameRequested) return;
        this.isFrameRequested = true;
        requestAnimationFrame(() => {
            this.isFrameRequested = false;
            this.paint();
        });
    }

    paint() {
        const layers = {
            squares: isLayerOn("squares"),
            forced: isLayerOn("forced"),
            witnesses: isLayerOn("witnesses"),
            labels: isLayerOn("labels"),
        };
        element("hint").hidden = this.painter.paint(layers, this.highlighted, this.tour.spotlight);
    }

    showAll() {
        this.camera.show(this.model.data.bounds);
        this.redraw();
    }

    /** @type {Camera["pan"]} */
    pan(right, down) {
        this.camera.pan(right, down);
        this.redraw();
    }

    /**
     * @param {number} factor
     * @param {number} [screenX]
     * @param {number} [screenY]
     */
    zoom(factor, screenX, screenY) {
        this.camera.zoom(factor, screenX, screenY);
        this.redraw();
    }

    /** @param {Part | undefined} part */
    select(part) {
        this.panel.showSelection(part, part === this.selected);
        this.selected = part;
        this.highlighted = part ? [part, ...this.model.wiresOf(part)] : [];
        this.redraw();
    }

    /** @param {Part} part */
    visit(part) {
        this.camera.show(part.box, VISITING_SCALE);
        this.select(part);
    }

    /**
     * Visits the next or the previous of some parts of one kind, wrapping round.
     * @param {Part[]} parts
     * @param {1 | -1} direction
     */
    visitNext(parts, direction) {
        if (parts.length === 0) return;
        const ordered = direction > 0 ? parts : [...parts].reverse();
        const from = this.selected;
        const next = from && ordered.find(
            ({kind, index}) => kind === from.kind && (index - from.index) * direction > 0);
        this.visit(next || ordered[0]);
    }

    /** @param {Part} loop */
    flip(loop) {
        this.model.flip(loop);
        this.showAssignment();
    }

    solve() {
        this.model.solve();
        this.showAssignment();
    }

    showAssignment() {
        this.painter.tonesChanged();
        this.panel.showAssignment();
        this.tour.refresh();
        this.select(this.selected);
    }

    /**
     * The loop or junction at a screen position. A wire or a fork stands for its loop.
     * @param {number} screenX
     * @param {number} screenY
     */
    partAt(screenX, screenY) {
        const [x, y] = this.camera.latticePoint(screenX, screenY);
        let nearest = CLICK_REACH / this.camera.scale;
        const reach = nearest + LABEL_REACH;
        /** @type {Box} */
        const around = [x - reach, y - reach, x + reach, y + reach];
        let found;
        for (const part of this.model.parts) {
            if (part.kind === "bridge" || !part.mayMeet(around)) continue;
            const distance = part.distanceTo(x, y, isLayerOn("labels"));
            if (distance < nearest) [nearest, found] = [distance, part];
        }
        if (found && found.kind === "relay") {
            const wires = this.model.wiresOf(found);
            found = wires.length === 1 ? wires[0] : undefined;
        }
        return found && found.kind === "wire" ? this.model.loopOf(found) : found;
    }

    /**
     * @param {number} screenX
     * @param {number} screenY
     */
    click(screenX, screenY) {
        const part = this.partAt(screenX, screenY);
        if (!this.tour.isOpen) this.select(part);
        if (part && part.kind === "variable") this.flip(part);
    }

    saveCover() {
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob([this.model.coverFile()], {type: "text/plain"}));
        link.download = `${this.model.data.title.replace(/^.*\/|\.cnf.*$/g, "")}.cover`;
        link.click();
        URL.revokeObjectURL(link.href);
    }
}
