#include "tests/support/shell.h"
#include "tests/support/test.h"

TEST(text_fits_in_narrow_and_wide_fonts) {
    Run run = shell_ok("PYTHONPATH=\"$PROJECT/tests/support\" python3 -B "
                       "\"$PROJECT/tests/picture/font_checks.py\"");
    CHECK_CONTAINS(run.err, "\nOK");
}
