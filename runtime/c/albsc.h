// What compiled code and the runtime expect of each other.
#ifndef ALBSC_H
#define ALBSC_H

#include <stdbool.h>
#include <stdint.h>

// A reference is one word: the address of an Object, or an immediate, whose lowest bit is 1.
// The heap reuses memory across types, so each of these may alias any other.
#define ALBSC_LAYOUT struct __attribute__((may_alias))

// Every object starts with this word. A record's fields follow it, the counted ones first. A
// closure has its code there, and then its fields.
typedef ALBSC_LAYOUT Object {
  union {
    struct {
      uint32_t count;  // of the references that own it
      uint16_t tag;    // its case, or one of the tags below
      uint8_t words;   // its size with this header, or 0 above SMALL_WORDS
      uint8_t counted; // how many counted fields; see Buffer and Array for theirs
    };
    struct Object *next_free;
  };
} Object;

enum { TAG_CLOSURE = 65000, TAG_BUFFER, TAG_ARRAY };
enum { SMALL_WORDS = 64 };

// The slots from low up to high are filled. A list is a window onto some of them. If
// header.counted is set, a slot might lead back to the buffer, so adding to a shared buffer copies
// it: that keeps lists free of cycles.
typedef ALBSC_LAYOUT {
  Object header;
  int32_t low, high, capacity;
  uint16_t slot_bytes, slot_counted; // a slot starts with its counted parts
  char slots[];
} Buffer;

typedef struct {
  Buffer *buffer;
  int32_t start;
} Window;

// A cell is an array of one. If header.counted is 1 the slots are references.
typedef ALBSC_LAYOUT {
  Object header;
  int32_t length;
  uint32_t unused;
  Object *slots[];
} Array;

// The compiled program defines these. The second is called only when the heap is being checked.
int32_t albsc_main(void);
void albsc_release_globals(void);

// Objects. A new one has a count of 1, and fields that are not yet set. Whatever allocates may
// collect cycles, so set them before a cell or an array can reach the object.
Object *albsc_allocate(int32_t words, int32_t tag, int32_t counted);
void albsc_retain(Object *reference);
void albsc_release(Object *reference);

// The slow halves of the same, for code that does the fast halves inline. albsc_refill gives a
// list of free cells of that size, and albsc_free takes an object whose last owner is done.
extern Object *albsc_free_lists[SMALL_WORDS + 1];
Object *albsc_refill(int64_t words);
void albsc_free(Object *object);
void albsc_free_flat(Object *object); // for a buffer of scalars

// Buffers. Each that takes a window takes over its count, and gives the longer window's buffer and
// start. The caller fills the slots of a new buffer, and the slot that a push has added.
Buffer *albsc_buffer(int32_t length, int32_t slot_bytes, int32_t slot_counted, int32_t may_cycle);
Buffer *albsc_text_buffer(const char *bytes, int32_t length);
Window albsc_push_front(Buffer *buffer, int32_t start, int32_t length);
Window albsc_push_back(Buffer *buffer, int32_t start, int32_t length);
Window albsc_concat(Buffer *left, int32_t left_start, int32_t left_length, Buffer *right,
                    int32_t right_start, int32_t right_length);
// The same window, without the memory that it does not show, if that is much and cheap to shed.
Window albsc_shrink(Buffer *buffer, int32_t start, int32_t length);

// A copy of a window, with one more slot. It borrows the buffer, and the items too, so it must be
// freed by albsc_free_flat while the window is still alive.
Window albsc_lend_front(Buffer *buffer, int32_t start, int32_t length);
Window albsc_lend_back(Buffer *buffer, int32_t start, int32_t length);

// Empties the slots outside low and high, which no window may show. It borrows the buffer.
void albsc_reclaim(Buffer *buffer, int32_t low, int32_t high);

// An array with fill in each slot. If counted, it takes over one count of fill.
Array *albsc_array(int32_t length, Object *fill, int32_t counted);

// Code that builds arrays of references by itself calls this first, so that their cycles are collected.
void albsc_expect_arrays(void);

// Ends the program with a run-time error. In the format, %b is a bool, %c a byte and %i an int,
// each passed as an int; %l a long; %f a flt and %r a real, each passed as a double; %t a window.
_Noreturn void albsc_fail(int32_t line, int32_t column, const char *format, ...);

// Core's operations of the same names. They borrow their operands. A byte is passed as an int.
void albsc_write_byte(int32_t byte);
void albsc_write_int(int32_t number);
void albsc_write_flt(float number);
void albsc_write_bytes(Buffer *text, int32_t start, int32_t length);
int32_t albsc_read_byte(void);
Buffer *albsc_read_bytes(void);
int32_t albsc_argument_count(void);
Buffer *albsc_argument_bytes(int32_t index);
Buffer *albsc_real_to_bytes(double number);
double albsc_bytes_to_real(Buffer *text, int32_t start, int32_t length);
Buffer *albsc_read_file_bytes(Buffer *path, int32_t start, int32_t length);
void albsc_write_file_bytes(Buffer *path, int32_t path_start, int32_t path_length, Buffer *text,
                            int32_t start, int32_t length);
Buffer *albsc_file_error_bytes(void);

#endif
