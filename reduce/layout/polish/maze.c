#include "reduce/layout/polish/maze.h"

#include <string.h>

#include "reduce/corridor.h"
#include "reduce/layout/compass.h"

/* A search gives up after a number of states that grows with the distance, up to a limit. */
enum { LEAST_STATES = 100, STATE_LIMIT = 2000 };

enum { SLOT_BITS = 12, BUCKETS = 64, NEAR_GOALS = 3 };

/* A goal in its own frame: how far ahead its line is, and from where to where it runs leftwards. */
typedef struct {
    Coord ahead, right, left;
    int direction;
} Target;

typedef struct {
    Maze *maze;
    const Occupancy *occupancy;
    RouteRequest request;
    Target targets[NEAR_GOALS];
    size_t target_count;
    uint32_t state_count;
    Coord least;               /* the estimate at the start; bucket b is for least + b */
    uint32_t buckets[BUCKETS]; /* last in, first out */
    Coord bucket;              /* the one in hand */
    MazeState end;             /* the best so far, if its cost is not 0 */
} MazeSearch;

Maze maze_create(void) {
    return (Maze){memory_resize(NULL, STATE_LIMIT + 3, sizeof(MazeState)),
                  memory_alloc(1 << SLOT_BITS, sizeof(MazeSlot)), 0, USUAL_STATES_PER_UNIT};
}

void maze_free(Maze *maze) {
    memory_free(maze->states);
    memory_free(maze->slots);
}

static Target target_of(Goal goal) {
    return (Target){compass_reach(goal.line, goal.direction),
                    -compass_reach(goal.line, goal.direction - 1),
                    compass_reach(goal.line, goal.direction + 1), goal.direction};
}

static inline Coord estimate_to(Target target, Point point, int direction) {
    Coord ahead = target.ahead - compass_advance(point, target.direction);
    Coord across = compass_advance(point, target.direction + 1);
    Coord leftwards = coord_max(target.right - across, 0),
          rightwards = coord_max(across - target.left, 0);
    bool is_ahead = ahead >= CROSSING_GAP;
    Coord length = (is_ahead ? ahead : (Coord)2 * CROSSING_GAP - ahead) + leftwards + rightwards;
    switch (compass_reduced(direction - target.direction)) {
    case 0:
        return length + BEND_COST * (!is_ahead ? 4 : leftwards + rightwards > 0 ? 2 : 0);
    case 1:
        return length + BEND_COST * (is_ahead && rightwards == 0 ? 1 : 3);
    case 2:
        return length + BEND_COST * 2;
    default:
        return length + BEND_COST * (is_ahead && leftwards == 0 ? 1 : 3);
    }
}

Coord maze_estimate(const GoalList *goals, Point start, int direction) {
    Coord least = COORD_LIMIT;
    for (size_t at = 0; at < goals->count; at++)
        least = coord_min(least, estimate_to(target_of(goals->items[at]), start, direction));
    return least;
}

/* Keeps the NEAR_GOALS goals with the least estimates, in rising order. */
static void choose_targets(MazeSearch *search, const GoalList *goals) {
    Coord estimates[NEAR_GOALS];
    for (size_t goal = 0; goal < goals->count; goal++) {
        Target target = target_of(goals->items[goal]);
        Coord estimate = estimate_to(target, search->request.start, search->request.direction);
        bool is_full = search->target_count == NEAR_GOALS;
        if (estimate >= (is_full ? estimates[NEAR_GOALS - 1] : search->request.bound))
            continue;
        size_t at = is_full ? NEAR_GOALS - 1 : search->target_count++;
        for (; at > 0 && estimates[at - 1] > estimate; at--) {
            estimates[at] = estimates[at - 1];
            search->targets[at] = search->targets[at - 1];
        }
        estimates[at] = estimate;
        search->targets[at] = target;
        search->least = estimates[0];
    }
}

/* Whether the three points across a corridor, `distance` ahead, are free. */
static bool is_free_ahead(const MazeSearch *search, Point point, int direction, Coord distance) {
    Point step = compass_step(direction), centre = point_moved(point, step, distance);
    Coord wide = step.y != 0, high = 1 - wide;
    return occupancy_is_free(search->occupancy, (Rect){centre.x - wide, centre.y - high,
                                                       centre.x + wide, centre.y + high});
}

/* The corridor has met something. That may be a goal. */
static void try_ending(MazeSearch *search, MazeState state) {
    Point step = compass_step(state.direction);
    state.point = point_moved(state.point, step, CROSSING_GAP);
    state.cost += CROSSING_GAP;
    Coord across = compass_advance(state.point, state.direction + 1);
    bool on_goal = false;
    for (const Target *target = search->targets; target < search->targets + search->target_count;
         target++)
        on_goal |= target->direction == state.direction && target->right <= across &&
                   across <= target->left &&
                   target->ahead == compass_advance(state.point, target->direction);
    if (!on_goal || state.cost >= search->request.bound)
        return;
    if (search->request.tap_colour != NO_TAP) {
        int root_colour = corridor_colour(point_moved(state.point, step, -1), step);
        if (root_colour != search->request.tap_colour ||
            !is_free_ahead(search, state.point, state.direction, STUB_REACH))
            return;
    }
    search->end = state;
    search->request.bound = state.cost;
}

/* Whether no state so far is as good. If so, the next state takes its slot. */
static bool claim_slot(MazeSearch *search, MazeState state) {
    Maze *maze = search->maze;
    uint32_t hash = ((uint32_t)state.point.x * 0x9E3779B1U + (uint32_t)state.point.y * 0x85EBCA6BU +
                     (uint32_t)state.direction * 0xC2B2AE35U) >>
                    (32 - SLOT_BITS);
    for (; maze->slots[hash].search == maze->search; hash = (hash + 1) % (1 << SLOT_BITS)) {
        const MazeState *known = &maze->states[maze->slots[hash].state];
        if (!point_equals(known->point, state.point) || known->direction != state.direction)
            continue;
        if (known->cost <= state.cost)
            return false;
        break;
    }
    maze->slots[hash] = (MazeSlot){maze->search, search->state_count};
    return true;
}

/* Goes straight on by `length`, to a point where the corridor may bend. */
static void advance(MazeSearch *search, MazeState state, Coord length) {
    Point step = compass_step(state.direction);
    for (; length > 0; length--, state.cost++) {
        if (!is_free_ahead(search, state.point, state.direction, STUB_REACH)) {
            try_ending(search, state);
            return;
        }
        state.point = point_moved(state.point, step, 1);
    }
    Coord estimate = COORD_LIMIT;
    for (size_t at = 0; at < search->target_count; at++)
        estimate =
            coord_min(estimate, estimate_to(search->targets[at], state.point, state.direction));
    Coord bucket = coord_max(state.cost + estimate - search->least, search->bucket);
    if (state.cost + estimate >= search->request.bound || bucket >= BUCKETS ||
        !claim_slot(search, state))
        return;
    state.next = search->buckets[bucket];
    search->buckets[bucket] = search->state_count;
    search->maze->states[search->state_count++] = state;
}

static void expand(MazeSearch *search, uint32_t index) {
    MazeState state = search->maze->states[index];
    if (!is_free_ahead(search, state.point, state.direction, STUB_REACH)) {
        try_ending(search, state);
        return;
    }
    for (int turn = 1; turn <= 3; turn += 2) {
        int direction = compass_reduced(state.direction + turn);
        if (is_free_ahead(search, state.point, direction, -STUB_REACH))
            advance(search,
                    (MazeState){state.point, state.cost + BEND_COST, direction, index, NO_INDEX},
                    CROSSING_GAP);
    }
    advance(search, state, 1);
}

bool maze_route(Maze *maze, const Occupancy *occupancy, const GoalList *goals, RouteRequest request,
                PointList *points) {
    MazeSearch search = {.maze = maze, .occupancy = occupancy, .request = request};
    choose_targets(&search, goals);
    if (search.target_count == 0)
        return false;
    maze->search++;
    memset(search.buckets, 0xFF, sizeof search.buckets);
    advance(&search, (MazeState){request.start, 0, request.direction, NO_INDEX, NO_INDEX},
            request.straight);
    Coord limit = coord_min(STATE_LIMIT, LEAST_STATES + maze->states_per_unit * search.least);
    while (search.bucket < BUCKETS && search.least + search.bucket < search.request.bound &&
           search.state_count < limit) {
        uint32_t index = search.buckets[search.bucket];
        if (index == NO_INDEX) {
            search.bucket++;
            continue;
        }
        search.buckets[search.bucket] = maze->states[index].next;
        expand(&search, index);
    }
    if (search.end.cost == 0)
        return false;
    array_push(points, search.end.point);
    for (uint32_t at = search.end.corner; at != NO_INDEX; at = maze->states[at].corner)
        array_push(points, maze->states[at].point);
    array_push(points, request.start);
    return true;
}
