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
 * The calling program must declare the file, with a name of letters, digits, hyphens and
 * underscores. Call this before every statement on the file, and only then copy the object's values
 * into the EXTERNAL items that the file's clauses name. */
void coboo_gnucobol_select_file(const char* external_name, int32_t name_size,
                                coboo_resource** connector);

/* The first statement of a RECURSIVE program, for each such file, if the compiler may tie the file
 * to the program's first activation. Since format 2. */
void coboo_gnucobol_note_file(const char* external_name, int32_t name_size);

/* Comes after coboo_gnucobol_select_file and before a READ or START, for each key with a SOURCE
 * phrase. `number` is 0 for the prime key, then counts the alternate keys in order. */
void coboo_gnucobol_split_key(coboo_resource* const* connector, int32_t number, void* key);

/* Gives the size of the record last read. READ INTO knows it in only one of the programs that
 * declare the file, so where records vary in size the program does that move itself. */
void coboo_gnucobol_record_size(coboo_resource* const* connector, int32_t* size);

/* Gives a connector's LINAGE-COUNTER. That of a program which declares the file means nothing. */
void coboo_gnucobol_linage_counter(coboo_resource* const* connector, int32_t* counter);

/* Gives the number of active programs, which is 1 in the main one. */
void coboo_gnucobol_depth(int32_t* depth);

/* Around a function that invokes methods. Its caller may be in the middle of an expression, whose
 * intermediate results a method's arithmetic would overwrite. Since format 2. */
void coboo_gnucobol_save_decimals(void);
void coboo_gnucobol_restore_decimals(void);

/* Around a SORT or MERGE whose procedures may re-enter it for another object. `file` is the SD, as
 * a CALL passes it. Since format 2. */
enum { COBOO_SORT_STATE_SIZE = 1024 };
void coboo_gnucobol_save_sort(void* file, void* state);
void coboo_gnucobol_restore_sort(void* file, const void* state);

/* Has libcob load NAME.so, from its library path unless NAME has a folder. libcoboo calls this,
 * where the process has it, for the module of a class. */
void coboo_gnucobol_load_module(const char* name);

#ifdef __cplusplus
}
#endif

#endif
