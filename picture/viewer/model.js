// The parts and the assignment. Knows nothing of the screen.
/* global shapeOf, Part, Loop, Wire, Relay, Junction */
/* exported Model */

class Model {
    /**
     * @param {PageData} data
     * @param {() => void} onChange is called after each update
     */
    constructor(data, onChange) {
        this.data = data;
        this.onChange = onChange;
        this.toneNames = Object.keys(data.tones);
        const shapes = data.shapes.map(shapeOf);
        /** @type {<T>(Kind: new (source: PartSource) => T, records: number[][]) => T[]} */
        const make = (Kind, records) => records.map(([shape, x, y, ...facts], index) =>
            new Kind({model: this, index, shape: shapes[shape], x, y, facts}));
        const [loops, wires, bridges, relays, junctions] = data.parts;
        this.loops = make(Loop, loops);
        this.relays = make(Relay, relays);
        this.junctions = make(Junction, junctions);
        this.gates = [...this.junctions, ...this.relays];
        this.wires = make(Wire, wires);
        this.bridges = make(Part, bridges);
        /** The state of each depends only on those before it. */
        this.parts = [this.loops, this.wires, this.bridges, this.relays, this.junctions].flat();
        for (const label of data.labels) this.parts[label[5]].label = label;
        for (const [wire, ...block] of data.rings) this.wires[wire].ring = block;
        this.crossoverGadgets = this.relays.filter(({isFork}) => !isFork);
        this.clauseCrossovers = data.clauseCrossovers.map(([first, count, ...outline]) =>
            ({junctions: this.junctions.slice(first, first + count), outline}));
        /** Whether the junctions are the AND gates of 1988, in which a false clause is cheap. */
        this.isNegated = data.falseJunctionCost < data.junctionCost;

        /** Indexed by variable; variable 0 is false. */
        this.values = new Uint8Array(data.names.length + 1);
        this.values.set(data.startValues, 1);
        this.defineAddedVariables();
        this.total = 0;
        /** @type {Junction[]} */
        this.falseJunctions = [];
    }

    defineAddedVariables() {
        const values = this.values;
        this.data.definitions.forEach(([a, b, c, table], i) => {
            const row = values[a] + 2 * values[b] + 4 * values[c];
            values[this.data.startValues.length + 1 + i] = (table >> row) & 1;
        });
    }

    /** Brings the parts into line with the values. */
    update() {
        this.total = 0;
        for (const part of this.parts) {
            part.update();
            this.total += part.squares;
        }
        this.falseJunctions = this.junctions.filter(({tone}) => tone === "junction-false");
        this.onChange();
    }

    /**
     * An added variable changes alone; one of the user's takes the added variables with it.
     * @param {Loop} loop
     */
    flip(loop) {
        this.values[loop.index + 1] ^= 1;
        if (!loop.isAdded) this.defineAddedVariables();
        this.update();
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
        this.update();
    }

    /** Takes PicoSAT's assignment, if there is one and the present one has a false clause. */
    solve() {
        if (!this.data.solution || this.falseJunctions.length === 0) return;
        this.assign(this.data.solution.map((value, i) => (value ? i + 1 : -i - 1)));
    }

    /** @param {number} literal */
    satisfies(literal) {
        return this.values[Math.abs(literal)] === Number(literal > 0);
    }

    /** @param {number} literal */
    literalName(literal) {
        return (literal < 0 ? "¬" : "") + this.data.names[Math.abs(literal) - 1];
    }

    /**
     * Takes a name, "3" or "-3" for a variable, "c5" for a clause, and "line 12" for the first
     * clause that starts on that line of the file.
     * @param {string} query
     */
    find(query) {
        /** @param {string} name */
        const loopCalled = (name) => this.loops.find((loop) => loop.name === name);
        const named = loopCalled(query.trim().replace(/^[-¬!~]/, ""));
        const word = query.toLowerCase().replace(/\s/g, "");
        const match = /^[-¬]?(x|y|c|clause|line|)0*([1-9]\d*)$/.exec(word);
        if (named || !match) return named;
        const [, prefix, digits] = match;
        if (prefix.startsWith("c")) return this.junctions[Number(digits) - 1];
        if (prefix === "line") return this.junctions.find(({line}) => line === Number(digits));
        return loopCalled((prefix || "x") + digits);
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
