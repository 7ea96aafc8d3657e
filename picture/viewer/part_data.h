/* The parts as the viewer reads them: their blocks, their witnesses, and their squares in each of
 * their states, all from reduce/encode.h. Parts that differ only by a shift share a shape. */
#ifndef PICTURE_VIEWER_PART_DATA_H
#define PICTURE_VIEWER_PART_DATA_H

#include "base/json_writer.h"
#include "picture/reduction/scene.h"

/* Writes the members "parts" and "shapes" of viewer/data.js. */
bool part_data_write(Scene *scene, JsonWriter *json, Error *error);

/* A JSON array of the numbers that follow the key. */
#define put_numbers(json, key, ...)                                                                \
    put_number_list(json, key, (Coord[]){__VA_ARGS__}, LENGTH_OF(((Coord[]){__VA_ARGS__})))

void put_number_list(JsonWriter *json, const char *key, const Coord *numbers, size_t count);

#endif
