/* Tells libcoboo-gnucobol how libcob lays out a file, as the header of one GnuCOBOL has it.
 *
 * This file is installed, and compiled into each program or module with the header of the compiler
 * that builds it. libcoboo-gnucobol has a copy too, for the GnuCOBOL that was there when it was
 * built. Without a header, or with that of GnuCOBOL 1, the file is empty. */

#include "libcob_layout.h"

/* The headers of 2.2 and 3.1 use these without including them. */
#include <stdio.h>
#include <string.h>
#if __has_include(<gmp.h>)
#include <gmp.h>
#endif

#if __has_include(<libcob.h>)
#include <libcob.h>
#endif

#if defined(COB_FILE_VERSION) && COB_FILE_VERSION > 0

#ifdef __LIBCOB_VERSION
#define RELEASE \
  (10000 * __LIBCOB_VERSION + 100 * __LIBCOB_VERSION_MINOR + __LIBCOB_VERSION_PATCHLEVEL)
#else
#define RELEASE 0
#endif

#if COB_FILE_VERSION == 1
#define LINAGE linorkeyptr
#else
#define LINAGE linage
#endif

/* A program may be linked with this file and without the library. */
#pragma weak coboo_gnucobol_offer_layout

__attribute__((constructor)) static void offer_layout(void) {
  static const coboo_libcob_layout layout = {
      .own_size = sizeof(coboo_libcob_layout),
      .release = RELEASE,
      .file_version = COB_FILE_VERSION,
      .file_size = sizeof(cob_file),
      .version = offsetof(cob_file, file_version),
      .select_name = offsetof(cob_file, select_name),
      .organization = offsetof(cob_file, organization),
      .access_mode = offsetof(cob_file, access_mode),
      .features = offsetof(cob_file, flag_select_features),
      .open_mode = offsetof(cob_file, open_mode),
      .assign = offsetof(cob_file, assign),
      .record = offsetof(cob_file, record),
      .linage = offsetof(cob_file, LINAGE),
      .keys = offsetof(cob_file, keys),
      .key_count = offsetof(cob_file, nkeys),
      .key_count_size = sizeof(((cob_file*)0)->nkeys),
      .key_size = sizeof(cob_file_key),
      .key_field = offsetof(cob_file_key, field),
      .error_file = offsetof(cob_global, cob_error_file),
      .exception_code = offsetof(cob_global, cob_exception_code)};
  if (coboo_gnucobol_offer_layout) coboo_gnucobol_offer_layout(&layout);
}

#endif
