/* Makes a folder, and lists the files of one. It is closed again even if memory runs out. */
#ifndef BASE_FOLDER_H
#define BASE_FOLDER_H

#include "base/array.h"

typedef ARRAY(char *) NameList;

/* Frees each name, and the array. */
void names_free(NameList *names);

/* Appends `prefix` and the name of each wanted file in `folder`, and sorts `paths` as strcmp
 * does. Returns 0, or the errno of a failure. */
int folder_list(const char *folder, bool (*is_wanted)(const char *name), const char *prefix,
                NameList *paths);

/* Like mkdir -p. */
bool folder_make(const char *folder, Error *error);

#endif
