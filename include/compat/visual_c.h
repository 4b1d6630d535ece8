/* What Visual C++ adds to the C library and to the language. */
#ifndef CHALK_COMPAT_VISUAL_C_H
#define CHALK_COMPAT_VISUAL_C_H
#pragma GCC system_header

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>

#include "posix_calls.h"
#include "scanf_s.h"

#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
#define __forceinline __inline__
#define __cdecl
#define __stdcall

#define _MAX_PATH 260
#define CLK_TCK CLOCKS_PER_SEC
#define _countof(array) (sizeof(array) / sizeof *(array))

#define printf_s printf
#define fprintf_s fprintf
#define _snprintf snprintf
#define _strdup __builtin_strdup
#define _stricmp __builtin_strcasecmp
#define stricmp _stricmp
#define strcmpi _stricmp
#define _strnicmp __builtin_strncasecmp
#define strnicmp _strnicmp
#define strtok_s strtok_r
#define _hypot __builtin_hypot
#define _isnan __builtin_isnan
#define _sleep chalk_sleep_milliseconds
#define localtime_s(date, seconds) (localtime_r(seconds, date) ? 0 : EINVAL)
#define gets(line) gets_s(line, __builtin_object_size(line, 0))

typedef int errno_t;

static __inline__ errno_t fopen_s(FILE** file, const char* name, const char* mode) {
    return (*file = fopen(name, mode)) ? 0 : errno;
}

static __inline__ errno_t freopen_s(FILE** file, const char* name, const char* mode, FILE* old) {
    return (*file = freopen(name, mode, old)) ? 0 : errno;
}

static __inline__ errno_t memcpy_s(void* to, size_t size, const void* from, size_t count) {
    if (count > size) return ERANGE;
    __builtin_memcpy(to, from, count);
    return 0;
}

static __inline__ errno_t strncpy_s(char* to, size_t size, const char* from, size_t count) {
    size_t length = 0;
    while (length < count && from[length]) ++length;
    if (length >= size) return ERANGE;
    to[length] = 0;
    return memcpy_s(to, size, from, length);
}

static __inline__ errno_t strcpy_s(char* to, size_t size, const char* from) {
    return strncpy_s(to, size, from, size);
}

static __inline__ errno_t strcat_s(char* to, size_t size, const char* from) {
    const size_t used = __builtin_strlen(to);
    return strcpy_s(to + used, size - used, from);
}

static __inline__ char* gets_s(char* line, size_t size) {
    if (!fgets(line, size > 65536 ? 65536 : (int)size, stdin)) return 0;
    line[__builtin_strcspn(line, "\r\n")] = 0;
    return line;
}

static __inline__ int vsprintf_s(char* to, size_t size, const char* format, va_list arguments) {
    return vsnprintf(to, size, format, arguments);
}

static __inline__ int sprintf_s(char* to, size_t size, const char* format, ...) {
    int length;
    va_list arguments;
    va_start(arguments, format);
    length = vsnprintf(to, size, format, arguments);
    va_end(arguments);
    return length;
}

static __inline__ char* _itoa(int value, char* text, int base) {
    const int negative = base == 10 && value < 0;
    unsigned rest = negative ? 0u - (unsigned)value : (unsigned)value;
    char digits[34], *first = digits + sizeof digits - 1;
    *first = 0;
    do *--first = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % base];
    while ((rest /= base) != 0);
    if (negative) *--first = '-';
    return __builtin_strcpy(text, first);
}

static __inline__ char* itoa(int value, char* text, int base) { return _itoa(value, text, base); }

static __inline__ errno_t _itoa_s(int value, char* text, size_t size, int base) {
    char digits[34];
    return strcpy_s(text, size, _itoa(value, digits, base));
}

#ifdef __cplusplus
/* In C++ an array brings its own size. */
template <size_t N>
errno_t strcpy_s(char (&to)[N], const char* from) {
    return strcpy_s(to, N, from);
}
template <size_t N>
errno_t strcat_s(char (&to)[N], const char* from) {
    return strcat_s(to, N, from);
}
template <size_t N>
errno_t strncpy_s(char (&to)[N], const char* from, size_t count) {
    return strncpy_s(to, N, from, count);
}
template <size_t N>
errno_t _itoa_s(int value, char (&text)[N], int base) {
    return _itoa_s(value, text, N, base);
}
template <size_t N>
char* gets_s(char (&line)[N]) {
    return gets_s(line, N);
}
template <size_t N>
int vsprintf_s(char (&to)[N], const char* format, va_list arguments) {
    return vsnprintf(to, N, format, arguments);
}
template <size_t N, typename... Values>
int sprintf_s(char (&to)[N], const char* format, Values... values) {
    return snprintf(to, N, format, values...);
}
#endif

#endif
