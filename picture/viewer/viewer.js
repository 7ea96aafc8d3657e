// Holds the model, the camera, the painter and the panel together, and keeps the selection.
/* global Model, Camera, Pen, Painter, Panel, Tour, Loop, Wire, Relay, Junction */
/* global element, input, LABEL_REACH */
/* exported Viewer */

/** How far a click may miss a part, in pixels. */
const CLICK_REACH = 5;

/** Pixels to the block when a part is visited. */
const VISITING_SCALE = 9;

class Viewer {
    /** @param {PageData} data */
    constructor(data) {
        this.canvas = /** @type {HTMLCanvasElement} */ (element("picture"));
        this.model = new Model(data, () => this.showAssignment());
        this.camera = new Camera(data.bounds, () => this.redraw());
        this.pen = new Pen(this.canvas, this.camera);
        this.painter = new Painter(this.pen, this.model);
        this.panel = new Panel(this.model, (part) => this.visit(part));
        this.tour = new Tour(this);
        /** @type {Loop | Junction | undefined} */
        this.selected = undefined;
        this.isFrameRequested = false;
        input("layer-labels").checked = !data.hidesLabels;
        this.model.update();
        this.resize();
        this.camera.show();
    }

    resize() {
        const {width, height} = this.canvas.getBoundingClientRect();
        this.camera.width = Math.max(1, width);
        this.camera.height = Math.max(1, height);
        this.pen.ratio = window.devicePixelRatio;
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
            const layers = Object.fromEntries(["squares", "forced", "witnesses", "labels"]
                .map((name) => [name, input(`layer-${name}`).checked]));
            const highlighted = this.selected ? [this.selected, ...this.selected.wires] : [];
            element("hint").hidden = this.painter.paint(layers, highlighted, this.tour.spotlight);
        });
    }

    showAssignment() {
        this.painter.tonesChanged();
        this.panel.showAssignment();
        this.tour.refresh();
        this.select(this.selected);
    }

    /** @param {Loop | Junction | undefined} part */
    select(part) {
        this.panel.showSelection(part, part === this.selected);
        this.selected = part;
        this.redraw();
    }

    /** @param {Loop | Junction} part */
    visit(part) {
        this.camera.show(part.box, VISITING_SCALE);
        this.select(part);
    }

    /**
     * Visits the next or the previous of some parts of one kind, wrapping round.
     * @param {(Loop | Junction)[]} parts
     * @param {1 | -1} direction
     */
    visitNext(parts, direction) {
        if (parts.length === 0) return;
        const ordered = direction > 0 ? parts : [...parts].reverse();
        const from = this.selected;
        const next = from && ordered.find(({constructor, index}) =>
            constructor === from.constructor && (index - from.index) * direction > 0);
        this.visit(next || ordered[0]);
    }

    /**
     * The loop or junction at a screen position. A wire or a fork stands for its loop.
     * @param {number[]} position
     */
    partAt([screenX, screenY]) {
        const [x, y] = this.camera.latticePoint(screenX, screenY);
        let nearest = CLICK_REACH / this.camera.scale;
        const reach = nearest + LABEL_REACH;
        /** @type {Box} */
        const around = [x - reach, y - reach, x + reach, y + reach];
        /** @type {Part | undefined} */
        let found;
        for (const part of this.model.parts.filter((each) => each.mayMeet(around))) {
            /** @type {(...box: Box) => void} */
            const offer = (x0, y0, x1, y1) => {
                const distance = Math.max(0, x0 - x, x - x1, y0 - y, y - y1);
                if (distance < nearest) [nearest, found] = [distance, part];
            };
            part.forEachRect(offer);
            if (part.label && input("layer-labels").checked) offer(...part.label[2]);
        }
        if (found instanceof Relay && found.isFork) return found.wires[0].loop;
        if (found instanceof Wire) return found.loop;
        return found instanceof Loop || found instanceof Junction ? found : undefined;
    }

    /** @param {number[]} position on the screen */
    click(position) {
        const part = this.partAt(position);
        if (!this.tour.isOpen) this.select(part);
        if (part instanceof Loop) this.model.flip(part);
    }

    saveCover() {
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob([this.model.coverFile()], {type: "text/plain"}));
        link.download = `${this.model.data.title.replace(/^.*\/|\.cnf.*$/g, "")}.cover`;
        link.click();
        URL.revokeObjectURL(link.href);
    }
}
