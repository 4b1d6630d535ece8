/* The parts of the old auxiliary library that GLUT programs still borrow: its shapes and its BMP reader. */
#ifndef CHALK_COMPAT_GLAUX_H
#define CHALK_COMPAT_GLAUX_H
#pragma GCC system_header

#include <GL/glut.h>

#include "../windows.h"

#define auxSolidSphere(radius) glutSolidSphere(radius, 16, 16)
#define auxWireSphere(radius) glutWireSphere(radius, 16, 16)
#define auxSolidCone(radius, height) glutSolidCone(radius, height, 15, 10)
#define auxWireCone(radius, height) glutWireCone(radius, height, 15, 10)
#define auxSolidTorus(inner, outer) glutSolidTorus(inner, outer, 8, 15)
#define auxWireTorus(inner, outer) glutWireTorus(inner, outer, 5, 10)
#define auxSolidCube glutSolidCube
#define auxWireCube glutWireCube
#define auxSolidTeapot glutSolidTeapot
#define auxWireTeapot glutWireTeapot

typedef struct _AUX_RGBImageRec {
    GLint sizeX, sizeY;
    unsigned char* data; /* RGB, bottom row first, with no padding */
} AUX_RGBImageRec;

static __inline__ void chalk_read_bmp_rows(FILE* file, const BITMAPINFOHEADER* info, const RGBQUAD* palette,
                                           AUX_RGBImageRec* image) {
    const int bytes = info->biBitCount / 8;
    int x, y;
    for (y = 0; y < image->sizeY; ++y) {
        unsigned char* to =
            image->data + (size_t)3 * image->sizeX * (info->biHeight < 0 ? image->sizeY - 1 - y : y);
        for (x = 0; x < image->sizeX; ++x) {
            RGBQUAD pixel = {0, 0, 0, 0};
            if (fread(&pixel, bytes, 1, file) == 1 && bytes == 1) pixel = palette[pixel.rgbBlue];
            *to++ = pixel.rgbRed;
            *to++ = pixel.rgbGreen;
            *to++ = pixel.rgbBlue;
        }
        fseek(file, -(image->sizeX * bytes) & 3, SEEK_CUR);
    }
}

/* Null unless the file is an uncompressed BMP of 8, 24 or 32 bits. The caller frees the data and the record.
 */
static __inline__ AUX_RGBImageRec* auxDIBImageLoadA(const char* name) {
    enum { MAX_SIDE = 16384 };
    BITMAPFILEHEADER head;
    BITMAPINFOHEADER info;
    RGBQUAD palette[256] = {{0, 0, 0, 0}};
    AUX_RGBImageRec* image = NULL;
    FILE* file = fopen(name, "rb");
    if (!file) return NULL;
    if (fread(&head, sizeof head, 1, file) == 1 && fread(&info, sizeof info, 1, file) == 1 &&
        head.bfType == ('B' | 'M' << 8) && info.biCompression == BI_RGB &&
        (info.biBitCount == 8 || info.biBitCount == 24 || info.biBitCount == 32) && info.biWidth > 0 &&
        info.biWidth <= MAX_SIDE && info.biHeight >= -MAX_SIDE && info.biHeight <= MAX_SIDE) {
        image = (AUX_RGBImageRec*)malloc(sizeof *image);
        image->sizeX = info.biWidth;
        image->sizeY = abs(info.biHeight);
        image->data = (unsigned char*)calloc((size_t)image->sizeX * image->sizeY + 1, 3);
        fseek(file, sizeof head + info.biSize, SEEK_SET);
        if (info.biBitCount == 8) fread(palette, sizeof *palette, 256, file);
        fseek(file, head.bfOffBits, SEEK_SET);
        chalk_read_bmp_rows(file, &info, palette, image);
    }
    fclose(file);
    return image;
}

static __inline__ AUX_RGBImageRec* auxDIBImageLoadW(const wchar_t* wide_name) {
    char name[FILENAME_MAX];
    return snprintf(name, sizeof name, "%ls", wide_name) < 0 ? NULL : auxDIBImageLoadA(name);
}

#define auxDIBImageLoad(name) \
    (sizeof *(name) == 1 ? auxDIBImageLoadA((const char*)(name)) : auxDIBImageLoadW((const wchar_t*)(name)))

#endif
