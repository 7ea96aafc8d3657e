#include "picture/page.h"

#include <math.h>
#include <string.h>

#include "base/utf8.h"

PageNumber page_number(double value) {
    enum { DECIMALS = 3 };
    long long thousandths = llround(fmin(fabs(value), 1e15) * 1000);
    bool negative = value < 0 && thousandths > 0;
    PageNumber number = {{0}};
    size_t length = 0;
    for (int place = 0; place <= DECIMALS || thousandths > 0; place++, thousandths /= 10) {
        if (place == DECIMALS && length > 0)
            number.text[length++] = '.';
        if (place >= DECIMALS || length > 0 || thousandths % 10 != 0)
            number.text[length++] = (char)('0' + thousandths % 10);
    }
    if (negative)
        number.text[length++] = '-';
    array_reverse_items(number.text, length, 1);
    return number;
}

double page_slide_height(double width, double height) {
    return fmax(height, width * 9 / 16);
}

/* The widest of its class, in DejaVu Sans and DejaVu Serif. */
static double character_width(uint32_t character) {
    enum { FIRST_IDEOGRAPH = 0x2E80, NOT_SIGN = 0xAC, OR_SIGN = 0x2228 };
    if (character == NOT_SIGN || character == OR_SIGN)
        return 0.84;
    if (character >= 0x80)
        return character >= FIRST_IDEOGRAPH ? 1.3 : 1.15;
    if (strchr(" .,:;'|/-ijl", (int)character))
        return 0.34;
    if (strchr("!()[]frtIJ", (int)character))
        return 0.48;
    if (strchr("mMW%@", (int)character))
        return 1.03;
    bool is_wide = strchr("w+=<>#&^~", (int)character) || (character >= 'A' && character <= 'Z');
    return is_wide ? 0.88 : 0.645;
}

double page_text_width(const char *text, bool is_bold) {
    static const double BOLD_FACTOR = 1.13, MONOSPACED_WIDTH = 0.61;
    double proportional = 0, monospaced = 0;
    while (*text) {
        proportional += character_width(utf8_decode(&text));
        monospaced += MONOSPACED_WIDTH;
    }
    return fmax(proportional * (is_bold ? BOLD_FACTOR : 1), monospaced);
}
