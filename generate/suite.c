#include "generate/suite.h"

#include "base/folder.h"
#include "gadgets/kit.h"
#include "generate/index.h"
#include "generate/instance.h"

/* The pictures in a kit's folder can change while its name stays. */
static bool checksum_kit(const char *name, Checksum *sum, Error *error) {
    SCOPED(kit_free) Kit kit = {0};
    if (!kit_load(name, &kit, error))
        return false;
    *sum = checksum_of_text(CNF2POLY_VERSION);
    bool has_crossover = kit.crossover.gadget.picture != NULL;
    for (size_t i = 0; i < kit.junctions.count + has_crossover; i++) {
        const JunctionKind *kind =
            i < kit.junctions.count ? &kit.junctions.items[i] : &kit.crossover;
        const char *picture = kind->gadget.picture;
        SCRATCH char *text = memory_format("%s\n%s", sum->text, picture);
        *sum = checksum_of_text(text);
    }
    return !kit.negated ||
           error_set(error, STATUS_BAD_INPUT,
                     "kit %s has AND junctions, so the minimum does not follow from the formula; "
                     "use --kit paper or --kit compact",
                     name);
}

static bool write_share(const RecipeList *recipes, Share share, InstanceRequest request,
                        SuiteTally *tally, Error *error) {
    size_t unlisted_clauses = 0;
    for (int64_t place = (share.shard ? share.shard : share.shard_count) - 1;
         place < (int64_t)recipes->count * share.count; place += share.shard_count) {
        request.recipe = &recipes->items[place / share.count];
        request.number = place % share.count + 1;
        bool was_kept;
        if (!monitor_allows(request.monitor, error) || !instance_provide(request, &was_kept, error))
            return false;
        tally->kept += was_kept;
        tally->written += !was_kept;
        unlisted_clauses += was_kept ? 0 : (size_t)request.recipe->size;
        /* Renewing the index reads every entry. Waiting for a new clause per entry keeps the total
         * time linear, and still lists each large instance at once. */
        if (share.is_indexed_singly && unlisted_clauses > tally->listed) {
            if (!index_write(request.folder, NULL, &tally->listed, error))
                return false;
            unlisted_clauses = 0;
        }
    }
    return true;
}

bool suite_write(const RecipeList *recipes, Share share, const char *folder, const Monitor *monitor,
                 SuiteTally *tally, Error *error) {
    *tally = (SuiteTally){0};
    InstanceRequest request = {.folder = folder, .monitor = monitor};
    if (!checksum_kit(recipes->items[0].kit, &request.kit_sum, error) ||
        !folder_make(folder, error))
        return false;
    bool ok = write_share(recipes, share, request, tally, error);
    Error later_error;
    return index_write(folder, monitor, &tally->listed, ok ? error : &later_error) && ok;
}
