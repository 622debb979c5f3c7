/* The statements and functions that translated COBOL applies to national text. Text operands are
 * UTF-16BE and need not be aligned. Sizes are in bytes; pointers and counts are in characters.
 * Like coboo.h, this is frozen for a format version. */
#ifndef COBOO_COBOO_TEXT_H
#define COBOO_COBOO_TEXT_H

#include "coboo/coboo.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- STRING. */

/* Transfers one sender. A `delimiter_size` of 0 is DELIMITED BY SIZE. Does nothing if `*overflow`
 * is set; sets it to 1 if the pointer is out of range or a character does not fit. */
void coboo_text_string(const void* from, int32_t from_size, const void* delimiter,
                       int32_t delimiter_size, void* to, int32_t to_size, int32_t* pointer,
                       int32_t* overflow);

/* ---- UNSTRING: begin, each delimiter, next for each receiver, end. Statements may nest. */

/* Parts of the sender, in bytes. A start counts from 1, and is 1 where the size is 0. */
typedef struct coboo_text_field {
  int32_t found; /* 0 once the sender is used up, or if the pointer was out of range. */
  int32_t start;
  int32_t size;
  int32_t delimiter_start;
  int32_t delimiter_size; /* Of one occurrence, also with ALL. */
} coboo_text_field;

/* Sets `*overflow` to whether the pointer is out of range. Copies the sender. */
void coboo_text_unstring_begin(const void* from, int32_t size, int32_t* pointer, int32_t* overflow);
/* Copies a delimiter. */
void coboo_text_unstring_delimiter(const void* text, int32_t size, int32_t all);
/* `receiver_size` is the size of the field when there are no delimiters. */
void coboo_text_unstring_next(int32_t receiver_size, coboo_text_field* field);
/* Advances the pointer, and sets `*overflow` to whether it was out of range or text is left. */
void coboo_text_unstring_end(int32_t* pointer, int32_t* overflow);

/* ---- INSPECT: begin, each phrase with its limits, run. TALLYING with REPLACING is two runs. */

enum coboo_inspect_kind {
  COBOO_INSPECT_CHARACTERS = 0,
  COBOO_INSPECT_ALL = 1,
  COBOO_INSPECT_LEADING = 2,
  COBOO_INSPECT_FIRST = 3,
  COBOO_INSPECT_TRAILING = 4,
  COBOO_INSPECT_CONVERTING = 5
};

void coboo_text_inspect_begin(void* subject, int32_t size);
/* Copies a phrase. It only tallies if `replacement_size` is 0. A short replacement repeats. */
void coboo_text_inspect_phrase(int32_t kind, const void* pattern, int32_t size,
                               const void* replacement, int32_t replacement_size);
/* Limits the last phrase to what is BEFORE (0) or AFTER (1) the first occurrence of `text`. */
void coboo_text_inspect_limit(int32_t after, const void* text, int32_t size);
/* Writes the number of matches of each phrase, unless `counts` is NULL. */
void coboo_text_inspect_run(int32_t* counts);

/* ---- Functions and class conditions. */

enum coboo_text_function_kind {
  COBOO_FUNCTION_TRIM = 0,
  COBOO_FUNCTION_TRIM_LEADING = 1,
  COBOO_FUNCTION_TRIM_TRAILING = 2,
  COBOO_FUNCTION_UPPER_CASE = 3,
  COBOO_FUNCTION_LOWER_CASE = 4,
  COBOO_FUNCTION_REVERSE = 5
};

/* `to` holds `size` bytes, and may be `from`. What the result leaves of it is filled with spaces.
 */
void coboo_text_function(int32_t which, const void* from, int32_t size, void* to,
                         int32_t* result_size);

enum coboo_text_class_kind {
  COBOO_CLASS_NUMERIC = 0,
  COBOO_CLASS_ALPHABETIC = 1,
  COBOO_CLASS_ALPHABETIC_LOWER = 2,
  COBOO_CLASS_ALPHABETIC_UPPER = 3
};

/* Gives 1 or 0. Empty text is of no class. */
void coboo_text_class(int32_t which, const void* text, int32_t size, int32_t* result);

/* As coboo_text_convert, for NATIONAL-OF and DISPLAY-OF with a substitution character, which is of
 * the result's class. */
void coboo_text_convert_or(coboo_site* codec, const void* from, int32_t from_size,
                           int32_t from_flags, const void* substitute, int32_t substitute_size,
                           void* to, int32_t capacity, int32_t* size);

#ifdef __cplusplus
}
#endif

#endif
