/* Where one version of libcob keeps what libcoboo-gnucobol must reach. libcob_layout.c fills this
 * in from <libcob.h>. Linked programs hold a copy, so the structure may only grow at its end. */
#ifndef COBOO_LIBCOB_LAYOUT_H
#define COBOO_LIBCOB_LAYOUT_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct coboo_libcob_layout {
  size_t own_size; /* Of this structure. */

  /* The version of the header: 10000 * major + 100 * minor + patch, or 0 if it gives none. */
  size_t release;
  size_t file_version; /* COB_FILE_VERSION */

  /* cob_file: its size, then the offsets of members. */
  size_t file_size;
  size_t version, select_name, organization, access_mode, features, open_mode;
  size_t assign, record, linage, keys, key_count;
  size_t key_count_size; /* The size of that last member. */

  /* cob_file_key */
  size_t key_size, key_field;

  /* cob_global */
  size_t error_file, exception_code;
} coboo_libcob_layout;

/* Hands over a copy. The library uses the one that matches the libcob in the running process. */
__attribute__((visibility("default"))) void coboo_gnucobol_offer_layout(
    const coboo_libcob_layout* layout);

#ifdef __cplusplus
}
#endif

#endif
