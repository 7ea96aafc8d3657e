// The steps of docs/tour.md, told on the parts of the user's own formula. Every number in them
// comes from the model.
/* global countMembers, createCountList, describeAnswer */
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
 * The clause and the literal of it that the tour follows.
 * @typedef {{loop: Part, wire: Part, junction: Part}} Example
 */

/** Blocks of a corridor that the first close-up shows. */
const CORRIDOR_VIEW = 14;

/** A straight wire of this many blocks shows a corridor better than any loop with its stubs. */
const SHORTEST_CORRIDOR = 5;

/**
 * @param {Box[]} boxes
 * @returns {Box}
 */
function hullOf(boxes) {
    return boxes.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]),
        Math.max(a[2], b[2]), Math.max(a[3], b[3])]);
}

/** @param {Part[]} parts */
function viewWithLabels(parts) {
    return hullOf(parts.flatMap(({box, label}) => (label ? [box, label[2]] : [box])));
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * The wire comes straight from its loop. Prefers a full clause in the user's own variables, and
 * then parts that lie close together.
 * @param {Model} model
 * @returns {Example | undefined}
 */
function chooseExample(model) {
    let best;
    let leastCost = Infinity;
    for (const junction of model.junctions) {
        const wires = model.wiresOf(junction);
        const loops = new Set(wires.map((wire) => model.loopOf(wire)));
        const own = [...loops].filter((loop) => !model.isAdded(loop)).length;
        const repeats = wires.length - loops.size;
        const isAdded = model.originOf(junction) !== "junction";
        for (const wire of wires) {
            if (model.feederOf(wire)) continue;
            const loop = model.loopOf(wire);
            const [x0, y0, x1, y1] = hullOf([loop.box, wire.box, junction.box]);
            const isStubby = wire.shape.width + wire.shape.height < 8;
            const flaws = 8 * (repeats + Number(isAdded)) + 4 * Number(model.isAdded(loop)) -
                2 * own + Number(model.literalOf(wire) < 0) + Number(isStubby);
            const cost = Math.max(x1 - x0, y1 - y0) + 15 * flaws;
            if (cost < leastCost) [leastCost, best] = [cost, {loop, wire, junction}];
        }
    }
    return best;
}

/**
 * @param {Model} model
 * @param {Part} loop
 */
function flipAction(model, loop) {
    return {name: () => `Flip ${model.nameOf(loop)}`, run: () => model.flip(loop)};
}

/**
 * @param {Model} model
 * @returns {Step}
 */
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
function chooseCorridor(model) {
    let best = {part: model.wires[0], at: 0, length: 0};
    for (const part of model.wires.concat(model.loops)) {
        if (best.length >= SHORTEST_CORRIDOR && part.kind === "variable") break;
        const rects = part.shape.rects;
        for (let at = 0; at < rects.length; at += 4) {
            const length = Math.max(rects[at + 2], rects[at + 3]);
            if (length > best.length) best = {part, at, length};
        }
    }
    const [x, y, width, height] = best.part.shape.rects.slice(best.at, best.at + 4);
    /** @type {(start: number, length: number) => number} */
    const centred = (start, length) => start + Math.max(0, (length - CORRIDOR_VIEW) >> 1);
    const [x0, y0] = [centred(best.part.x + x, width), centred(best.part.y + y, height)];
    /** @type {Box} */
    const box = [x0, y0, x0 + Math.min(width, CORRIDOR_VIEW), y0 + Math.min(height, CORRIDOR_VIEW)];
    return {part: best.part, box};
}

/**
 * @param {Model} model
 * @returns {Step}
 */
function corridorStep(model) {
    const {part, box} = chooseCorridor(model);
    const loop = part.kind === "wire" ? model.loopOf(part) : part;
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

/**
 * @param {Model} model
 * @param {Example} example
 * @returns {Step}
 */
function loopStep(model, {loop}) {
    return {
        title: "A loop is a variable",
        text: ["Close a corridor into a loop, and it has two cheapest covers. Call one true and " +
            "the other false.",
        "Each stub that sticks out forces a square of its own, which lets the bit turn a corner " +
            "or branch."],
        spotlight: {parts: [loop]},
        view: viewWithLabels([loop]),
        status: () => `${model.nameOf(loop)} is ${Boolean(loop.state)}: ` +
            `${loop.shape.squares[loop.state]} squares.`,
        action: flipAction(model, loop),
    };
}

/**
 * Makes the ports of a junction all off, or with the gates of 1988 all on: its clause is false.
 * @param {Model} model
 * @param {Part} junction
 */
function falsify(model, junction) {
    model.assign(model.wiresOf(junction).map((wire) => -model.literalOf(wire)));
}

/**
 * @param {Model} model
 * @param {Example} example
 * @returns {Step}
 */
function wireStep(model, {loop, wire, junction}) {
    const literal = model.literalOf(wire);
    return {
        title: "A wire carries half a square",
        text: [`This wire leads to a clause with ${model.nameOf(wire)}. When that is ` +
            `${!model.isNegated}, a square of the loop pokes into the wire, and pushes all its ` +
            "squares one block on.",
        "The last one, the yellow link, then lies half in the clause, at no extra cost."],
        spotlight: {parts: [loop, wire, junction]},
        view: hullOf([viewWithLabels([loop]), wire.box, model.linkOf(wire)]),
        enter: () => model.assign([model.isNegated ? -literal : literal]),
        status: () => `${model.nameOf(wire)} is ${model.isTrue(wire)}: ` +
            `${counted(wire.shape.squares[wire.state], "square")}, ` +
            `${wire.state ? "and the last reaches in" : "and none reaches in"}.`,
        action: flipAction(model, loop),
    };
}

/**
 * @param {Model} model
 * @param {Example} example
 * @returns {Step}
 */
function junctionStep(model, {loop, wire, junction}) {
    const {junctionCost, falseJunctionCost} = model.data;
    const wires = model.wiresOf(junction);
    const hasDots = !model.isNegated && junction.shape.unlinkedWitnesses.length > 0;
    const [links, gate] = model.isNegated ? ["every link", "AND"] : ["no link", "OR"];
    const withDots = [
        `No square holds two of these ${falseJunctionCost} dots, called witnesses. So left to ` +
            `itself, the clause's junction needs ${falseJunctionCost} squares.`,
        `Any one link covers a red dot, and then ${junctionCost} squares do the rest: an OR gate.`];
    const withoutDots = [`The clause's junction needs ${falseJunctionCost} squares if ${links} ` +
        `reaches in, and else ${junctionCost}: an ${gate} gate.`];
    const ends = wires.map((each) => model.linkOf(each))
        .map(([x0, y0, x1, y1]) => /** @type {Box} */ ([x0 - 2, y0 - 2, x1 + 2, y1 + 2]));
    return {
        title: "That half saves a square",
        text: hasDots ? withDots : withoutDots,
        spotlight: {
            parts: [...wires.map((each) => model.loopOf(each)), ...wires, junction],
            junction: hasDots ? junction : undefined,
        },
        view: hullOf([junction.box, ...ends]),
        enter: () => falsify(model, junction),
        status: () => `${wires.map((each) => model.nameOf(each)).join(" ∨ ")} is ` +
            `${wires.some((each) => model.isTrue(each))}: ${model.costOf(junction)} squares.`,
        action: {
            name: () => `Make ${model.nameOf(wire)} ${!model.isTrue(wire)}`,
            run: () => model.assign(wires.map((each) => model.literalOf(each) *
                (model.isTrue(each) === (model.loopOf(each) === loop) ? -1 : 1))),
        },
    };
}

/** @param {Model} model */
function describeTotal({total, falseJunctions}) {
    return `Now ${counted(falseJunctions.length, "false clause")}: ${total} squares.`;
}

/**
 * @param {Model} model
 * @returns {Step}
 */
function countStep(model) {
    return {
        title: "The count",
        text: [createCountList(model.data),
            `A false clause ${model.isNegated ? "saves" : "adds"} one. Try flipping a loop.`],
        status: () => describeTotal(model),
    };
}

/**
 * @param {Model} model
 * @param {Example} example
 * @returns {Step}
 */
function witnessStep(model, {loop, wire, junction}) {
    const parts = [loop, wire, junction];
    const witnesses = model.parts.reduce((sum, {shape}) => sum + countMembers(shape.witnesses), 0);
    const isWitnessed = witnesses === model.data.target;
    const bound = isWitnessed ?
        `No square holds two of the ${witnesses} witnesses (dots). So a cover of that size has ` +
            "no square to spare." :
        "No part can do with fewer squares than the target gives it. So a cover of that size has " +
            "no square to spare.";
    return {
        title: "No cover can cheat",
        text: [bound, "Then each loop keeps to one value, and each junction gets a link from a " +
            "true literal: the formula is satisfied."],
        spotlight: {parts, witnesses: true},
        view: hullOf(parts.map(({box}) => box)),
        enter: () => model.solve(),
        status: isWitnessed ? () => (model.total === witnesses ?
            "Every clause is true, and each square holds just one dot." :
            `${describeTotal(model)} Not every square has a dot of its own.`) : undefined,
        action: flipAction(model, loop),
    };
}

/**
 * @param {Model} model
 * @returns {Step}
 */
function crossoverStep(model) {
    const crossovers = model.data.clauseCrossovers
        .map(([first, count]) => model.junctions.slice(first, first + count));
    const splits = model.junctions.filter((part) => model.originOf(part) === "junction-added");
    const splitting = splits.length === 0 ? "" : " Long clauses are split, which added " +
        `${counted(splits.length, "olive junction")}.`;
    const verdict = crossovers.length === 0 ? "Your formula needs none." :
        `Your formula got ${crossovers.length}, with pink loops and violet junctions.`;
    let shown = 0;
    /** @type {Step} */
    const step = {
        title: "Crossovers",
        text: ["Wires cannot cross. Where two would have to, the formula gets a crossover: a few " +
            "new variables and clauses that hand both values across.", verdict + splitting],
    };
    const show = () => {
        const wires = crossovers[shown].flatMap((junction) => model.wiresOf(junction));
        const loops = new Set(wires.map((wire) => model.loopOf(wire)));
        const parts = [...loops, ...wires, ...crossovers[shown]];
        step.spotlight = {parts, isOutlined: true};
        step.view = hullOf(crossovers[shown].concat(wires).map(({box}) => box));
    };
    if (crossovers.length > 0) {
        show();
        step.status = () => `Crossover ${shown + 1} has ${crossovers[shown].length} clauses.`;
    }
    if (crossovers.length > 1) {
        step.action = {name: () => "Show another", run: () => {
            shown = (shown + 1) % crossovers.length;
            show();
        }};
    }
    return step;
}

/**
 * Shows a gadget in which two variables cross, if there is one, and flips them in turn.
 * @param {Model} model
 * @returns {Step}
 */
function crossoverGadgetStep(model) {
    /** @param {Part} gadget */
    const loopsOf = (gadget) => model.wiresOf(gadget).map((wire) => model.loopOf(wire));
    const gadgets = model.crossoverGadgets;
    const gadget = gadgets.find((each) => new Set(loopsOf(each)).size === 2) || gadgets[0];
    const inputs = model.wiresOf(gadget);
    const outputs = model.wires.filter(
        (wire) => inputs.some((input) => input === model.feederOf(wire)));
    const [x0, y0, x1, y1] = gadget.box;
    let flips = 0;
    return {
        title: "Crossovers",
        text: ["Two corridors that simply crossed would spoil each other's bits. This gadget " +
            "lets both through, at one cost for all four pairs of values.",
        `It is ours, not the paper's, and counts in W. Your formula got ${gadgets.length}.`],
        spotlight: {parts: [...inputs, ...outputs, gadget]},
        view: [x0 - 5, y0 - 5, x1 + 5, y1 + 5],
        status: () => inputs.map((wire) => `${model.nameOf(wire)} is ${model.isTrue(wire)}`)
            .join(" and ") + `: ${gadget.shape.squares[gadget.state]} squares.`,
        action: {
            name: () => `Flip ${model.nameOf(loopsOf(gadget)[flips % 2])}`,
            run: () => model.flip(loopsOf(gadget)[flips++ % 2]),
        },
    };
}

/**
 * @param {Model} model
 * @param {Example} [example]
 * @returns {Step}
 */
function flawStep(model, example) {
    return {
        title: "The flaw of 1988",
        text: ["The first proof had junctions that save a square when their clause is false, and " +
            "read any saving as “satisfiable”. But one false clause is easy to get.",
        model.isNegated ? "These are such junctions, and this cover proves nothing." :
            "Here a false clause costs a square, so the target needs all clauses true at once."],
        enter: () => example && falsify(model, example.junction),
        status: () => describeTotal(model),
    };
}

/**
 * @param {Model} model
 * @returns {Step}
 */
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
    const closeUps = example ? [corridorStep, loopStep, wireStep, junctionStep] : [];
    return [
        openingStep(model),
        ...closeUps.map((step) => step(model, /** @type {Example} */ (example))),
        countStep(model),
        ...(example && !model.isNegated ? [witnessStep(model, example)] : []),
        model.crossoverGadgets.length > 0 ? crossoverGadgetStep(model) : crossoverStep(model),
        flawStep(model, example),
        closingStep(model),
    ];
}
