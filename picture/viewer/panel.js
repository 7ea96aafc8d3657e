// The text beside the picture: the figures, the clauses, the legend and the selected part.
// It says all that the picture does, for those who cannot see the picture.
/* global Loop, Junction */
/* exported Panel, element, input, create, createCountList, describeAnswer */

/** A variable may be in thousands of clauses. */
const LISTED_CLAUSES = 50;

/** @param {string} id */
function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
function input(id) {
    return /** @type {HTMLInputElement} */ (element(id));
}

/**
 * @param {string} tag
 * @param {...(Node | string)} children strings become text, never markup
 */
function create(tag, ...children) {
    const created = document.createElement(tag);
    created.append(...children);
    return created;
}

/**
 * @param {string} text
 * @param {() => void} action
 */
function createButton(text, action) {
    const button = create("button", text);
    button.addEventListener("click", action);
    return button;
}

/**
 * V, W, j and the target, in a line each.
 * @param {Model} model
 */
function createCountList({data: {V, W, j, junctionCost, target}, relays}) {
    const lines = [
        [`V = ${V}`, "squares for the loops"],
        [`W = ${W}`, `squares for the wires${relays.length > 0 ? " and crossovers" : ""}`],
        [`j = ${j}`, `clause${j === 1 ? "" : "s"}, ${junctionCost} squares if true`],
        [`target = ${target}`, `V + W + ${junctionCost}j`],
    ];
    return create("dl",
        ...lines.flatMap(([name, text]) => [create("dt", name), create("dd", text)]));
}

/** @param {PageData} data */
function describeAnswer({solution, isUnsatisfiable}) {
    if (solution) return "PicoSAT found an assignment that makes every clause true.";
    return isUnsatisfiable ? "PicoSAT found that no assignment makes every clause true." :
        "PicoSAT did not decide this formula within the work that it was given.";
}

class Panel {
    /**
     * @param {Model} model
     * @param {(part: Loop | Junction) => void} visit
     */
    constructor(model, visit) {
        const {title, kit, V, W, j, junctionCost, target} = model.data;
        this.model = model;
        this.visit = visit;
        document.title = title;
        element("title").textContent = title;
        element("figures").textContent =
            `V = ${V}, W = ${W}, j = ${j}; target V + W + ${junctionCost}j = ${target}; kit ${kit}`;
        element("counts").append(createCountList(model));
        element("answer").textContent = describeAnswer(model.data);
        element("solve").hidden = !model.data.solution;
        this.clauseRows = this.listClauses();
        this.showLegend();
    }

    /** A row for each of the user's clauses, in which each literal is a button that flips it. */
    listClauses() {
        const {loops, data: {sourceClauses, sourceClauseCount}} = this.model;
        const rows = sourceClauses.map((literals) => {
            const buttons = literals.map((literal) => createButton(this.model.literalName(literal),
                () => this.model.flip(loops[Math.abs(literal) - 1])));
            const words = buttons.flatMap((button) => ["∨", button]).slice(1);
            const verdict = create("b");
            const item = create("li", ...(literals.length > 0 ? words : ["⊥"]), verdict);
            element("clauses").append(item);
            return {literals, buttons, verdict, item};
        });
        const unlisted = sourceClauseCount - rows.length;
        if (unlisted > 0) element("clauses").append(create("li", `and ${unlisted} more`));
        return rows;
    }

    showClauses() {
        const {model} = this;
        const tones = model.data.tones;
        for (const {literals, buttons, verdict, item} of this.clauseRows) {
            const truths = literals.map((literal) => model.satisfies(literal));
            buttons.forEach((button, i) => {
                button.style.background = tones[truths[i] ? "wire" : "wire-false"].fill;
                button.setAttribute("aria-pressed", String(truths[i]));
            });
            const isTrue = truths.includes(true);
            item.style.borderColor = tones[isTrue ? "junction" : "junction-false"].fill;
            verdict.textContent = isTrue ? "" : "false";
        }
    }

    /** @param {string} tone */
    swatch(tone) {
        const swatch = create("span");
        swatch.className = "swatch";
        swatch.style.background = this.model.data.tones[tone].fill;
        return swatch;
    }

    showLegend() {
        const {bridges, junctions, crossoverGadgets, clauseCrossovers, data} = this.model;
        /** @type {(text: string, ...tones: string[]) => void} */
        const add = (text, ...tones) => element("legend")
            .append(create("li", ...tones.map((tone) => this.swatch(tone)), text));
        add("variable: true, false", "variable", "variable-false");
        if (data.definitions.length > 0) add("added variable: true, false", "added", "added-false");
        add("wire: true, false", "wire", "wire-false");
        add(`junction: ${data.junctionCost} or ${data.falseJunctionCost}`,
            "junction", "junction-false");
        if (junctions.some(({origin}) => origin === "junction-added")) {
            add("piece of a split clause", "junction-added");
        }
        if (crossoverGadgets.length > 0) add("crossover gadget", "crossover");
        if (clauseCrossovers.length > 0) add("clause of an outlined crossover", "crossover");
        if (bridges.length > 0) add("bridge", "bridge");
        add("A yellow square is a link, which lies half in a junction.");
        add("A ring beside a wire marks a negated literal.");
    }

    showAssignment() {
        const {total, data: {target}} = this.model;
        const excess = total > target ? ` + ${total - target}` : ` − ${target - total}`;
        element("total").textContent = `${total} squares = target${total === target ? "" : excess}`;
        element("total").className = total === target ? "reached" : "missed";
        for (const id of ["next-false", "solve"]) input(id).disabled = total === target;
        this.showClauses();
    }

    /** @param {Loop} loop */
    flipButton(loop) {
        return createButton(`Flip ${loop.name}`, () => this.model.flip(loop));
    }

    /** @param {Loop} loop */
    variableDetails(loop) {
        const gates = [...new Set(loop.wires.map(({gate}) => gate))];
        const junctions = gates.flatMap((gate) => (gate instanceof Junction ? [gate] : []));
        const items = junctions.slice(0, LISTED_CLAUSES).map((junction) => create("li",
            this.swatch(junction.tone),
            createButton(junction.description, () => this.visit(junction))));
        const unlisted = junctions.length - items.length;
        if (unlisted > 0) items.push(create("li", `and ${unlisted} more`));
        const note = create("p", "Added to make the formula planar 3-CNF. " +
            "It returns to its definition when one of your variables changes.");
        note.hidden = !loop.isAdded;
        return [this.flipButton(loop), note, create("ul", ...items)];
    }

    /** @param {Junction} junction */
    clauseDetails({line, wires, origin}) {
        const place = line > 0 ? `, on line ${line}` : "";
        const items = wires.map(({tone, description, loop}) => create("li", this.swatch(tone),
            createButton(description, () => this.visit(loop)), this.flipButton(loop)));
        const note = {
            "junction-added": `Split off a longer clause${place}.`,
            "crossover": "Part of a crossover, added to make the formula planar.",
        }[origin] || `One of your clauses${place}.`;
        return [create("p", note), create("ul", ...items)];
    }

    /**
     * The buttons are made anew, so the focus moves to the one that takes the old one's place.
     * @param {Loop | Junction | undefined} part
     * @param {boolean} isSame as the one shown before
     */
    showSelection(part, isSame) {
        const details = element("details");
        const buttons = () => Array.from(details.querySelectorAll("button"));
        const focused = buttons().findIndex((button) => button === document.activeElement);
        element("selection").textContent = part ? part.description : "Click a variable.";
        if (!part) details.replaceChildren();
        else if (part instanceof Loop) details.replaceChildren(...this.variableDetails(part));
        else details.replaceChildren(...this.clauseDetails(part));
        if (focused >= 0) (buttons()[isSame ? focused : 0] || element("picture")).focus();
    }
}
