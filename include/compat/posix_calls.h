/* The C library's clock, under names of our own. <time.h> and <unistd.h> would take `time`, `clock`,
 * `pause` and `link` from a program that never asked for them. */
#ifndef CHALK_COMPAT_POSIX_CALLS_H
#define CHALK_COMPAT_POSIX_CALLS_H
#pragma GCC system_header

#include <stdint.h>

enum { CHALK_CALENDAR_CLOCK, CHALK_STEADY_CLOCK };

struct chalk_timespec {
    long seconds, nanoseconds;
};

/* How `struct tm` begins. */
struct chalk_date {
    int second, minute, hour, day, months_since_january, years_since_1900, weekday;
};

extern int chalk_clock_gettime(int, struct chalk_timespec*) __asm__("clock_gettime");
extern int chalk_nanosleep(const struct chalk_timespec*, struct chalk_timespec*) __asm__("nanosleep");
extern const struct chalk_date* chalk_localtime(const long*) __asm__("localtime");
extern const struct chalk_date* chalk_gmtime(const long*) __asm__("gmtime");

static __inline__ int64_t chalk_microseconds(int which_clock) {
    struct chalk_timespec now;
    chalk_clock_gettime(which_clock, &now);
    return (int64_t)now.seconds * 1000000 + now.nanoseconds / 1000;
}

static __inline__ void chalk_sleep_milliseconds(unsigned long milliseconds) {
    struct chalk_timespec length;
    length.seconds = (long)(milliseconds / 1000);
    length.nanoseconds = (long)(milliseconds % 1000) * 1000000;
    chalk_nanosleep(&length, 0);
}

#endif
