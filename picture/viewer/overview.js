// The whole picture as a bitmap, for views with too many parts to draw one by one.
/* exported Overview */

const OVERVIEW_SIDE = 3072;

/**
 * A colour such as "#56B4E9", as the four bytes of a pixel in this machine's order.
 * @param {string} colour
 */
function pixelOf(colour) {
    const bytes = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    return new Uint32Array(Uint8Array.of(...bytes, 255).buffer)[0];
}

class Overview {
    /** @param {Model} model */
    constructor(model) {
        const [x0, y0, x1, y1] = model.data.bounds;
        this.model = model;
        this.scale = Math.min(1, OVERVIEW_SIDE / Math.max(x1 - x0, y1 - y0));
        const [width, height] = [x1 - x0, y1 - y0].map((side) => Math.ceil(side * this.scale) + 1);
        this.image = new ImageData(width, height);
        this.image.data.fill(255);
        /** @type {CanvasRenderingContext2D[]} each is half the size of the one before */
        this.levels = [];
        /** So many of them show the present tones. */
        this.levelsUpToDate = 0;
    }

    /**
     * Parts take whole pixels, so a new colour leaves nothing of the old. There may be millions of
     * rectangles, for which Part.forEachRect is too slow.
     */
    paintImage() {
        const {scale, image, model: {parts, data: {bounds, tones}}} = this;
        const pixels = new Uint32Array(image.data.buffer);
        const width = image.width;
        const tonePixels = Object.fromEntries(
            Object.entries(tones).map(([name, {fill}]) => [name, pixelOf(fill)]));
        for (const {x, y, shape: {rects}, tone} of parts) {
            const pixel = tonePixels[tone];
            const [across, down] = [x - bounds[0], bounds[3] - y];
            for (let i = 0; i < rects.length; i += 4) {
                const left = Math.floor((across + rects[i]) * scale);
                const top = Math.floor((down - rects[i + 3]) * scale);
                const right = Math.max(left + 1, Math.floor((across + rects[i + 2]) * scale));
                const bottom = Math.max(top + 1, Math.floor((down - rects[i + 1]) * scale));
                for (let row = top * width; row < bottom * width; row += width) {
                    for (let column = left; column < right; column++) pixels[row + column] = pixel;
                }
            }
        }
        return image;
    }

    /**
     * The bitmap, halved so many times. Shrinking it in one step would drop thin wires.
     * @param {number} level
     */
    halved(level) {
        const {image, levels} = this;
        while (this.levelsUpToDate <= level) {
            const i = this.levelsUpToDate++;
            const [width, height] = [image.width / 2 ** i, image.height / 2 ** i];
            if (!levels[i]) {
                const canvas = document.createElement("canvas");
                Object.assign(canvas, {width: Math.ceil(width), height: Math.ceil(height)});
                levels.push(/** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")));
            }
            if (i === 0) levels[i].putImageData(this.paintImage(), 0, 0);
            else levels[i].drawImage(levels[i - 1].canvas, 0, 0, width, height);
        }
        return levels[level].canvas;
    }

    /** @param {Pen} pen */
    draw(pen) {
        const [left, top] = pen.pixelBox(this.model.data.bounds, 0);
        const level = Math.max(0, Math.floor(-Math.log2(pen.block / this.scale)));
        const bitmap = this.halved(level);
        const factor = pen.block / this.scale * 2 ** level;
        pen.context.drawImage(bitmap, left, top, bitmap.width * factor, bitmap.height * factor);
    }
}
