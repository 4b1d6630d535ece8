/* Visual Studio's generic text, as plain `char`. */
#ifndef CHALK_COMPAT_TCHAR_H
#define CHALK_COMPAT_TCHAR_H
#pragma GCC system_header

typedef char TCHAR, _TCHAR;

#define _T(text) text
#define _TEXT(text) text
#define _tprintf printf
#define _tcslen strlen
#define _tcscpy strcpy
#define _tcscmp strcmp

#endif
