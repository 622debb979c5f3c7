/* The interface between translated COBOL and libcoboo. docs/runtime-interface.md gives the texts
 * that sites hold. Everything here is frozen for a format version: stored translations use it. */
#ifndef COBOO_COBOO_H
#define COBOO_COBOO_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* The version is that of the latest format. The runtime reads all up to it. */
enum { COBOO_FORMAT_VERSION = 2, COBOO_SITE_CACHE_SIZE = 16 };

/* Limits that the translator keeps to. */
enum {
  COBOO_MOST_OPERANDS = 4,    /* That one CALL passes to coboo_invoke_N or coboo_try_N. */
  COBOO_MOST_STORED = 256,    /* The bytes of a result that the runtime stores. */
  COBOO_MOST_PARAMETERS = 32, /* Of a method's program. */
  COBOO_MOST_WORK = 1024      /* The bytes of its work record. */
};

/* An object reference. Zero is NULL. Live handles differ, and are not zero, in their low 32 bits,
 * which is all that GnuCOBOL compares. */
typedef uint64_t coboo_handle;

/* Static storage of a translated program, with a text that ends with a semicolon. The runtime keeps
 * its cache in the first COBOO_SITE_CACHE_SIZE bytes, until CANCEL resets them. They are spaces
 * before the text or, since format 2, may be the start of the text itself. */
typedef struct coboo_site coboo_site;

typedef struct coboo_operand {
  void* address; /* NULL if omitted. Need not be aligned. */
  int32_t size;  /* In bytes. */
  int32_t unused;
} coboo_operand;

enum coboo_status {
  COBOO_OK = 0,
  COBOO_RAISED = 1, /* An exception object was raised; the result is valid. */
  COBOO_FAILED = 2  /* An exception condition; there is no result. */
};

/* What coboo_catch tells the program to do. A positive value is the number of a declarative. */
enum coboo_action {
  COBOO_CONTINUE = 0,
  COBOO_STOP = -1,     /* The message is printed: STOP RUN with a status of 1. */
  COBOO_PROPAGATE = -2 /* Leave, raising the last exception. */
};

/* One invocation. A program has at most one frame for all that it invokes, and a method receives
 * its invoker's as its first parameter. It starts as zeros. */
typedef struct coboo_frame {
  void (*target)(struct coboo_frame*);
  coboo_handle self;
  unsigned char* data;    /* The records that the method's class declares, in this object. */
  const int32_t* offsets; /* Where each of those records starts in `data`, counted from 1. */
  void* private_[2];
  int32_t status;            /* A coboo_status. COBOO_OK between statements. */
  int32_t action;            /* A coboo_action. */
  coboo_operand operands[1]; /* The result, followed by as many arguments as are passed. */
} coboo_frame;

/* Items of known value, from which the runtime learns how the compiler stores numbers. */
typedef struct coboo_probe {
  unsigned char binary_one[2]; /* PIC S9(4) BINARY VALUE 1 */
  unsigned char minus_one;     /* PIC S9 VALUE -1 */
} coboo_probe;

/* ---- Invocation in one call. Since format 2.
 *
 * `receiver` is the address of a reference, or NULL for the factory of the site's class. After it
 * come the addresses of the arguments, and then that of the result. */

/* For a statement whose exceptions nothing can handle: a fatal one ends the run. */
void coboo_invoke_0(coboo_site* site, const void* receiver);
void coboo_invoke_1(coboo_site* site, const void* receiver, void* a);
void coboo_invoke_2(coboo_site* site, const void* receiver, void* a, void* b);
void coboo_invoke_3(coboo_site* site, const void* receiver, void* a, void* b, void* c);
void coboo_invoke_4(coboo_site* site, const void* receiver, void* a, void* b, void* c, void* d);
/* These take the sizes that the site does not give from the frame, and leave the status in it. It
 * has room for N operands after the result. coboo_try_0 takes any addresses from it too. */
void coboo_try_0(coboo_frame* frame, coboo_site* site, const void* receiver);
void coboo_try_1(coboo_frame* frame, coboo_site* site, const void* receiver, void* a);
void coboo_try_2(coboo_frame* frame, coboo_site* site, const void* receiver, void* a, void* b);
void coboo_try_3(coboo_frame* frame, coboo_site* site, const void* receiver, void* a, void* b,
                 void* c);
void coboo_try_4(coboo_frame* frame, coboo_site* site, const void* receiver, void* a, void* b,
                 void* c, void* d);
/* For the site of a GET method. Gives the address of the property's item, if the receiver's GET and
 * SET methods are both those of its PROPERTY clause. Otherwise invokes the GET method with `copy`
 * for its result, and gives that. */
void* coboo_locate(coboo_site* site, const void* receiver, void* copy);
void* coboo_try_locate(coboo_frame* frame, coboo_site* site, const void* receiver, void* copy);

/* ---- Invocation in two calls. Each of these sets frame->target, which the program then calls,
 * also after a failure. */

/* The receiver is frame->self. */
void coboo_find(coboo_frame* frame, coboo_site* site);
/* The receiver is the factory of the site's class, which is loaded if need be. */
void coboo_find_factory(coboo_frame* frame, coboo_site* site);
/* As coboo_find, with the method's name in a data item. The search starts as the site says. */
void coboo_find_named(coboo_frame* frame, coboo_site* site, const void* name, int32_t size);
/* Calls frame->target, for a compiler that cannot call through a pointer. Since format 2. */
void coboo_call_target(coboo_frame* frame);

/* ---- References. These take the reference in frame->self, or leave it there. */

/* Gives the factory of the site's class. */
void coboo_factory(coboo_frame* frame, coboo_site* site);
/* Fails with EC-OO-CONFORMANCE unless the reference is NULL or conforms to the site's `as`. With
 * `active`, the active class is that of `active_object`. Leaves the status alone otherwise, and
 * checks nothing in a frame that has already failed. */
void coboo_narrow(coboo_frame* frame, coboo_site* site, const coboo_handle* active_object);
/* Sets frame->data and frame->offsets to the records that the site's class declares. */
void coboo_part(coboo_frame* frame, coboo_site* site);

/* ---- Exceptions. */

/* RAISE: raises frame->self, or the site's condition, in the program's own frame. */
void coboo_raise(coboo_frame* frame, coboo_site* site);
/* RAISING: raises that, or with `last` the last exception, in the invoker. A failure, such as a
 * NULL object, sets the status of `frame`.
 *
 * In a program `invoker` is NULL, and frame->action is the number of active programs. If its caller
 * is not waiting for exceptions, an object is dropped and a fatal condition is raised in `frame`,
 * as is whatever a main program propagates. */
void coboo_raise_in_invoker(coboo_frame* frame, coboo_site* site, coboo_frame* invoker);
/* Around a CALL, with that number in frame->action: waits for an exception of the called program,
 * then raises it. */
void coboo_before_call(coboo_frame* frame);
void coboo_after_call(coboo_frame* frame, coboo_site* site);
/* Decides what becomes of the exception in `frame`: sets its action, and clears its status.
 * `uses` lists the program's declaratives. */
void coboo_catch(coboo_frame* frame, coboo_site* uses);
/* The same for a program with no declaratives, which also ends the run if the exception is fatal.
 * Since format 2. */
void coboo_settle(coboo_frame* frame);
/* Gives EXCEPTION-OBJECT in frame->self, or sets it from there. */
void coboo_exception_object(coboo_frame* frame);
void coboo_set_exception_object(coboo_frame* frame);
/* Writes the name of the last exception condition, padded to 31 characters. */
void coboo_exception_status(char* name);

/* ---- Roots. Storage is scanned for handles at every byte offset. */

/* First call of a program's first run, and again after CANCEL. Forgets the storage kept for this
 * `owner`, which is any static item of the program. */
void coboo_open(void* owner, const coboo_probe* probe);
/* Takes the place of that call in format 2, where a CALL statement must make it. It sets `*ready`,
 * which is the owner, to 1. An earlier runtime lacks the function, so its name is the message. */
void coboo_needs_format_2(int32_t* ready, const coboo_probe* probe);
/* Keeps what the static storage refers to, for the program last opened. */
void coboo_keep(void* address, int32_t size);
/* Starts and ends an activation of a method that may activate others, unless its definition says
 * `activates`. Keeps the receiver, and until it ends sends invocations to the method's twin, if it
 * has one. */
void coboo_enter(coboo_frame* invoker);
void coboo_leave(coboo_frame* invoker);
/* The same for a program; the argument is not used. */
void coboo_enter_program(coboo_frame* frame);
void coboo_leave_program(coboo_frame* frame);
/* Keeps what the storage refers to until the innermost activation ends. */
void coboo_hold(void* address, int32_t size);
/* Storage from ALLOCATE is scanned until coboo_freed names it. Both take the pointer's value, and
 * ignore NULL. */
void coboo_allocated(void* address, int32_t size);
void coboo_freed(void* address);
/* A reference was stored where the program does not know the owner (LINKAGE or BASED). The
 * storage is scanned for as long as it is readable and holds a reference. */
void coboo_stored(void* address, int32_t size);

/* ---- Classes. A class's definer is a program that the runtime calls with a frame. */

/* Names the definer of a class that has no module of its own. The first to do so wins. */
void coboo_provide(coboo_site* site);
void coboo_begin_class(coboo_site* site);
/* These add to the factory until coboo_begin_object, and to the object after it. */
void coboo_begin_object(coboo_frame* frame);
void coboo_add_method(coboo_site* site);
/* The same for `count` texts, end to end. Since format 2. */
void coboo_add_methods(const char* texts, int32_t count);
enum coboo_record_flags {
  COBOO_RECORD_REFERENCES = 1, /* It can hold references. */
  COBOO_RECORD_REDEFINES = 2,  /* It shares the last record's storage and entry in `offsets`. */
  COBOO_RECORD_CONNECTOR = 4   /* A coboo_resource*, NULL at first. */
};
/* Copies a record's initial content. */
void coboo_add_record(const void* initial, int32_t size, int32_t flags);
/* Adds the methods of a PROPERTY clause, whose item is in the record that was just added. Since
 * format 2. */
void coboo_add_property(coboo_site* site, const void* item, int32_t size);
void coboo_end_class(coboo_frame* frame);

/* Something outside the heap that an object owns. It is released when the object is collected. */
typedef struct coboo_resource {
  void (*release)(struct coboo_resource*);
} coboo_resource;

/* ---- National text: UTF-16BE. Sizes are in bytes. `codec` names the alphanumeric encoding. */

enum coboo_text_flags {
  COBOO_TEXT_ALPHANUMERIC = 0,
  COBOO_TEXT_NATIONAL = 1,
  COBOO_TEXT_JUSTIFIED = 2, /* Of a receiver. */
  COBOO_TEXT_ALL = 4        /* Of a sender or a comparand: it repeats, as a figurative constant. */
};

/* MOVE: converts, then pads or truncates by character. The operands may overlap. */
void coboo_text_move(coboo_site* codec, const void* from, int32_t from_size, int32_t from_flags,
                     void* to, int32_t to_size, int32_t to_flags);
/* Converts to the other class without padding, and gives the size of the result. */
void coboo_text_convert(coboo_site* codec, const void* from, int32_t from_size, int32_t from_flags,
                        void* to, int32_t capacity, int32_t* size);
/* Compares as national text, and gives -1, 0 or 1. */
void coboo_text_compare(coboo_site* codec, const void* left, int32_t left_size, int32_t left_flags,
                        const void* right, int32_t right_size, int32_t right_flags, int32_t* order);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
