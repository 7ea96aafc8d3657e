/* The choice of the outer face. */
#include "reduce/layout/embedding/unfold.h"

#include <string.h>

typedef struct {
    int64_t key;
    uint32_t face;
} Rank;

typedef struct {
    const Plane *plane;
    bool *is_reached;     /* by node */
    uint32_t *face_depth; /* counted from 1 */
    uint32_t *came_from;  /* by face */
    IndexList queue;
    bool *is_weighed;
    Rank best;
} FaceSearch;

static void reach_faces_of_node(FaceSearch *search, uint32_t node, uint32_t from) {
    const Plane *plane = search->plane;
    for (uint32_t dart = plane->first[node]; dart < plane->first[node + 1]; dart++) {
        uint32_t face = plane->darts[dart].face;
        if (search->face_depth[face] != 0)
            continue;
        search->face_depth[face] = search->face_depth[from] + 1;
        search->came_from[face] = from;
        array_push(&search->queue, face);
    }
}

/* Breadth first through faces and nodes in turn. Returns a deepest face. */
static uint32_t weigh_face(FaceSearch *search, uint32_t outer) {
    const Plane *plane = search->plane;
    memset(search->is_reached, 0, plane->node_count * sizeof(bool));
    memset(search->face_depth, 0, plane->face_darts.count * sizeof(uint32_t));
    search->queue.count = 0;
    array_push(&search->queue, outer);
    search->face_depth[outer] = 1;
    int64_t total = 0;
    for (size_t next = 0; next < search->queue.count; next++) {
        uint32_t face = search->queue.items[next], dart = plane->face_darts.items[face];
        for (uint32_t step = 0; step < plane->face_sizes.items[face]; step++) {
            uint32_t node = plane->darts[dart].node;
            if (!search->is_reached[node]) {
                search->is_reached[node] = true;
                total += search->face_depth[face];
                reach_faces_of_node(search, node, face);
            }
            dart = plane_next_in_face(plane, dart);
        }
    }
    if (total < search->best.key)
        search->best = (Rank){total, outer};
    search->is_weighed[outer] = true;
    return array_last(&search->queue);
}

/* The middle of a long path through the faces. */
static uint32_t central_face(FaceSearch *search, uint32_t start) {
    uint32_t face = weigh_face(search, weigh_face(search, start));
    for (uint32_t steps = search->face_depth[face] / 2; steps > 0; steps--)
        face = search->came_from[face];
    return face;
}

/* The faces by the number of darts at their nodes, most first: large ones, and those at hubs. */
static Rank *faces_by_promise(const Plane *plane) {
    Rank *faces = memory_alloc(plane->face_darts.count, sizeof *faces);
    for (uint32_t at = 0; at < 2 * plane->edge_count; at++) {
        PlaneDart dart = plane->darts[at];
        faces[dart.face].face = dart.face;
        faces[dart.face].key -= plane_degree(plane, dart.node);
    }
    sort_by_key(faces, plane->face_darts.count, sizeof *faces, offsetof(Rank, key));
    return faces;
}

uint32_t outer_face_choose(const Plane *plane, size_t trials, Random *random) {
    size_t faces = plane->face_darts.count;
    SCRATCH bool *is_reached = memory_alloc(plane->node_count, sizeof *is_reached);
    SCRATCH uint32_t *face_depth = memory_alloc(faces, sizeof *face_depth);
    SCRATCH uint32_t *came_from = memory_alloc(faces, sizeof *came_from);
    SCRATCH bool *is_weighed = memory_alloc(faces, sizeof *is_weighed);
    FaceSearch search = {plane, is_reached, face_depth, came_from, {0}, is_weighed, {INT64_MAX, 0}};
    SCRATCH Rank *promising = faces_by_promise(plane);
    weigh_face(&search, central_face(&search, promising[0].face));
    for (size_t at = 0; at < faces && at < trials; at++) {
        size_t place = at < trials / 2 || faces <= trials ? at : random_below(random, faces);
        if (!search.is_weighed[promising[place].face])
            weigh_face(&search, promising[place].face);
    }
    array_free(&search.queue);
    return search.best.face;
}
