#include <string.h>

#include "gadgets/body.h"
#include "gadgets/search/search.h"
#include "gadgets/search/table_clauses.h"
#include "tests/support/brute.h"
#include "tests/support/gadgets.h"
#include "tests/support/test.h"

/* With two ports, a table is its cost and three extras of at most 4. */
enum { EXTRAS = 5 };

typedef struct {
    bool exists;
    int cost, blocks; /* the least cost, and the fewest blocks at that cost */
    uint32_t costs;   /* bit c: some gadget costs c */
} Best;

typedef struct {
    Best of[EXTRAS][EXTRAS][EXTRAS]; /* by the extras of states 0, 1 and 2 */
} Census;

static bool has_allowed_sides(const SearchRequest *request, const Gadget *gadget) {
    Polygon body = body_polygon(gadget);
    SquareList squares = brute_maximal_squares(&body);
    bool is_allowed = true;
    for (size_t i = 0; i < squares.count; i++)
        is_allowed &= request->allows_side[squares.items[i].side];
    array_free(&squares);
    polygon_free(&body);
    return is_allowed;
}

static void record(Census *census, const Gadget *gadget) {
    Table table = table_of(gadget);
    int cost = table_cost(&table, 3), blocks = (int)gadget_block_count(gadget);
    Best *best = &census->of[table_cost(&table, 0) - cost][table_cost(&table, 1) - cost]
                            [table_cost(&table, 2) - cost];
    if (!best->exists || cost < best->cost || (cost == best->cost && blocks < best->blocks))
        *best = (Best){true, cost, blocks, best->costs};
    best->costs |= 1U << cost;
    table_free(&table);
}

/* Tries every way to fill the question marks of a picture. */
static void take_census(const SearchRequest *request, const char *picture, Census *census) {
    unsigned open = 0;
    for (const char *mark = picture; *mark; mark++)
        open += *mark == '?';
    for (unsigned filling = 0; filling < 1U << open; filling++) {
        char *text = memory_format("%s", picture);
        unsigned bits = filling;
        for (char *mark = strchr(text, '?'); mark; mark = strchr(mark, '?'), bits >>= 1)
            *mark = bits & 1 ? '#' : '.';
        Gadget gadget = gadget_of_text(text);
        Error unsound;
        if (body_check(&gadget, &unsound) && has_allowed_sides(request, &gadget))
            record(census, &gadget);
        gadget_free(&gadget);
        memory_free(text);
    }
}

static SearchResult searched(const SearchRequest *request, const Monitor *monitor) {
    SearchResult result;
    Error error;
    CHECK_OK(search_gadget(request, monitor, &result, &error), error);
    return result;
}

static bool pass_finds(const SearchRequest *request, bool witnessed) {
    SearchPass pass;
    Error error;
    CHECK_OK(search_pass(request, witnessed, NULL, &pass, &error), error);
    gadget_free(&pass.gadget);
    return pass.answer == SAT_SATISFIABLE;
}

static void check_against_census(SearchRequest request, Best best) {
    request.minimise = true;
    SearchResult result = searched(&request, NULL);
    CHECK_EQUAL(result.gadget.picture != NULL, best.exists);
    CHECK_EQUAL(result.any == EXCLUDED_ALL, !best.exists);
    CHECK(result.cheaper == EXCLUDED_ALL && result.smaller == EXCLUDED_ALL);
    if (!best.exists)
        return;
    Table table = table_of(&result.gadget);
    for (unsigned state = 0; state < 4; state++)
        CHECK_EQUAL(table_cost(&table, state), best.cost + request.extra[state]);
    CHECK_EQUAL(gadget_block_count(&result.gadget), best.blocks);
    CHECK(has_allowed_sides(&request, &result.gadget));
    table_free(&table);
    gadget_free(&result.gadget);
    /* The second pass must find on its own what the first would have found for it. */
    for (int cost = 0; best.costs >> cost > 0; cost++) {
        request.least_cost = request.most_cost = cost;
        CHECK_EQUAL(pass_finds(&request, false), best.costs >> cost & 1);
    }
}

/* Returns how many tables have a gadget. */
static int check_every_table(SearchRequest request, const Census *census) {
    int found = 0;
    for (int a_on = 0; a_on <= 2; a_on++)
        for (int b_on = 0; b_on <= 2; b_on++)
            for (int off = a_on > b_on ? a_on : b_on; off <= 2 + (a_on < b_on ? a_on : b_on);
                 off++) {
                memcpy(request.extra, (int[]){off, a_on, b_on}, sizeof(int[3]));
                check_against_census(request, census->of[off][a_on][b_on]);
                found += census->of[off][a_on][b_on].exists;
            }
    return found;
}

static SearchRequest two_ports(int width, int height, PortRequest first, PortRequest second) {
    return (SearchRequest){
        width, height, {first, second}, 2, .most_cost = SEARCH_ANY, .most_blocks = SEARCH_ANY};
}

TEST(every_table_of_a_small_box_is_found_or_excluded_as_by_enumeration) {
    SearchRequest request = two_ports(4, 3, (PortRequest){EDGE_LEFT, 0, SEARCH_ANY},
                                      (PortRequest){EDGE_RIGHT, SEARCH_ANY, SEARCH_ANY});
    request.allows_side[1] = request.allows_side[2] = request.allows_side[3] = true;
    Census census = {0};
    take_census(&request, ".???#B\nA#??#B\nA#???.\n", &census);
    take_census(&request, ".????.\nA#??#B\nA#??#B\n", &census);
    CHECK(check_every_table(request, &census) >= 6);
}

TEST(sides_and_colours_restrict_the_search_as_they_do_the_enumeration) {
    SearchRequest request =
        two_ports(4, 4, (PortRequest){EDGE_LEFT, 1, 0}, (PortRequest){EDGE_TOP, SEARCH_ANY, 1});
    request.allows_side[2] = true;
    Census census = {0};
    take_census(&request, "..BB.\n.?##?\nA#???\nA#???\n.????\n", &census);
    CHECK(check_every_table(request, &census) >= 2);
}

static size_t clauses_built(const SearchRequest *request, const Monitor *monitor) {
    SatEngine *solver = circuit_create(monitor, 0);
    BodyClauses *body = body_clauses_create(request, solver, monitor);
    TableClauses clauses = table_clauses_create(body, true);
    size_t count = solver->clause_count;
    table_clauses_free(&clauses);
    body_clauses_free(body);
    engine_free(solver);
    return count;
}

TEST(a_stopped_search_does_not_build_the_bulk_of_its_clauses) {
    SearchRequest request =
        two_ports(10, 10, (PortRequest){EDGE_LEFT, 0, 0}, (PortRequest){EDGE_RIGHT, 0, 0});
    request.allows_side[2] = request.allows_side[4] = true;
    request.most_cost = request.most_blocks = 50;
    volatile sig_atomic_t interrupted = 1;
    CHECK(10 * clauses_built(&request, &(Monitor){.interrupted = &interrupted}) <
          clauses_built(&request, NULL));
}

TEST(a_stopped_search_excludes_nothing) {
    SearchRequest request =
        two_ports(4, 2, (PortRequest){EDGE_LEFT, 0, 0}, (PortRequest){EDGE_RIGHT, 0, 0});
    request.allows_side[2] = true;
    volatile sig_atomic_t interrupted = 1;
    SearchResult result = searched(&request, &(Monitor){.interrupted = &interrupted});
    CHECK(result.was_stopped && !result.gadget.picture);
    CHECK_EQUAL(result.any, EXCLUDED_NOTHING);
}
