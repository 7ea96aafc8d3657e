/* From the options of a command to its Job. */
#include "cli/command.h"

#include "solver/solve.h"

const Option kit_option = {"kit", 0, "paper|compact|1988|FOLDER",
                           "the junctions to use (default paper)"};
const Option crossover_option = {
    "crossover", 0, "clauses|gadget",
    "how wires cross (default clauses); gadget gives far smaller polygons"};
const Option strict_option = {"strict", 0, NULL, "refuse all but planar 3-CNF"};
const Option max_clauses_option = {"max-clauses", 0, "N",
                                   "refuse a planar form of more than N clauses (default 1000000)"};
const Option invert_option = {"invert", 0, NULL, "in a picture, take light pixels as inside"};
const Option inside_option = {
    "inside", 0, "RULE",
    "which pixels are inside: dark, light, opaque, nonzero, or the levels LOW-HIGH"};
const Option no_snap_option = {"no-snap", 0, NULL,
                               "read long decimals exactly, even if they look like float noise"};
const Option sides_option = {"sides", 0, "A,B,...", "allow only squares with these sides"};
const Option max_side_option = {"max-side", 0, "N", "allow only squares with sides up to N"};
const Option algorithm_option = {"algorithm", 0, "auto|peel|recpack|knobs|chordal|lattice|kernel",
                                 "the coverer (default auto)"};
const Option engine_option = {"engine", 0, "auto|picosat|cadical",
                              "the coverer's SAT engine (default auto)"};

bool job_from_arguments(const Arguments *arguments, const char *program, Job *job, Error *error) {
    int64_t clause_limit = 0;
    if (!arguments_integer(arguments, &max_clauses_option, 1, INT32_MAX / 8, &clause_limit, error))
        return false;
    *job = (Job){.kit = arguments_text(arguments, &kit_option, NULL),
                 .crossover = arguments_text(arguments, &crossover_option, NULL),
                 .strict = arguments_have(arguments, &strict_option),
                 .clause_limit = (size_t)clause_limit,
                 .inside = arguments_text(arguments, &inside_option, NULL),
                 .invert = arguments_have(arguments, &invert_option),
                 .no_snap = arguments_have(arguments, &no_snap_option),
                 .sides = arguments_text(arguments, &sides_option, NULL),
                 .max_side = arguments_text(arguments, &max_side_option, NULL)};
    const char *algorithm = arguments_text(arguments, &algorithm_option, "auto");
    if (!algorithm_from_name(algorithm, &job->algorithm))
        return error_at(error, program, 0,
                        "unknown algorithm '%s'; choose auto (the default), peel, recpack, knobs, "
                        "chordal, lattice or kernel",
                        algorithm);
    if (!engine_from_name(arguments_text(arguments, &engine_option, "auto"), &job->engine, error))
        return error_name_file(error, program);
    return true;
}
