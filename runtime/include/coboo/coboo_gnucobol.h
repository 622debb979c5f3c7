/* The interface of libcoboo-gnucobol: what translated COBOL needs that depends on GnuCOBOL's own
 * runtime. */
#ifndef COBOO_COBOO_GNUCOBOL_H
#define COBOO_COBOO_GNUCOBOL_H

#include "coboo/coboo.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Makes the EXTERNAL file with this name stand for one object's file connector, until the next
 * call for that file. `connector` is a slot in the object, NULL at first, and need not be aligned.
 * The calling program must declare the file. */
void coboo_gnucobol_select_file(const char* external_name, int32_t name_size,
                                coboo_resource** connector);

#ifdef __cplusplus
}
#endif

#endif
