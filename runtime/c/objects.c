// Counting references, and freeing without recursion.

// A header has one byte to say how many fields are counted. This value says to look in the Large.
enum { MANY_COUNTED = 255 };

static inline bool is_object(Object *reference) { return !((uintptr_t)reference & 1); }

Object *albsc_allocate(int32_t words, int32_t tag, int32_t counted) {
  Object *object = new_object((size_t)words, (uint16_t)tag, counted < MANY_COUNTED ? (uint8_t)counted : MANY_COUNTED);
  if (counted >= MANY_COUNTED) large_of(object)->counted = (uint32_t)counted;
  return object;
}

static inline __attribute__((always_inline)) void each_of(Object **references, size_t count, Visit *visit) {
  for (size_t i = 0; i < count; i++)
    if (is_object(references[i])) visit(references[i]);
}

static inline char *slot_at(Buffer *buffer, int32_t slot) { return buffer->slots + (size_t)slot * buffer->slot_bytes; }

static inline __attribute__((always_inline)) void each_in_slots(Buffer *buffer, int32_t from, int32_t to, Visit *visit) {
  size_t counted = buffer->slot_counted, bytes = buffer->slot_bytes;
  if (counted == 0) return;
  char *slot = slot_at(buffer, from), *end = slot_at(buffer, to);
  if (counted == 1) { // as in a list of lists or of closures, where the inner loop would be most of the work
    for (; slot < end; slot += bytes) each_of((Object **)slot, 1, visit);
  } else {
    for (; slot < end; slot += bytes) each_of((Object **)slot, counted, visit);
  }
}

// each_child is the one place that knows where objects keep their references.
static inline __attribute__((always_inline)) void each_child(Object *object, Visit *visit) {
  if (object->tag <= TAG_CLOSURE) {
    size_t counted = RARELY(object->counted == MANY_COUNTED) ? large_of(object)->counted : object->counted;
    each_of((Object **)object + (object->tag == TAG_CLOSURE ? 2 : 1), counted, visit);
  } else if (object->tag == TAG_BUFFER) {
    Buffer *buffer = (Buffer *)object;
    each_in_slots(buffer, buffer->low, buffer->high, visit);
  } else if (object->counted) {
    each_of(((Array *)object)->slots, (size_t)((Array *)object)->length, visit);
  }
}

static Pile dying;

static inline void disown(Object *child) {
  if (--child->count == 0) push(&dying, child);
}

// Last in, first out: a tree is freed in the reverse of the order that built it, so the free list
// hands its cells out again in their first order, which the processor's prefetcher likes.
void albsc_free(Object *object) {
  for (;;) {
    Object *next = NULL;
    if (RARELY(object->tag == TAG_BUFFER || object->words == 0)) {
      each_child(object, disown);
      free_cell(object);
    } else { // a small record, closure or array, whose last dying field need not wait on the pile
      Object **field = (Object **)object + (object->tag < TAG_CLOSURE ? 1 : 2);
      size_t counted = object->tag == TAG_ARRAY && object->counted ? object->words - 2u : object->counted;
      for (Object **end = field + counted; field < end; field++) {
        if (!is_object(*field) || --(*field)->count > 0) continue;
        if (next) push(&dying, next);
        next = *field;
      }
      free_cell(object);
    }
    if (!next && dying.length == 0) return;
    object = next ? next : dying.items[--dying.length];
  }
}

void albsc_free_flat(Object *object) { free_cell(object); }

static inline void retain(Object *object) { object->count++; }

static inline void release(Object *object) {
  if (--object->count == 0) albsc_free(object);
}

void albsc_retain(Object *reference) {
  if (is_object(reference)) retain(reference);
}

void albsc_release(Object *reference) {
  if (is_object(reference)) release(reference);
}
