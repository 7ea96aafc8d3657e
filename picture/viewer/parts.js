// The parts of the polygon. Each takes its state and its tone from the model's assignment.
/* exported shapeOf, Loop, Wire, Relay, Junction, countMembers */

const PORTS = 3;

/** @param {number[]} packs or witness runs */
function countMembers(packs) {
    let count = 0;
    for (let i = 0; i < packs.length; i += 5) count += packs[i + 3] * packs[i + 4];
    return count;
}

/** @param {ShapeData} data */
function shapeOf([unlinkedWitnesses, hull, rects, first, second, witnesses, forced, ...chosen]) {
    const [, , width, height] = hull;
    const squares = chosen.map((packs) => countMembers(forced) + countMembers(packs));
    const signals = [first, second];
    return {width, height, rects, signals, witnesses, unlinkedWitnesses, forced, chosen, squares};
}

/** @typedef {ReturnType<typeof shapeOf>} Shape */

/**
 * The index counts the parts of one kind.
 * @typedef {{model: Model, index: number, shape: Shape, x: number, y: number, facts: number[]}}
 *     PartSource
 */

/** As it stands, this is a bridge, which has one state. */
class Part {
    /** @param {PartSource} source */
    constructor({model, index, shape, x, y}) {
        this.model = model;
        this.index = index;
        this.shape = shape;
        this.x = x;
        this.y = y;
        this.state = 0;
        this.tone = "bridge";
        /** @type {LabelData | undefined} */
        this.label = undefined;
        /** @type {Wire[]} those that carry a loop's value, or that end in a gate */
        this.wires = [];
    }

    update() {}

    get squares() {
        return this.shape.squares[this.state];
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

    /** @param {(x0: number, y0: number, x1: number, y1: number) => void} visit */
    forEachRect(visit, rects = this.shape.rects) {
        const {x, y} = this;
        for (let i = 0; i < rects.length; i += 4) {
            visit(x + rects[i], y + rects[i + 1], x + rects[i + 2], y + rects[i + 3]);
        }
    }
}

/** Its state is the value of its variable. */
class Loop extends Part {
    get name() {
        return this.model.data.names[this.index];
    }

    get isAdded() {
        return this.index >= this.model.data.startValues.length;
    }

    get description() {
        return `${this.name} is ${Boolean(this.state)}`;
    }

    update() {
        this.state = this.model.values[this.index + 1];
        this.tone = (this.isAdded ? "added" : "variable") + (this.state ? "" : "-false");
    }
}

/** Its state is whether the cover has its link, the square that lies half in the gate ahead. */
class Wire extends Part {
    /** @param {PartSource} source */
    constructor(source) {
        super(source);
        const [literal, onWhenTrue, gate, portsIfOff, portsIfOn, feeder, x, y] = source.facts;
        this.literal = literal;
        this.onWhenTrue = onWhenTrue;
        /** By its state, the ports of its gate that it turns on. */
        this.ports = [portsIfOff, portsIfOn];
        /** The index of the wire that it continues through a relay, or -1. */
        this.feeder = feeder;
        /** @type {Box} */
        this.link = [x - 1, y - 1, x + 1, y + 1];
        /** @type {number[] | undefined} the block that marks it as negated */
        this.ring = undefined;
        this.loop = this.model.loops[Math.abs(literal) - 1];
        this.gate = this.model.gates[gate];
        this.loop.wires.push(this);
        this.gate.wires.push(this);
    }

    get name() {
        return this.model.literalName(this.literal);
    }

    get isTrue() {
        return this.model.satisfies(this.literal);
    }

    get description() {
        return `${this.name} is ${this.isTrue}`;
    }

    update() {
        this.state = Number(this.loop.state === this.onWhenTrue);
        this.tone = this.isTrue ? "wire" : "wire-false";
    }
}

/**
 * The state of a gate has a bit for each port that is on.
 * @param {Wire[]} wires that end in it
 */
function portsTurnedOn(wires) {
    return wires.reduce((ports, wire) => ports | wire.ports[wire.state], 0);
}

/** A fork, in which one wire ends, or a crossover gadget, in which two do. */
class Relay extends Part {
    get isFork() {
        return this.wires.length === 1;
    }

    update() {
        this.state = portsTurnedOn(this.wires);
        this.tone = this.isFork ? this.wires[0].tone : "crossover";
    }
}

class Junction extends Part {
    /** @param {PartSource} source */
    constructor(source) {
        super(source);
        const [line, portsOnByCaps, origin] = source.facts;
        /** 0 if the clause is not from the file. */
        this.line = line;
        this.portsOnByCaps = portsOnByCaps;
        /** Its tone while the clause is true: "junction", "junction-added" or "crossover". */
        this.origin = this.model.toneNames[origin];
    }

    /** A port without a wire has a cap, whose one square counts in W. */
    get cost() {
        return this.squares - (PORTS - this.wires.length);
    }

    get clause() {
        return this.wires.map(({name}) => name).join(" ∨ ") || "empty";
    }

    get description() {
        return `c${this.index + 1}: ${this.clause}, ${this.cost} squares`;
    }

    update() {
        this.state = this.portsOnByCaps | portsTurnedOn(this.wires);
        this.tone = this.cost === this.model.data.junctionCost ? this.origin : "junction-false";
    }
}
