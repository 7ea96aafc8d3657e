/* A folder's index.json. It is made from the folder's entries alone, one for each instance, so it
 * does not matter who wrote those, in what order, or in which folder. */
#ifndef GENERATE_INDEX_H
#define GENERATE_INDEX_H

#include "base/scan.h"

#define INDEX_NAME "index.json"
#define ENTRY_SUFFIX ".entry"

enum { INDEX_FORMAT = 1 };

/* An entry is the JSON object that describes one instance. `members` is that object without its
 * closing brace. This adds a seal, which shows any later change. */
bool entry_write(const char *path, const char *members, Error *error);

/* The entry's text, which the caller frees. NULL if the file is missing, is no entry or was
 * changed. */
char *entry_read(const char *path, Error *error);

bool entry_seal_is_intact(Span entry);

/* Fails if the entry has a checksum for a file of this name, and the file is missing or changed. */
bool entry_check_file(Span entry, const char *path, Error *error);

/* Safe beside other processes that add entries and call it too, without any lock. Gives the number
 * of instances listed. */
bool index_write(const char *folder, const Monitor *monitor, size_t *listed, Error *error);

#endif
