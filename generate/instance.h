/* The files of one instance. Its entry, which has their checksums, is written last, so an instance
 * that has one was finished. */
#ifndef GENERATE_INSTANCE_H
#define GENERATE_INSTANCE_H

#include "base/checksum.h"
#include "generate/recipe.h"

/* Borrows all its parts. */
typedef struct {
    const Recipe *recipe;
    int64_t number;
    const char *folder;
    Checksum kit_sum; /* of the version and the kit's junctions */
    const Monitor *monitor;
} InstanceRequest;

/* Keeps the instance if the folder has it with every file intact, which reads all those files.
 * Otherwise writes it, in place of any other instance of the same name. */
bool instance_provide(InstanceRequest request, bool *was_kept, Error *error);

/* The checksum of a kernel as an .hgr file. An answer fits only a kernel with the same one. */
bool kernel_checksum(const ExchangeModel *model, const Monitor *monitor, Checksum *sum,
                     Error *error);

#endif
