/* The manual's examples print what it shows, and its links lead somewhere. The convention for
 * examples is at the top of tests/transcripts.py. */
#include "tests/support/shell.h"
#include "tests/support/test.h"

#define PAGES "README.md CONTRIBUTING.md docs/*.md"
#define TRANSCRIPTS "python3 $PROJECT/tests/transcripts.py "

TEST(every_example_prints_what_the_manual_shows) {
    shell_ok("cd $PROJECT && " TRANSCRIPTS PAGES);
}

static Run check_page(const char *page) {
    file_write("page.md", page);
    return shell_run(TRANSCRIPTS "page.md");
}

TEST(an_example_that_is_wrong_is_noticed) {
    CHECK_EQUAL(check_page("```console\n$ seq 11 14\n11\n...\n1...\n```\n").status, 0);
    CHECK_EQUAL(check_page("```console\n$ (exit 3)\n$ echo $?\n3\n```\n").status, 0);
    CHECK_CONTAINS(check_page("```console\n$ echo 1086\n10\n```\n").out, "-10\n+1086\n");
    CHECK_EQUAL(check_page("```console\n$ seq 2\n1\n```\n").status, 1);
    CHECK_EQUAL(check_page("```console\n$ echo warning >&2\n```\n").status, 1);
    CHECK_EQUAL(check_page("```console\n$ false | cat\n```\n").status, 1);
    CHECK_EQUAL(check_page("```sh\nfalse | cat\ntrue\n```\n").status, 1);
}

TEST(every_link_of_the_manual_leads_to_a_file) {
    Run run = shell_ok("cd $PROJECT && grep -oP '\\]\\(\\K[^)#:]+(?=[)#])' " PAGES " | "
                       "while IFS=: read -r page link; do "
                       "test -e $(dirname $page)/$link || echo $page: $link; done");
    CHECK_TEXT(run.out, "");
}

/* A section's anchor is its heading in lower case, with hyphens for blanks and no punctuation. */
TEST(every_link_to_a_section_leads_to_a_heading) {
    Run run = shell_ok("cd $PROJECT && grep -oP '\\]\\(\\K[^):]*#[^)]+' " PAGES " | "
                       "while IFS=':#' read -r page file anchor; do "
                       "sed -n '/^#/{s/^#* //; s/[^[:alnum:] _-]//g; s/ /-/g; s/.*/\\L&/p}' "
                       "$(dirname $page)/${file:-$(basename $page)} | "
                       "grep -x $anchor > /dev/null || echo $page: $file#$anchor; done");
    CHECK_TEXT(run.out, "");
}

TEST(every_page_that_the_source_names_exists) {
    Run run = shell_ok("cd $PROJECT && grep -rIoP --exclude-dir='build*' --exclude-dir='.?*' "
                       "'docs/[a-z]+\\.md' | while IFS=: read -r file page; do "
                       "test -e $page || echo $file: $page; done");
    CHECK_TEXT(run.out, "");
}

TEST(the_readme_lists_every_page) {
    Run run = shell_ok("cd $PROJECT && for page in docs/*.md; do grep -qF \"($page)\" README.md || "
                       "echo $page; done");
    CHECK_TEXT(run.out, "");
}

TEST(every_command_has_help_with_examples) {
    Run run = shell_ok("(cnf2poly --help && sqcover --help) | "
                       "sed -n 's/^.\\{7\\}\\(.*\\) \\[OPTIONS].*/\\1/p' | tee commands");
    /* The list is read from the help, so a new layout must not leave it short. */
    CHECK_TEXT(run.out, "cnf2poly\ncnf2poly verify\ncnf2poly encode\ncnf2poly decode\n"
                        "cnf2poly gadgets\ncnf2poly search\ncnf2poly generate\ncnf2poly score\n"
                        "sqcover\nsqcover check\nsqcover export\n");
    run = shell_ok("while read -r command; do $command --help | sed -n '/^Examples:/,$p' | "
                   "grep \"$command\" > /dev/null || echo $command; done < commands");
    CHECK_TEXT(run.out, "");
}

TEST(the_programs_and_the_citation_have_one_version) {
    CHECK_TEXT(shell_ok("cnf2poly --version && sqcover --version").out,
               "cnf2poly " CNF2POLY_VERSION "\nsqcover " CNF2POLY_VERSION "\n");
    shell_ok("grep -x 'version: " CNF2POLY_VERSION "' $PROJECT/CITATION.cff");
}
