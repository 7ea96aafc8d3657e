/* Areas and numbers of squares. With coordinates within COORD_LIMIT they cannot overflow. */
#ifndef BASE_COUNT_H
#define BASE_COUNT_H

typedef __int128 Count;

typedef struct {
    char text[48];
} CountText;

/* Decimal digits, for use within one expression: printf("%s", count_text(n).text). */
CountText count_text(Count count);

#endif
