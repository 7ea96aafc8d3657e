// Starts the viewer, and binds the pointer, the keyboard and the buttons to its actions.
/* global Viewer, Loop, element, input */

const ZOOM_STEP = 1.4;
const PAN_STEP = 80;

/** A pointer that moves fewer pixels than this while it is down has clicked. */
const DRAG_THRESHOLD = 5;

/** @param {Viewer} viewer */
function bindPointers(viewer) {
    const {canvas, camera} = viewer;
    /** @type {Map<number, {x: number, y: number}>} those that are down */
    const pointers = new Map();
    let travel = 0;
    canvas.addEventListener("pointerdown", (event) => {
        if (event.button !== 0) return;
        canvas.setPointerCapture(event.pointerId);
        travel = pointers.size === 0 ? 0 : Infinity;
        pointers.set(event.pointerId, {x: event.offsetX, y: event.offsetY});
    });
    canvas.addEventListener("pointermove", ({pointerId, offsetX: x, offsetY: y}) => {
        const last = pointers.get(pointerId);
        if (!last) {
            canvas.classList.toggle("over-part", viewer.partAt([x, y]) !== undefined);
            return;
        }
        const other = [...pointers.values()].find((pointer) => pointer !== last);
        if (other) {
            const spread = Math.hypot(x - other.x, y - other.y) + 1;
            const lastSpread = Math.hypot(last.x - other.x, last.y - other.y) + 1;
            camera.zoom(spread / lastSpread, other.x, other.y);
        }
        camera.pan((x - last.x) / pointers.size, (y - last.y) / pointers.size);
        travel += Math.hypot(x - last.x, y - last.y);
        pointers.set(pointerId, {x, y});
    });
    canvas.addEventListener("pointerup", ({pointerId, offsetX, offsetY}) => {
        if (pointers.delete(pointerId) && travel < DRAG_THRESHOLD) viewer.click([offsetX, offsetY]);
    });
    canvas.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
    canvas.addEventListener("wheel", (event) => {
        event.preventDefault();
        const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
        camera.zoom(Math.exp(-pixels / 400), event.offsetX, event.offsetY);
    }, {passive: false});
}

/** @param {Viewer} viewer */
function bindKeys(viewer) {
    const {model, camera, tour} = viewer;
    const flipSelected = () => {
        if (viewer.selected instanceof Loop) model.flip(viewer.selected);
    };
    /** @type {Record<string, () => void>} */
    const actions = {
        "ArrowLeft": () => camera.pan(PAN_STEP, 0),
        "ArrowRight": () => camera.pan(-PAN_STEP, 0),
        "ArrowUp": () => camera.pan(0, PAN_STEP),
        "ArrowDown": () => camera.pan(0, -PAN_STEP),
        "+": () => camera.zoom(ZOOM_STEP),
        "=": () => camera.zoom(ZOOM_STEP),
        "-": () => camera.zoom(1 / ZOOM_STEP),
        "0": () => camera.show(),
        "v": () => viewer.visitNext(model.loops, 1),
        "V": () => viewer.visitNext(model.loops, -1),
        "c": () => viewer.visitNext(model.junctions, 1),
        "C": () => viewer.visitNext(model.junctions, -1),
        "f": () => viewer.visitNext(model.falseJunctions, 1),
        "F": () => viewer.visitNext(model.falseJunctions, -1),
        "Enter": flipSelected,
        " ": flipSelected,
        "Escape": () => (tour.isOpen ? tour.close() : viewer.select(undefined)),
        "t": () => tour.open(),
        "/": () => input("query").select(),
    };
    viewer.canvas.addEventListener("keydown", (event) => {
        if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in actions)) return;
        event.preventDefault();
        actions[event.key]();
    });
}

/** @param {Viewer} viewer */
function bindPanel(viewer) {
    const {model, camera, tour} = viewer;
    /** @type {Record<string, () => void>} */
    const buttons = {
        "zoom-in": () => camera.zoom(ZOOM_STEP),
        "zoom-out": () => camera.zoom(1 / ZOOM_STEP),
        "show-all": () => camera.show(),
        "next-false": () => viewer.visitNext(model.falseJunctions, 1),
        "solve": () => model.solve(),
        "tour-start": () => tour.open(),
        "tour-back": () => tour.go(-1),
        "tour-next": () => tour.go(1),
        "tour-action": () => tour.act(),
        "tour-close": () => tour.close(),
        "save": () => viewer.saveCover(),
    };
    for (const [id, action] of Object.entries(buttons)) {
        element(id).addEventListener("click", action);
    }
    element("tour").addEventListener("keydown", (event) => {
        if (event.key === "Escape") tour.close();
    });
    element("layers").addEventListener("change", () => viewer.redraw());
    element("find").addEventListener("submit", (event) => {
        event.preventDefault();
        const query = input("query").value;
        const part = model.find(query);
        element("not-found").textContent = part ? "" : `Nothing is called “${query}”.`;
        if (!part) return;
        viewer.visit(part);
        viewer.canvas.focus();
    });
}

const viewer = new Viewer(JSON.parse(element("data").textContent || ""));
bindPointers(viewer);
bindKeys(viewer);
bindPanel(viewer);
new ResizeObserver(() => viewer.resize()).observe(viewer.canvas);
viewer.canvas.focus();
