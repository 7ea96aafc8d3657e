// The data that html.c and part_data.c put into the page. This file holds only types.

/**
 * Lattice coordinates, with y pointing up.
 * @typedef {[x0: number, y0: number, x1: number, y1: number]} Box
 */

/**
 * Flat lists of numbers, relative to the lower left corner of a part. Rectangles are x0, y0, x1
 * and y1; the hull is one, and a crossover gadget has some for each signal. Witness runs and
 * rec-packs are x, y, step, across and up. The unlinked witnesses prove the cost of a junction when
 * no port is on. There is a list of chosen rec-packs for each state of the part.
 * @typedef {[unlinkedWitnesses: number[], hull: number[], rects: number[], firstSignal: number[],
 *     secondSignal: number[], witnesses: number[], forced: number[], ...chosen: number[][]]}
 *     ShapeData
 */

/**
 * The owner is a place in the list of all parts.
 * @typedef {[text: string, fontSize: number, box: Box, leader: Box, hasPlate: number,
 *     owner: number]} LabelData
 */

/**
 * @typedef {object} PageData
 * @property {string} title
 * @property {boolean} hidesLabels at first
 * @property {string} kit
 * @property {number} V
 * @property {number} W
 * @property {number} j
 * @property {number} junctionCost
 * @property {number} falseJunctionCost
 * @property {number} target
 * @property {Box} bounds
 * @property {Record<string, {fill: string, ink: string}>} tones
 * @property {string[]} names of all variables, the user's first
 * @property {number[]} startValues of the user's variables
 * @property {number[]} [solution] values of them that satisfy the formula, if PicoSAT found some
 * @property {boolean} isUnsatisfiable whether PicoSAT found that there are none
 * @property {number} sourceClauseCount
 * @property {number[][]} sourceClauses the literals of the user's first clauses
 * @property {number[][]} definitions of the added variables: three inputs and a truth table
 * @property {number[][][]} parts the loops, wires, bridges, relays and junctions. Each has the
 *     number of its shape, x and y, and then the facts that its class in parts.js reads.
 * @property {ShapeData[]} shapes
 * @property {number[][]} rings wire, x and y of the block that marks each negated literal
 * @property {[firstClause: number, clauses: number, ...outline: number[][]][]} clauseCrossovers
 * @property {LabelData[]} labels
 */
