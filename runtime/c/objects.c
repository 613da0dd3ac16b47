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

// A record or a closure that holds nothing, as many items of lists are, need not wait on the pile.
static inline __attribute__((always_inline)) void disown(Object *child) {
  if (--child->count > 0) return;
  if (child->tag <= TAG_CLOSURE && child->counted == 0) free_cell(child);
  else push(&dying, child);
}

static inline Object *next_dying(void) { return dying.length ? dying.items[--dying.length] : NULL; }

// disown_fields gives the next object to free, if there is one. The last field to die need not wait on the pile.
static inline __attribute__((always_inline)) Object *disown_fields(Object **fields, size_t counted) {
  Object *next = NULL;
  for (size_t i = 0; i < counted; i++) {
    Object *field = fields[i];
    if (!is_object(field) || --field->count > 0) continue;
    if (next) push(&dying, next);
    next = field;
  }
  return next ? next : next_dying();
}

// Lists are cut and joined, so their cells come back ever more shuffled, and each step along a long
// one would miss the cache. Past this many, the cells go back to their pages, which puts them in order.
// So do those of a tree of arrays, whose nodes are often made before their children.
enum { LONG_LIST = 1024 };

static inline bool is_array_of(Object *object, size_t references) {
  return object->tag == TAG_ARRAY && object->counted && object->words == references + 2;
}

// free_alike frees a small record or array, and then what dies with it, for as long as that has the same shape:
// a whole list or tree, as a rule. Meanwhile the free list stays in a register. It gives the first
// dead object of another shape, if there is one.
static inline __attribute__((always_inline)) Object *free_alike(Object *object, size_t counted, bool is_array) {
  size_t words = object->words, freed = 0;
  Object *cells = albsc_free_lists[words];
  do {
    Object *next = disown_fields((Object **)object + (is_array ? 2 : 1), counted);
    if ((counted == 1 || is_array) && ++freed > LONG_LIST) {
      return_to_page(object, words);
    } else {
      object->next_free = cells;
      cells = object;
    }
    object = next;
  } while (object && (is_array ? is_array_of(object, counted)
                               : object->words == words && object->counted == counted && object->tag < TAG_CLOSURE));
  albsc_free_lists[words] = cells;
  return object;
}

// Last in, first out: a tree is freed in the reverse of the order that built it, so the free list
// hands its cells out again in their first order, which the processor's prefetcher likes.
void albsc_free(Object *object) {
  do {
    Object *dead = object;
    bool is_record = dead->tag < TAG_CLOSURE;
    if (RARELY(dead->tag == TAG_BUFFER || dead->words == 0 || checking_heap)) {
      each_child(dead, disown);
      object = next_dying();
      free_cell(dead);
    } else if (is_record && dead->counted == 1) { // given a constant, the C compiler unrolls the loop over the fields
      object = free_alike(dead, 1, false);
    } else if (is_record && dead->counted == 2) {
      object = free_alike(dead, 2, false);
    } else if (is_array_of(dead, 3)) { // the nodes of ltcl's trees
      object = free_alike(dead, 3, true);
    } else if (dead->tag == TAG_ARRAY && dead->counted && dead->words > 3) { // any other that is no cell
      object = free_alike(dead, dead->words - 2u, true);
    } else {
      size_t counted = dead->tag == TAG_ARRAY && dead->counted ? dead->words - 2u : dead->counted;
      object = disown_fields((Object **)dead + (is_record ? 1 : 2), counted);
      free_cell(dead);
    }
  } while (object);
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
