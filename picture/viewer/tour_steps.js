// The steps of docs/tour.md, told on the parts of the user's own formula. Every number in them
// comes from the model.
/* global Junction, countMembers, createCountList, describeAnswer */
/* exported listTourSteps */

/**
 * @typedef {object} Step
 * @property {string} title
 * @property {(string | HTMLElement)[]} text paragraphs
 * @property {Spotlight} [spotlight]
 * @property {Box} [view] by default, the whole picture
 * @property {() => void} [enter] sets the assignment that the step starts from
 * @property {() => string} [status] says what the picture shows now
 * @property {{name: () => string, run: () => void}} [action]
 */

/**
 * A lesson is about the whole formula. A close-up follows one wire from its loop to its junction.
 * @typedef {(model: Model) => Step} Lesson
 * @typedef {{loop: Loop, wire: Wire, junction: Junction}} Example
 * @typedef {(model: Model, example: Example) => Step} CloseUp
 */

/** Blocks of a corridor that the first close-up shows. */
const CORRIDOR_VIEW = 14;

/** A straight wire of this many blocks shows a corridor better than any loop with its stubs. */
const SHORTEST_CORRIDOR = 5;

/**
 * @param {Box[]} boxes
 * @returns {Box}
 */
function hullOf(boxes, margin = 0) {
    const [x0, y0, x1, y1] = boxes.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]),
        Math.max(a[2], b[2]), Math.max(a[3], b[3])]);
    return [x0 - margin, y0 - margin, x1 + margin, y1 + margin];
}

/** @param {Part} part */
function boxWithLabel({box, label}) {
    return label ? hullOf([box, label[2]]) : box;
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {Model} model */
function describeTotal({total, falseJunctions}) {
    return `Now ${counted(falseJunctions.length, "false clause")}: ${total} squares.`;
}

/** @param {Loop} loop */
function flipAction(loop) {
    return {name: () => `Flip ${loop.name}`, run: () => loop.model.flip(loop)};
}

/** @param {Junction} junction whose clause is made false */
function falsify({model, wires}) {
    model.assign(wires.map(({literal}) => -literal));
}

/**
 * The wire comes straight from its loop. Prefers a full clause in the user's own variables, and
 * then parts that lie close together.
 * @param {Model} model
 */
function chooseExample(model) {
    let best;
    let leastCost = Infinity;
    for (const wire of model.wires) {
        const {loop, gate: junction} = wire;
        if (wire.feeder >= 0 || !(junction instanceof Junction)) continue;
        const loops = new Set(junction.wires.map((each) => each.loop));
        const own = [...loops].filter(({isAdded}) => !isAdded).length;
        const repeats = junction.wires.length - loops.size;
        const isStubby = wire.shape.width + wire.shape.height < 8;
        const flaws = 8 * (repeats + Number(junction.origin !== "junction")) +
            4 * Number(loop.isAdded) - 2 * own + Number(wire.literal < 0) + Number(isStubby);
        const [x0, y0, x1, y1] = hullOf([loop.box, wire.box, junction.box]);
        const cost = Math.max(x1 - x0, y1 - y0) + 15 * flaws;
        if (cost < leastCost) [leastCost, best] = [cost, {loop, wire, junction}];
    }
    return best;
}

/** @type {Lesson} */
function openingStep({data: {target}, isNegated}) {
    const claim = isNegated ?
        `The proof of 1988 claims that fewer than ${target} will do exactly when the formula is ` +
            "satisfiable. This tour shows why that is wrong." :
        `${target} squares will do exactly when the formula is satisfiable. So whoever can ` +
            "count the fewest squares can solve SAT. This tour shows why.";
    return {
        title: "Your formula, as a polygon",
        text: ["The task: cover this shape with squares that stay inside it. They may overlap.",
            claim],
    };
}

/**
 * The longest straight stretch of a wire or else a loop, cut down to a close-up.
 * @param {Model} model
 */
function chooseCorridor({wires, loops}) {
    /** @type {{part: Part, loop: Loop, box: Box, length: number}} */
    let best = {part: loops[0], loop: loops[0], box: loops[0].box, length: 0};
    /** @type {(part: Part, loop: Loop) => void} */
    const search = (part, loop) => part.forEachRect((x0, y0, x1, y1) => {
        const length = Math.max(x1 - x0, y1 - y0);
        if (length <= best.length) return;
        const [x, y] = [x0 + (Math.max(0, x1 - x0 - CORRIDOR_VIEW) >> 1),
            y0 + (Math.max(0, y1 - y0 - CORRIDOR_VIEW) >> 1)];
        best = {part, loop, length,
            box: [x, y, Math.min(x1, x + CORRIDOR_VIEW), Math.min(y1, y + CORRIDOR_VIEW)]};
    });
    for (const wire of wires) search(wire, wire.loop);
    if (best.length < SHORTEST_CORRIDOR) loops.forEach((loop) => search(loop, loop));
    return best;
}

/** @type {CloseUp} */
function corridorStep(model) {
    const {part, loop, box} = chooseCorridor(model);
    return {
        title: "A corridor has two covers",
        text: [
            "A corridor is two blocks wide, so its best squares are 2 by 2, laid end to end. " +
                "They are drawn a little small.",
            "There are just two ways to lay them without overlap, one block apart. That choice " +
                "is a bit, and it is the same all along the corridor."],
        spotlight: {parts: [part], within: box},
        view: box,
        action: {name: () => "Shift the squares", run: () => model.flip(loop)},
    };
}

/** @type {CloseUp} */
function loopStep(model, {loop}) {
    return {
        title: "A loop is a variable",
        text: ["Close a corridor into a loop, and it has two cheapest covers. Call one true and " +
            "the other false.",
        "Each stub that sticks out forces a square of its own, which lets the bit turn a corner " +
            "or branch."],
        spotlight: {parts: [loop]},
        view: boxWithLabel(loop),
        status: () => `${loop.description}: ${loop.squares} squares.`,
        action: flipAction(loop),
    };
}

/** @type {CloseUp} */
function wireStep(model, {loop, wire, junction}) {
    return {
        title: "A wire carries half a square",
        text: [`This wire leads to a clause with ${wire.name}. When that is ` +
            `${!model.isNegated}, a square of the loop pokes into the wire, and pushes all its ` +
            "squares one block on.",
        "The last one, the yellow link, then lies half in the clause, at no extra cost."],
        spotlight: {parts: [loop, wire, junction]},
        view: hullOf([boxWithLabel(loop), wire.box, wire.link]),
        enter: () => model.assign([model.isNegated ? -wire.literal : wire.literal]),
        status: () => `${wire.description}: ${counted(wire.squares, "square")}, ` +
            `${wire.state ? "and the last reaches in" : "and none reaches in"}.`,
        action: flipAction(loop),
    };
}

/** @type {CloseUp} */
function junctionStep(model, {loop, wire, junction}) {
    const {junctionCost, falseJunctionCost} = model.data;
    const wires = junction.wires;
    const hasDots = !model.isNegated && junction.shape.unlinkedWitnesses.length > 0;
    const [links, gate] = model.isNegated ? ["every link", "AND"] : ["no link", "OR"];
    const withDots = [
        `No square holds two of these ${falseJunctionCost} dots, called witnesses. So left to ` +
            `itself, the clause's junction needs ${falseJunctionCost} squares.`,
        `Any one link covers a red dot, and then ${junctionCost} squares do the rest: an OR gate.`];
    const withoutDots = [`The clause's junction needs ${falseJunctionCost} squares if ${links} ` +
        `reaches in, and else ${junctionCost}: an ${gate} gate.`];
    /** @param {Wire} each flips if it is on the example's loop, and else keeps its value */
    const nextLiteral = (each) => each.literal * (each.isTrue === (each.loop === loop) ? -1 : 1);
    return {
        title: "That half saves a square",
        text: hasDots ? withDots : withoutDots,
        spotlight: {
            parts: [...wires.map((each) => each.loop), ...wires, junction],
            junction: hasDots ? junction : undefined,
        },
        view: hullOf([junction.box, hullOf(wires.map(({link}) => link), 2)]),
        enter: () => falsify(junction),
        status: () => `${junction.clause} is ${wires.some(({isTrue}) => isTrue)}: ` +
            `${junction.cost} squares.`,
        action: {
            name: () => `Make ${wire.name} ${!wire.isTrue}`,
            run: () => model.assign(wires.map(nextLiteral)),
        },
    };
}

/** @type {Lesson} */
function countStep(model) {
    return {
        title: "The count",
        text: [createCountList(model),
            `A false clause ${model.isNegated ? "saves" : "adds"} one. Try flipping a loop.`],
        status: () => describeTotal(model),
    };
}

/** @type {CloseUp} */
function witnessStep(model, {loop, wire, junction}) {
    const parts = [loop, wire, junction];
    const witnesses = model.parts.reduce((sum, {shape}) => sum + countMembers(shape.witnesses), 0);
    const isWitnessed = witnesses === model.data.target;
    const reason = isWitnessed ? `No square holds two of the ${witnesses} witnesses (dots).` :
        "No part can do with fewer squares than the target gives it.";
    return {
        title: "No cover can cheat",
        text: [`${reason} So a cover of that size has no square to spare.`,
            "Then each loop keeps to one value, and each junction gets a link from a true " +
                "literal: the formula is satisfied."],
        spotlight: {parts, witnesses: true},
        view: hullOf(parts.map(({box}) => box)),
        enter: () => model.solve(),
        status: isWitnessed ? () => (model.total === witnesses ?
            "Every clause is true, and each square holds just one dot." :
            `${describeTotal(model)} Not every square has a dot of its own.`) : undefined,
        action: flipAction(loop),
    };
}

/** @type {Lesson} */
function crossoverStep({clauseCrossovers, junctions}) {
    const count = clauseCrossovers.length;
    const splits = junctions.filter(({origin}) => origin === "junction-added").length;
    const splitting = splits === 0 ? "" :
        ` Long clauses are split, which added ${counted(splits, "olive junction")}.`;
    const verdict = count === 0 ? "Your formula needs none." :
        `Your formula got ${count}, with pink loops and violet junctions.`;
    /** @type {Step} */
    const step = {
        title: "Crossovers",
        text: ["Wires cannot cross. Where two would have to, the formula gets a crossover: a few " +
            "new variables and clauses that hand both values across.", verdict + splitting],
    };
    /** @param {number} shown */
    const show = (shown) => {
        const clauses = clauseCrossovers[shown].junctions;
        const wires = clauses.flatMap((junction) => junction.wires);
        const loops = new Set(wires.map(({loop}) => loop));
        step.spotlight = {parts: [...loops, ...wires, ...clauses], isOutlined: true};
        step.view = hullOf([...clauses, ...wires].map(({box}) => box));
        step.status = () => `Crossover ${shown + 1} has ${clauses.length} clauses.`;
        const next = (shown + 1) % count;
        if (next !== shown) step.action = {name: () => "Show another", run: () => show(next)};
    };
    if (count > 0) show(0);
    return step;
}

/**
 * Shows a gadget in which two variables cross, if there is one, and flips them in turn.
 * @type {Lesson}
 */
function crossoverGadgetStep(model) {
    const gadgets = model.crossoverGadgets;
    const gadget = gadgets.find(({wires}) => wires[0].loop !== wires[1].loop) || gadgets[0];
    const inputs = gadget.wires;
    const outputs = model.wires.filter(({feeder}) => inputs.includes(model.wires[feeder]));
    let flips = 0;
    return {
        title: "Crossovers",
        text: ["Two corridors that simply crossed would spoil each other's bits. This gadget " +
            "lets both through, at one cost for all four pairs of values.",
        `It is ours, not the paper's, and counts in W. Your formula got ${gadgets.length}.`],
        spotlight: {parts: [...inputs, ...outputs, gadget]},
        view: hullOf([gadget.box], 5),
        status: () => `${inputs[0].description} and ${inputs[1].description}: ` +
            `${gadget.squares} squares.`,
        action: {
            name: () => `Flip ${inputs[flips % 2].loop.name}`,
            run: () => model.flip(inputs[flips++ % 2].loop),
        },
    };
}

/** @type {(model: Model, example?: Example) => Step} */
function flawStep(model, example) {
    return {
        title: "The flaw of 1988",
        text: ["The first proof had junctions that save a square when their clause is false, and " +
            "read any saving as “satisfiable”. But one false clause is easy to get.",
        model.isNegated ? "These are such junctions, and this cover proves nothing." :
            "Here a false clause costs a square, so the target needs all clauses true at once."],
        enter: () => example && falsify(example.junction),
        status: () => describeTotal(model),
    };
}

/** @type {Lesson} */
function closingStep(model) {
    const {solution, isUnsatisfiable, target} = model.data;
    let [title, meaning] = ["Your turn", "Flip loops, and try to make every clause true."];
    if (solution) {
        [title, meaning] = ["Solved", `Such an assignment has a cover of ${target} squares.`];
    } else if (isUnsatisfiable) {
        title = "Unsatisfiable";
        meaning = model.isNegated ? "Yet this cover is below the target." :
            `So every cover of this polygon has more than ${target} squares.`;
    }
    return {
        title,
        text: [describeAnswer(model.data), meaning],
        enter: () => model.solve(),
        status: () => describeTotal(model),
    };
}

/** @param {Model} model */
function listTourSteps(model) {
    const example = chooseExample(model);
    /** @param {CloseUp[]} steps */
    const closeUps = (...steps) => (example ? steps.map((step) => step(model, example)) : []);
    return [
        openingStep(model),
        ...closeUps(corridorStep, loopStep, wireStep, junctionStep),
        countStep(model),
        ...(model.isNegated ? [] : closeUps(witnessStep)),
        model.crossoverGadgets.length > 0 ? crossoverGadgetStep(model) : crossoverStep(model),
        flawStep(model, example),
        closingStep(model),
    ];
}
