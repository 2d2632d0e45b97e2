#include "base/number.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST = 80 };
static const char DIGITS[] = "0123456789";

bool number_real(const char *text, double *value) {
    static const char minus_sign[] = "\xe2\x88\x92";
    char plain[LONGEST + 2];
    size_t length = 0;
    if (strncmp(text, minus_sign, 3) == 0) {
        plain[length++] = '-';
        text += 3;
    }
    if (!*text || strlen(text) > LONGEST || text[strspn(text, "0123456789+-.,eE")])
        return false;
    for (; *text; text++)
        plain[length++] = (char)(*text == ',' ? '.' : *text);
    plain[length] = '\0';
    char *end;
    *value = strtod(plain, &end);
    return !*end && isfinite(*value);
}

bool number_whole(const char *text, int64_t *value) {
    // "1,000" and "1.000" are a thousand to some people and one to others.
    const char *mark = strpbrk(text, ".,");
    if (mark && strcmp(mark + 1, "000") == 0 && text[0] != '0')
        return false;
    double real;
    if (!number_real(text, &real) || real != floor(real) || fabs(real) >= 0x1p53)
        return false;
    *value = (int64_t)real;
    return true;
}

bool number_seed(const char *text, uint64_t *value) {
    if (!*text || text[strspn(text, DIGITS)])
        return false;
    errno = 0;
    *value = strtoull(text, NULL, 10);
    return errno == 0;
}

bool number_scaled(const char *text, int scale, int *value) {
    double real;
    if (!number_real(text, &real) || fabs(real * scale) >= INT_MAX)
        return false;
    *value = (int)lround(real * scale);
    return true;
}

bool number_pair(const char *text, int *first, int *second) {
    size_t digits = strspn(text, DIGITS);
    const char *rest = text + digits;
    if (*rest == 'x' || *rest == 'X')
        rest++;
    else if (strncmp(rest, "\xc3\x97", 2) == 0)
        rest += 2;
    if (digits == 0 || digits > 9 || !*rest || strlen(rest) > 9 || rest[strspn(rest, DIGITS)])
        return false;
    *first = (int)strtol(text, NULL, 10);
    *second = (int)strtol(rest, NULL, 10);
    return true;
}
