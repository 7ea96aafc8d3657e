/* Reads back the pictures that tests write. */
#ifndef TESTS_SUPPORT_XML_H
#define TESTS_SUPPORT_XML_H

#include "base/error.h"

typedef struct {
    char text[1024];
} XmlAnswer;

/* The value of an XPath expression, in which the prefix s: names SVG elements. Fails the test
 * unless the file is well-formed. */
XmlAnswer xml_query(const char *path, const char *format, ...) PRINTF_LIKE(2);

#endif
