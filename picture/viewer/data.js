// The data that html.c and part_geometry.c put into the page. This file holds only types.

/**
 * Lattice coordinates, with y pointing up.
 * @typedef {[x0: number, y0: number, x1: number, y1: number]} Box
 */

/**
 * Flat lists of numbers, relative to the lower left corner of a part:
 * - rectangles, as x, y, width, height;
 * - witness runs, as x, y, step, across, up;
 * - for a junction, likewise, the witnesses that prove its cost when no port is on;
 * - forced rec-packs, as x, y, side, across, up;
 * - then the chosen rec-packs of each state. The state of a loop is its value, that of a wire
 *   whether its link is in the cover, and that of a gate has a bit for each port that is on.
 * @typedef {number[][]} ShapeData
 */

/**
 * The two states are what the wire adds to the state of the gate where it ends. The link there is
 * given by its lower left corner. The feeder is the wire that it continues, or -1.
 * @typedef {[literal: number, onWhenTrue: number, stateIfOn: number, stateIfOff: number,
 *     linkX: number, linkY: number, feeder: number]} WireData
 */

/**
 * The line is 0 if the clause is not from the file. Caps may hold some ports on. The tone, a place
 * in PageData.tones, is that of a true clause.
 * @typedef {[firstWire: number, wires: number, line: number, stateOfCaps: number, tone: number]}
 *     ClauseData
 */

/**
 * A fork has one wire that ends in it. A crossover gadget has two, and the line of each signal.
 * @typedef {[firstWire: number, wires: number, ...signals: Box[]]} RelayData
 */

/** @typedef {[firstClause: number, clauses: number, ...outline: number[][]]} ClauseCrossoverData */

/**
 * The owner is a place in the list of the loops and then the junctions.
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
 * @property {number} bridges how many there are
 * @property {number} crossovers
 * @property {Box} bounds
 * @property {Record<string, {fill: string, ink: string}>} tones
 * @property {string[]} names of all variables, the user's first
 * @property {number[]} startValues of the user's variables
 * @property {number[]} [solution] values of them that satisfy the formula, if PicoSAT found some
 * @property {boolean} isUnsatisfiable whether PicoSAT found that there are none
 * @property {number} sourceClauseCount
 * @property {number[][]} sourceClauses the literals of the user's first clauses
 * @property {number[][]} definitions of the added variables: three inputs and a truth table
 * @property {WireData[]} wires
 * @property {number[][]} rings wire, x and y of the block that marks each negated literal
 * @property {ClauseData[]} clauses
 * @property {RelayData[]} relays
 * @property {ClauseCrossoverData[]} clauseCrossovers
 * @property {LabelData[]} labels
 * @property {ShapeData[]} shapes
 * @property {number[]} placements shape, x and y of each loop, wire, bridge, relay and junction
 */
