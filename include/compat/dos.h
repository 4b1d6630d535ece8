/* Turbo C's pause. */
#ifndef CHALK_COMPAT_DOS_H
#define CHALK_COMPAT_DOS_H
#pragma GCC system_header

#include "posix_calls.h"

static __inline__ void delay(unsigned milliseconds) { chalk_sleep_milliseconds(milliseconds); }

#endif
