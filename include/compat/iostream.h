/* The stream headers from before namespaces. */
#ifndef CHALK_COMPAT_IOSTREAM_H
#define CHALK_COMPAT_IOSTREAM_H
#pragma GCC system_header

#include <fstream>
#include <iomanip>
#include <iostream>

using namespace std;

#endif
