// The assignment, and the state that it gives each part. Knows nothing of the screen.
/* exported Model, countMembers */

const PORTS = 3;

/** @param {number[]} packs or witness runs */
function countMembers(packs) {
    let count = 0;
    for (let i = 0; i < packs.length; i += 5) count += packs[i + 3] * packs[i + 4];
    return count;
}

class Shape {
    /** @param {ShapeData} data */
    constructor([rects, witnesses, unlinkedWitnesses, forced, ...chosen]) {
        this.rects = rects;
        this.witnesses = witnesses;
        this.unlinkedWitnesses = unlinkedWitnesses;
        this.forced = forced;
        this.chosen = chosen;
        this.squares = chosen.map((packs) => countMembers(forced) + countMembers(packs));
        this.width = 0;
        this.height = 0;
        for (let i = 0; i < rects.length; i += 4) {
            this.width = Math.max(this.width, rects[i] + rects[i + 2]);
            this.height = Math.max(this.height, rects[i + 1] + rects[i + 3]);
        }
    }
}

class Part {
    /**
     * @param {"variable" | "wire" | "bridge" | "junction" | "relay"} kind a relay is a fork or a
     *     crossover gadget
     * @param {number} index among the parts of its kind
     * @param {Shape} shape
     * @param {number} x
     * @param {number} y
     */
    constructor(kind, index, shape, x, y) {
        this.kind = kind;
        this.index = index;
        this.shape = shape;
        this.x = x;
        this.y = y;
        this.state = 0;
        this.tone = "";
        /** @type {LabelData | undefined} */
        this.label = undefined;
        /** @type {number[] | undefined} the block that marks a wire as negated */
        this.ring = undefined;
    }

    /** @returns {Box} */
    get box() {
        return [this.x, this.y, this.x + this.shape.width, this.y + this.shape.height];
    }

    /** @param {Box} box */
    mayMeet(box) {
        return this.x < box[2] && this.x + this.shape.width > box[0] &&
            this.y < box[3] && this.y + this.shape.height > box[1];
    }

    /**
     * In blocks; 0 inside the part.
     * @param {number} x
     * @param {number} y
     * @param {boolean} withLabel
     */
    distanceTo(x, y, withLabel) {
        /** @param {Box} box */
        const gap = (box) => Math.max(0, box[0] - x, x - box[2], box[1] - y, y - box[3]);
        const rects = this.shape.rects;
        let distance = withLabel && this.label ? gap(this.label[2]) : Infinity;
        for (let i = 0; i < rects.length; i += 4) {
            const x0 = this.x + rects[i];
            const y0 = this.y + rects[i + 1];
            distance = Math.min(distance, gap([x0, y0, x0 + rects[i + 2], y0 + rects[i + 3]]));
        }
        return distance;
    }
}

class Model {
    /** @param {PageData} data */
    constructor(data) {
        this.data = data;
        const shapes = data.shapes.map((shape) => new Shape(shape));
        let next = 0;
        /** @type {(kind: Part["kind"], length: number) => Part[]} */
        const place = (kind, length) => Array.from({length}, (_, index) => {
            const [shape, x, y] = data.placements.slice(next, next += 3);
            return new Part(kind, index, shapes[shape], x, y);
        });
        this.loops = place("variable", data.names.length);
        this.wires = place("wire", data.wires.length);
        const bridges = place("bridge", data.bridges);
        const relays = place("relay", data.relays.length);
        this.junctions = place("junction", data.clauses.length);
        this.crossoverGadgets = relays.filter(({index}) => data.relays[index][1] === 2);
        this.parts = this.loops.concat(this.wires, bridges, relays, this.junctions);
        /** The first so many wires end in junctions, and the others in relays. */
        this.occurrenceCount = data.clauses.reduce((sum, [, count]) => sum + count, 0);
        const labelled = this.loops.concat(this.junctions);
        for (const label of data.labels) labelled[label[5]].label = label;
        for (const [wire, ...block] of data.rings) this.wires[wire].ring = block;
        this.toneNames = Object.keys(data.tones);
        /** Whether the junctions are the AND gates of 1988, in which a false clause is cheap. */
        this.isNegated = data.falseJunctionCost < data.junctionCost;

        /** Indexed by variable; variable 0 is false. */
        this.values = new Uint8Array(data.names.length + 1);
        this.values.set(data.startValues, 1);
        this.total = 0;
        /** @type {Part[]} */
        this.falseJunctions = [];
        this.defineAddedVariables();
        this.updateParts();
    }

    /** @param {Part} loop */
    isAdded(loop) {
        return loop.index >= this.data.startValues.length;
    }

    defineAddedVariables() {
        const values = this.values;
        this.data.definitions.forEach(([a, b, c, table], i) => {
            const row = values[a] + 2 * values[b] + 4 * values[c];
            values[this.data.startValues.length + 1 + i] = (table >> row) & 1;
        });
    }

    /**
     * An added variable changes alone; one of the user's takes the added variables with it.
     * @param {Part} loop
     */
    flip(loop) {
        this.values[loop.index + 1] ^= 1;
        if (!this.isAdded(loop)) this.defineAddedVariables();
        this.updateParts();
    }

    /**
     * Makes literals true, even where an added variable then departs from its definition.
     * @param {number[]} literals
     */
    assign(literals) {
        const set = () => literals.forEach((literal) => {
            this.values[Math.abs(literal)] = Number(literal > 0);
        });
        set();
        this.defineAddedVariables();
        set();
        this.updateParts();
    }

    /** Takes PicoSAT's assignment, if there is one and the present one has a false clause. */
    solve() {
        if (!this.data.solution || this.falseJunctions.length === 0) return;
        this.assign(this.data.solution.map((value, i) => (value ? i + 1 : -i - 1)));
    }

    /** @param {Part} part */
    stateOf(part) {
        if (part.kind === "variable") return this.values[part.index + 1];
        if (part.kind === "bridge") return 0;
        if (part.kind === "wire") {
            const wire = this.data.wires[part.index];
            return Number(this.values[Math.abs(wire[0])] === wire[1]);
        }
        let state = part.kind === "junction" ? this.data.clauses[part.index][3] : 0;
        for (const wire of this.wiresOf(part)) {
            const [, , stateIfOn, stateIfOff] = this.data.wires[wire.index];
            state |= wire.state ? stateIfOn : stateIfOff;
        }
        return state;
    }

    /** @param {Part} part */
    toneOf(part) {
        switch (part.kind) {
            case "variable":
                if (this.isAdded(part)) return part.state ? "added" : "added-false";
                return part.state ? "variable" : "variable-false";
            case "wire":
                return this.isTrue(part) ? "wire" : "wire-false";
            case "junction":
                return this.costOf(part) === this.data.junctionCost ?
                    this.originOf(part) : "junction-false";
            case "relay": {
                const wires = this.wiresOf(part);
                return wires.length === 1 ? wires[0].tone : "crossover";
            }
            default:
                return "bridge";
        }
    }

    /** Wires come before gates, whose states depend on theirs. */
    updateParts() {
        this.total = 0;
        for (const part of this.parts) {
            part.state = this.stateOf(part);
            this.total += part.shape.squares[part.state];
            part.tone = this.toneOf(part);
        }
        this.falseJunctions = this.junctions.filter((part) => part.tone === "junction-false");
    }

    /**
     * The one square of each cap counts in W.
     * @param {Part} junction
     */
    costOf(junction) {
        const caps = PORTS - this.data.clauses[junction.index][1];
        return junction.shape.squares[junction.state] - caps;
    }

    /**
     * "junction" for a clause of the user's, else "junction-added" or "crossover".
     * @param {Part} junction
     */
    originOf(junction) {
        return this.toneNames[this.data.clauses[junction.index][4]];
    }

    /**
     * The square that lies half in the wire and half in the gate where it ends.
     * @param {Part} wire
     * @returns {Box}
     */
    linkOf(wire) {
        const [, , , , x, y] = this.data.wires[wire.index];
        return [x, y, x + 2, y + 2];
    }

    /** @param {Part} wire */
    literalOf(wire) {
        return this.data.wires[wire.index][0];
    }

    /**
     * The wire that this one continues through a relay, unless it starts at a loop.
     * @param {Part} wire
     * @returns {Part | undefined}
     */
    feederOf(wire) {
        return this.wires[this.data.wires[wire.index][6]];
    }

    /** @param {Part} wire */
    loopOf(wire) {
        return this.loops[Math.abs(this.literalOf(wire)) - 1];
    }

    /** @param {number} literal */
    satisfies(literal) {
        return this.values[Math.abs(literal)] === Number(literal > 0);
    }

    /** @param {Part} wire */
    isTrue(wire) {
        return this.satisfies(this.literalOf(wire));
    }

    /** @param {Part} part a loop, or a gate in which they end */
    wiresOf(part) {
        if (part.kind === "variable") {
            return this.wires.filter((wire) => this.loopOf(wire) === part);
        }
        const gates = part.kind === "junction" ? this.data.clauses : this.data.relays;
        const [first, count] = gates[part.index];
        return this.wires.slice(first, first + count);
    }

    /** @param {Part} loop */
    junctionsOf(loop) {
        return this.junctions.filter(
            (junction) => this.wiresOf(junction).some((wire) => this.loopOf(wire) === loop));
    }

    /** @param {number} literal */
    literalName(literal) {
        return (literal < 0 ? "¬" : "") + this.data.names[Math.abs(literal) - 1];
    }

    /** @param {Part} part a loop, a wire or a junction */
    nameOf(part) {
        if (part.kind === "junction") return `c${part.index + 1}`;
        return this.literalName(part.kind === "wire" ? this.literalOf(part) : part.index + 1);
    }

    /**
     * Takes a name, "3" or "-3" for a variable, "c5" for a clause, and "line 12" for the first
     * clause that starts on that line of the file.
     * @param {string} query
     */
    find(query) {
        const named = this.loops[this.data.names.indexOf(query.trim().replace(/^[-¬!~]/, ""))];
        if (named) return named;
        const word = query.toLowerCase().replace(/\s/g, "");
        const match = /^[-¬]?(x|y|c|clause|line|)0*([1-9]\d*)$/.exec(word);
        if (!match) return undefined;
        const [, prefix, digits] = match;
        const number = Number(digits);
        if (prefix.startsWith("c")) return this.junctions[number - 1];
        if (prefix === "line") {
            return this.junctions[this.data.clauses.findIndex(([, , line]) => line === number)];
        }
        return this.loops[this.data.names.indexOf((prefix || "x") + digits)];
    }

    /** The present cover as a cover file, with its witnesses. */
    coverFile() {
        const lines = [`p cover 1 ${this.total}`];
        /** @type {(letter: string, part: Part, runs: number[]) => void} */
        const add = (letter, {x, y}, runs) => {
            for (let i = 0; i < runs.length; i += 5) {
                const sizes = runs.slice(i + 2, i + 5).join(" ");
                lines.push(`${letter} ${x + runs[i]} ${y + runs[i + 1]} ${sizes}`);
            }
        };
        for (const part of this.parts) {
            add("r", part, part.shape.forced);
            add("r", part, part.shape.chosen[part.state]);
        }
        for (const part of this.parts) add("w", part, part.shape.witnesses);
        return `${lines.join("\n")}\n`;
    }
}
