#include "iconv.h"

#include <errno.h>
#include <stdlib.h>
#include <unicode/ucnv.h>

enum { kPivotLength = 256 };

typedef struct {
    UConverter* to;
    UConverter* from;
    UChar pivot[kPivotLength];
    UChar* read;
    UChar* written;
} Converter;

iconv_t iconv_open(const char* to, const char* from) {
    UErrorCode status = U_ZERO_ERROR;
    Converter* made = calloc(1, sizeof(Converter));
    if (made == NULL)
        return (iconv_t)-1;
    made->to = ucnv_open(to, &status);
    made->from = ucnv_open(from, &status);
    made->read = made->written = made->pivot;
    if (U_SUCCESS(status))
        return made;
    iconv_close(made);
    errno = EINVAL;
    return (iconv_t)-1;
}

size_t iconv(iconv_t converter, char** in, size_t* inLeft, char** out, size_t* outLeft) {
    Converter* own = converter;
    const char* inEnd = *in + *inLeft;
    const char* outEnd = *out + *outLeft;
    UErrorCode status = U_ZERO_ERROR;
    ucnv_convertEx(own->to, own->from, out, outEnd, (const char**)in, inEnd, own->pivot, &own->read,
                   &own->written, own->pivot + kPivotLength, 0, 1, &status);
    *inLeft = (size_t)(inEnd - *in);
    *outLeft = (size_t)(outEnd - *out);
    if (U_SUCCESS(status))
        return 0;
    errno = status == U_BUFFER_OVERFLOW_ERROR ? E2BIG : EILSEQ;
    return (size_t)-1;
}

int iconv_close(iconv_t converter) {
    Converter* own = converter;
    ucnv_close(own->to);
    ucnv_close(own->from);
    free(own);
    return 0;
}
