/* The `min` and `max` that Windows' headers bring, which take any two types. */
#ifndef CHALK_COMPAT_MINMAX_H
#define CHALK_COMPAT_MINMAX_H
#pragma GCC system_header

#define __min(a, b) ((a) < (b) ? (a) : (b))
#define __max(a, b) ((a) > (b) ? (a) : (b))

#ifdef __cplusplus
/* Macros would break the standard library. Where both types are the same, std::min is the better match. */
template <typename A, typename B>
auto min(const A& a, const B& b) -> decltype(a + b) {
    return __min(a, b);
}
template <typename A, typename B>
auto max(const A& a, const B& b) -> decltype(a + b) {
    return __max(a, b);
}
#else
#define min(a, b) __min(a, b)
#define max(a, b) __max(a, b)
#endif

#endif
