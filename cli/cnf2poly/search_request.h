/* The options of `cnf2poly search` that say what to look for. */
#ifndef CLI_CNF2POLY_SEARCH_REQUEST_H
#define CLI_CNF2POLY_SEARCH_REQUEST_H

#include "cli/options.h"
#include "gadgets/search/search.h"

extern const Option search_box_option, search_ports_option, search_spacing_option,
    search_colours_option, search_sides_option, search_table_option, search_cost_option,
    search_blocks_option, search_minimise_option, search_witnessed_option, search_seed_option;

bool search_request_parse(const Arguments *arguments, SearchRequest *request, Error *error);

/* Options that give this very request, with the defaults spelt out. The caller frees them. */
char *search_request_text(const SearchRequest *request);

#endif
