#pragma once

/// Marks what libGL shares with ChalkGL's other libraries and modules. It is not for programs.
#define CHALK_SHARED __attribute__((visibility("default")))
