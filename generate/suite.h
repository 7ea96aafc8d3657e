/* Writes benchmark instances into a folder, skips those that are there, and renews its index. */
#ifndef GENERATE_SUITE_H
#define GENERATE_SUITE_H

#include "generate/recipe.h"

/* Of instances 1 to `count` of each recipe in turn, those whose place in that order, from 1, is
 * `shard` modulo `shard_count`. */
typedef struct {
    int64_t count, shard, shard_count;
    bool is_indexed_singly; /* renews the index during the run, in case that ends abruptly */
} Share;

typedef struct {
    size_t written, kept; /* of the share */
    size_t listed;        /* in the index, which has all instances of the folder */
} SuiteTally;

/* The recipes, one or more, share their kit. Creates the folder if need be. After a failure the
 * index still lists what was finished. */
bool suite_write(const RecipeList *recipes, Share share, const char *folder, const Monitor *monitor,
                 SuiteTally *tally, Error *error);

#endif
