/* The part of <windows.h> that graphics exercises use: its types, the clock, and BMP headers.
 * It includes little, so that it takes few names from the program. */
#ifndef CHALK_COMPAT_WINDOWS_H
#define CHALK_COMPAT_WINDOWS_H
#pragma GCC system_header

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "posix_calls.h"
#include "tchar.h"

#define WINAPI
#define CALLBACK
#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#define VOID void
#define CONST const
#define MAX_PATH 260
#define TEXT(text) text
#define UNREFERENCED_PARAMETER(name) ((void)(name))
#define ZeroMemory(address, size) __builtin_memset(address, 0, size)
#define CopyMemory(to, from, size) __builtin_memcpy(to, from, size)

/* The sizes are Windows' own, since programs read them from files. */
typedef char CHAR, *LPSTR, *LPTSTR;
typedef const char *LPCSTR, *LPCTSTR;
typedef wchar_t WCHAR;
typedef const wchar_t* LPCWSTR;
typedef uint8_t BYTE, UCHAR, BOOLEAN, byte, boolean, *LPBYTE;
typedef int16_t SHORT;
typedef uint16_t WORD, USHORT;
typedef int32_t BOOL, INT, LONG;
typedef uint32_t DWORD, UINT, ULONG, COLORREF;
typedef int64_t LONGLONG;
typedef uint64_t ULONGLONG;
typedef float FLOAT;
typedef double DOUBLE;
typedef void *LPVOID, *HANDLE, *HWND, *HINSTANCE, *HMODULE, *HDC, *HGLRC;

typedef struct tagPOINT {
    LONG x, y;
} POINT;
typedef struct tagRECT {
    LONG left, top, right, bottom;
} RECT;

#define RGB(r, g, b) ((COLORREF)((BYTE)(r) | (BYTE)(g) << 8 | (BYTE)(b) << 16))
#define GetRValue(colour) ((BYTE)(colour))
#define GetGValue(colour) ((BYTE)((colour) >> 8))
#define GetBValue(colour) ((BYTE)((colour) >> 16))

/* The characters that a GLUT keyboard callback gets for these keys. */
#define VK_BACK 8
#define VK_TAB 9
#define VK_RETURN 13
#define VK_ESCAPE 27
#define VK_SPACE 32

/* BMP files */

#define BI_RGB 0

typedef struct __attribute__((packed)) tagBITMAPFILEHEADER {
    WORD bfType;
    DWORD bfSize;
    WORD bfReserved1, bfReserved2;
    DWORD bfOffBits;
} BITMAPFILEHEADER;

typedef struct tagBITMAPINFOHEADER {
    DWORD biSize;
    LONG biWidth, biHeight;
    WORD biPlanes, biBitCount;
    DWORD biCompression, biSizeImage;
    LONG biXPelsPerMeter, biYPelsPerMeter;
    DWORD biClrUsed, biClrImportant;
} BITMAPINFOHEADER;

typedef struct tagRGBQUAD {
    BYTE rgbBlue, rgbGreen, rgbRed, rgbReserved;
} RGBQUAD;
typedef struct tagRGBTRIPLE {
    BYTE rgbtBlue, rgbtGreen, rgbtRed;
} RGBTRIPLE;
typedef struct tagBITMAPINFO {
    BITMAPINFOHEADER bmiHeader;
    RGBQUAD bmiColors[1];
} BITMAPINFO;

/* Time */

typedef union {
    __extension__ struct {
        DWORD LowPart;
        LONG HighPart;
    };
    LONGLONG QuadPart;
} LARGE_INTEGER;

typedef struct {
    WORD wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds;
} SYSTEMTIME;

static __inline__ void Sleep(DWORD milliseconds) { chalk_sleep_milliseconds(milliseconds); }
static __inline__ ULONGLONG GetTickCount64(void) { return chalk_microseconds(CHALK_STEADY_CLOCK) / 1000; }
static __inline__ DWORD GetTickCount(void) { return (DWORD)GetTickCount64(); }
static __inline__ DWORD timeGetTime(void) { return GetTickCount(); }

static __inline__ BOOL QueryPerformanceFrequency(LARGE_INTEGER* per_second) {
    per_second->QuadPart = 1000000;
    return TRUE;
}

static __inline__ BOOL QueryPerformanceCounter(LARGE_INTEGER* count) {
    count->QuadPart = chalk_microseconds(CHALK_STEADY_CLOCK);
    return TRUE;
}

static __inline__ void chalk_system_time(SYSTEMTIME* now, const struct chalk_date* (*date_at)(const long*)) {
    const int64_t microseconds = chalk_microseconds(CHALK_CALENDAR_CLOCK);
    const long seconds = (long)(microseconds / 1000000);
    const struct chalk_date* date = date_at(&seconds);
    now->wYear = (WORD)(date->years_since_1900 + 1900);
    now->wMonth = (WORD)(date->months_since_january + 1);
    now->wDayOfWeek = (WORD)date->weekday;
    now->wDay = (WORD)date->day;
    now->wHour = (WORD)date->hour;
    now->wMinute = (WORD)date->minute;
    now->wSecond = (WORD)date->second;
    now->wMilliseconds = (WORD)(microseconds / 1000 % 1000);
}

static __inline__ void GetLocalTime(SYSTEMTIME* now) { chalk_system_time(now, chalk_localtime); }
static __inline__ void GetSystemTime(SYSTEMTIME* now) { chalk_system_time(now, chalk_gmtime); }

/* Sound: each call fails, as it does on a computer with no sound device. */

enum {
    SND_SYNC = 0,
    SND_ASYNC = 1,
    SND_NODEFAULT = 2,
    SND_MEMORY = 4,
    SND_LOOP = 8,
    SND_NOSTOP = 16,
    SND_PURGE = 64,
    SND_ALIAS = 0x10000,
    SND_FILENAME = 0x20000
};

static __inline__ BOOL chalk_no_sound(void) { return FALSE; }
static __inline__ DWORD chalk_no_media_device(void) { return 306; }

#define PlaySound(sound, module, flags) chalk_no_sound()
#define PlaySoundA PlaySound
#define PlaySoundW PlaySound
#define sndPlaySound(sound, flags) chalk_no_sound()
#define sndPlaySoundA sndPlaySound
#define mciSendString(command, reply, size, window) chalk_no_media_device()
#define mciSendStringA mciSendString
#define Beep(frequency, milliseconds) (Sleep(milliseconds), chalk_no_sound())
#define MessageBeep(kind) chalk_no_sound()

/* A message box is a line on standard error, answered with OK. */

enum {
    MB_OK = 0,
    MB_OKCANCEL = 1,
    MB_YESNO = 4,
    MB_ICONERROR = 16,
    MB_ICONSTOP = 16,
    MB_ICONQUESTION = 32,
    MB_ICONWARNING = 48,
    MB_ICONEXCLAMATION = 48,
    MB_ICONINFORMATION = 64
};
enum { IDOK = 1, IDCANCEL = 2, IDYES = 6, IDNO = 7 };

static __inline__ int chalk_message_box(const void* text, const void* caption, size_t character_size) {
    fprintf(stderr, character_size == 1 ? "%s%s" : "%ls%s", caption ? caption : L"", caption ? ": " : "");
    fprintf(stderr, character_size == 1 ? "%s\n" : "%ls\n", text);
    return IDOK;
}

#define MessageBox(window, text, caption, kind) chalk_message_box(text, caption, sizeof *(text))
#define MessageBoxA MessageBox
#define MessageBoxW MessageBox

static __inline__ void ExitProcess(UINT status) { exit((int)status); }

#endif
