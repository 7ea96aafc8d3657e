// Leads through the steps of tour_steps.js: shows the text of one, and points the camera at it.
/* global element, create, listTourSteps */
/* exported Tour */

/** Pixels to the block, at most, so that a small part is seen with its surroundings. */
const TOUR_SCALE = 34;

class Tour {
    /** @param {Viewer} viewer */
    constructor(viewer) {
        this.viewer = viewer;
        this.model = viewer.model;
        /** @type {Step[]} empty while the tour is closed */
        this.steps = [];
        this.position = 0;
        /** Each step starts from the user's assignment, and leaving early returns to it. */
        this.usersValues = new Uint8Array();
    }

    get isOpen() {
        return this.steps.length > 0;
    }

    get step() {
        return this.steps[this.position];
    }

    get spotlight() {
        return this.isOpen ? this.step.spotlight : undefined;
    }

    open() {
        if (this.isOpen) return;
        this.usersValues = this.model.values.slice();
        this.steps = listTourSteps(this.model);
        this.position = 0;
        this.viewer.select(undefined);
        this.layOut();
        this.go(0);
        element("tour-next").focus();
    }

    close() {
        if (this.position < this.steps.length - 1) this.restoreAssignment();
        this.steps = [];
        this.layOut();
        this.viewer.camera.show();
        this.viewer.canvas.focus();
    }

    layOut() {
        document.body.classList.toggle("touring", this.isOpen);
        element("tour").hidden = !this.isOpen;
        this.viewer.resize();
    }

    restoreAssignment() {
        this.model.values.set(this.usersValues);
        this.model.update();
    }

    /** @param {number} forward how many steps */
    go(forward) {
        if (this.position + forward === this.steps.length) {
            this.close();
            return;
        }
        this.position += forward;
        const {title, text, enter} = this.step;
        this.restoreAssignment();
        if (enter) enter();
        element("tour-title").textContent = `${this.position + 1}/${this.steps.length}. ${title}`;
        element("tour-text").replaceChildren(
            ...text.map((item) => (typeof item === "string" ? create("p", item) : item)));
        element("tour-body").scrollTop = 0;
        element("tour-next").textContent = this.position + 1 < this.steps.length ? "Next" : "Done";
        if (this.position === 0) element("tour-next").focus();
        element("tour-back").toggleAttribute("disabled", this.position === 0);
        this.aimCamera();
    }

    act() {
        if (this.step.action) this.step.action.run();
        this.aimCamera();
        this.refresh();
    }

    aimCamera() {
        if (this.isOpen) this.viewer.camera.show(this.step.view, TOUR_SCALE);
    }

    /** The words that depend on the assignment. */
    refresh() {
        if (!this.isOpen) return;
        const {status, action} = this.step;
        element("tour-status").textContent = status ? status() : "";
        element("tour-action").hidden = !action;
        element("tour-action").textContent = action ? action.name() : "";
    }
}
