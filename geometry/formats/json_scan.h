/* Walks JSON in place: a value is the span of its text. Jansson would round decimals to binary,
 * and needs hundreds of bytes for each vertex. Allocates nothing. */
#ifndef GEOMETRY_FORMATS_JSON_SCAN_H
#define GEOMETRY_FORMATS_JSON_SCAN_H

#include "base/scan.h"

/* Checks the syntax of the value at the front of `rest`, and takes it off with the blanks round
 * it. The other functions accept only such values and their parts. */
bool json_scan_value(const Input *input, Span *rest, Span *value, Error *error);

/* Takes the next item off an array, which starts as its whole span. Linear in the item. */
bool json_next_item(Span *array, Span *item);

/* False if `object` is no object, or lacks the member. Linear in the members up to it. */
bool json_find_member(Span object, const char *name, Span *value);

/* Whether `value` is the string `text`, in either letter case. */
bool json_is_string(Span value, const char *text);

#endif
