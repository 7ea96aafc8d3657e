#include "tests/support/shell.h"
#include "tests/support/test.h"

/* To renew them, run scripts/figures, look at them, and check the numbers in docs/tour.md. */
TEST(the_stored_figures_are_what_their_commands_draw) {
    Run run = shell_ok("mkdir drawn && $PROJECT/scripts/figures drawn && cd drawn && for name in "
                       "docs/images/* examples/*; "
                       "do cmp -s $name $PROJECT/$name || echo $name; done");
    CHECK_TEXT(run.out, "");
    CHECK(file_exists("drawn/docs/images/slide.svg") && file_exists("drawn/examples/slide.html"));
    CHECK(file_exists("drawn/docs/images/junction.svg"));
}

TEST(the_tour_shows_a_true_signal_that_crosses_a_false_one) {
    shell_ok("for tone in signal signal-false; do grep -q \"class=.$tone. [^>]*><defs\" "
             "$PROJECT/docs/images/crossover.svg || exit 1; done");
}
