#include "tests/support/xml.h"

#include <libxml/parser.h>
#include <libxml/xpathInternals.h>
#include <stdarg.h>

#include "tests/support/test.h"

XmlAnswer xml_query(const char *path, const char *format, ...) {
    char expression[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(expression, sizeof expression, format, arguments);
    va_end(arguments);

    xmlDocPtr document = xmlReadFile(path, NULL, XML_PARSE_NONET);
    CHECK_THAT(document, "%s is not well-formed", path);
    xmlXPathContextPtr context = xmlXPathNewContext(document);
    xmlXPathRegisterNs(context, BAD_CAST "s", BAD_CAST "http://www.w3.org/2000/svg");
    xmlXPathObjectPtr value = xmlXPathEval(BAD_CAST expression, context);
    CHECK_THAT(value, "%s is not XPath", expression);
    xmlChar *text = xmlXPathCastToString(value);
    XmlAnswer answer;
    snprintf(answer.text, sizeof answer.text, "%s", (const char *)text);
    xmlFree(text);
    xmlXPathFreeObject(value);
    xmlXPathFreeContext(context);
    xmlFreeDoc(document);
    return answer;
}
