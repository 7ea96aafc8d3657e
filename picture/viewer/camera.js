// Which part of the lattice is on the screen. Screen positions are CSS pixels within the canvas.
/* exported Camera */

const LARGEST_SCALE = 60;

class Camera {
    /**
     * @param {Box} bounds of the whole picture
     * @param {() => void} onMove
     */
    constructor(bounds, onMove) {
        this.bounds = bounds;
        this.onMove = onMove;
        this.width = 1;
        this.height = 1;
        /** The lattice point in the middle of the screen. */
        this.x = 0;
        this.y = 0;
        /** Pixels to the block. */
        this.scale = 1;
    }

    /** @param {number} x */
    screenX(x) {
        return (x - this.x) * this.scale + this.width / 2;
    }

    /** @param {number} y */
    screenY(y) {
        return (this.y - y) * this.scale + this.height / 2;
    }

    /**
     * @param {number} screenX
     * @param {number} screenY
     */
    latticePoint(screenX, screenY) {
        return [this.x + (screenX - this.width / 2) / this.scale,
            this.y - (screenY - this.height / 2) / this.scale];
    }

    /**
     * @param {number} margin in blocks
     * @returns {Box}
     */
    visibleBox(margin) {
        const across = this.width / 2 / this.scale + margin;
        const up = this.height / 2 / this.scale + margin;
        return [this.x - across, this.y - up, this.x + across, this.y + up];
    }

    /** @param {Box} box */
    scaleToFit([x0, y0, x1, y1]) {
        return 0.94 * Math.min(this.width / (x1 - x0 + 2), this.height / (y1 - y0 + 2));
    }

    show(box = this.bounds, largestScale = LARGEST_SCALE) {
        this.x = (box[0] + box[2]) / 2;
        this.y = (box[1] + box[3]) / 2;
        this.scale = Math.min(largestScale, this.scaleToFit(box));
        this.onMove();
    }

    /**
     * Moves the picture by so many pixels, but never off the screen.
     * @param {number} right
     * @param {number} down
     */
    pan(right, down) {
        const [x0, y0, x1, y1] = this.bounds;
        this.x = Math.max(x0, Math.min(x1, this.x - right / this.scale));
        this.y = Math.max(y0, Math.min(y1, this.y + down / this.scale));
        this.onMove();
    }

    /**
     * Keeps what is at the given screen position in its place.
     * @param {number} factor
     */
    zoom(factor, screenX = this.width / 2, screenY = this.height / 2) {
        const [x, y] = this.latticePoint(screenX, screenY);
        const smallest = this.scaleToFit(this.bounds) / 2;
        this.scale = Math.min(LARGEST_SCALE, Math.max(smallest, this.scale * factor));
        this.pan(screenX - this.screenX(x), screenY - this.screenY(y));
    }
}
