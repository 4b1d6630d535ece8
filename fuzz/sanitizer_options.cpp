// The sanitizers' settings for every fuzzer.

// libFuzzer makes Clang link the C++ library ahead of the sanitizer, which still gets every allocation.
extern "C" [[gnu::visibility("default")]] const char* __asan_default_options() {
    return "verify_asan_link_order=0";
}

extern "C" [[gnu::visibility("default")]] const char* __ubsan_default_options() {
    return "print_stacktrace=1";
}
