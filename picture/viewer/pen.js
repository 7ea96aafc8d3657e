// Draws shapes of the lattice where the camera shows them, on whole device pixels for sharp edges.
/* exported Pen */

class Pen {
    /**
     * @param {HTMLCanvasElement} canvas
     * @param {Camera} camera
     */
    constructor(canvas, camera) {
        this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
        this.camera = camera;
        /** Device pixels to the camera's. */
        this.ratio = 1;
    }

    /** Device pixels to the block. */
    get block() {
        return this.camera.scale * this.ratio;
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

    /** @param {string} fill of all that follows, with a stroke of so many device pixels */
    style(fill, stroke = "transparent", width = 1) {
        this.context.fillStyle = fill;
        this.context.strokeStyle = stroke;
        this.context.lineWidth = width;
    }

    /** @param {(path: CanvasPath) => void} trace the shape that is filled and stroked */
    shape(trace) {
        this.context.beginPath();
        trace(this.context);
        this.context.fill();
        this.context.stroke();
    }

    /** @param {number[][]} corners */
    line(corners) {
        this.shape((path) => {
            for (const [x, y] of corners) path.lineTo(this.pixelX(x), this.pixelY(y));
        });
    }

    /** @param {Box} box it and the radius of its corners are in blocks */
    tile(box, margin = 0, radius = 0) {
        this.shape((path) => path.roundRect(...this.pixelBox(box, margin), radius * this.block));
    }

    /** @param {number[]} block in whose middle the dot lies; the radius is in blocks */
    dot([x, y], radius = 0.5) {
        const [left, top] = [this.pixelX(x + 0.5), this.pixelY(y + 0.5)];
        this.shape((path) => path.arc(left, top, radius * this.block, 0, 2 * Math.PI));
    }

    /** @param {Part} part its blocks, with a margin in device pixels and no stroke */
    part(part, margin = 0, rects = part.shape.rects) {
        part.forEachRect((x0, y0, x1, y1) => {
            const [left, top] = [this.pixelX(x0) - margin, this.pixelY(y1) - margin];
            this.context.fillRect(left, top, Math.max(1, this.pixelX(x1) + margin - left),
                Math.max(1, this.pixelY(y0) + margin - top));
        }, rects);
    }

    /** @param {string} colour over the whole canvas */
    wash(colour) {
        this.style(colour);
        this.context.fillRect(0, 0, this.context.canvas.width, this.context.canvas.height);
    }
}
