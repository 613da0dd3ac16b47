// Arrays and cells, and the collector for the cycles that only they can close.
//
// It works by trial deletion, and so needs no map of the stack. Take away the counts that the
// objects reachable from the arrays owe to each other. One that still has a count is owned from
// outside, so it lives, and so does all that it reaches. The rest is garbage.

// The top bit of a count marks an object that the collector has found and not shown to be alive.
#define SUSPECT 0x80000000u

enum { LEAST_BUDGET = 1 << 17 }; // words

static Pile tracked; // every array of references
static size_t tracked_words, collect_at = LEAST_BUDGET;
static Pile suspects, cleared;
static size_t live_work;

static size_t array_words(int32_t length) { return sizeof(Array) / WORD + (size_t)length; }

static void untrack(Array *array) {
  Array *last = (Array *)tracked.items[--tracked.length];
  last->tracked_at = array->tracked_at;
  tracked.items[array->tracked_at] = &last->header;
  tracked_words -= array_words(array->length);
}

static inline void suspect(Object *object) {
  if (object->count & SUSPECT) return;
  object->count |= SUSPECT;
  push(&suspects, object);
}

static inline void take_count(Object *child) {
  suspect(child);
  child->count--;
}

static inline void clear(Object *object) {
  if (!(object->count & SUSPECT)) return;
  object->count &= ~SUSPECT;
  push(&cleared, object);
}

static inline void restore_count(Object *child) {
  clear(child);
  child->count++;
  live_work++;
}

static void collect_cycles(void) {
  suspects.length = live_work = 0;
  for (size_t i = 0; i < tracked.length; i++) suspect(tracked.items[i]);
  for (size_t i = 0; i < suspects.length; i++) each_child(suspects.items[i], take_count);
  for (size_t i = 0; i < suspects.length; i++) {
    if (suspects.items[i]->count > SUSPECT) clear(suspects.items[i]);
    while (cleared.length > 0) each_child(cleared.items[--cleared.length], restore_count);
  }
  for (size_t i = 0; i < suspects.length; i++)
    if (suspects.items[i]->count == SUSPECT) discard(suspects.items[i]);
  // The next run will walk the living again, so it waits until as much again has been allocated.
  // That keeps the total work in proportion to allocation.
  collect_at = 2 * tracked_words + live_work + LEAST_BUDGET;
}

Array *albsc_array(int32_t length, Object *fill, int32_t counted) {
  if (counted && RARELY(tracked_words > collect_at)) collect_cycles();
  Array *array = (Array *)new_object(array_words(length), TAG_ARRAY, counted != 0);
  array->length = length;
  for (int32_t i = 0; i < length; i++) array->slots[i] = fill;
  if (!counted) return array;
  if (is_object(fill)) {
    if ((uint64_t)fill->count + (uint64_t)length >= SUSPECT) fail_memory();
    fill->count += (uint32_t)length;
    release(fill);
  }
  array->tracked_at = (uint32_t)tracked.length;
  push(&tracked, &array->header);
  tracked_words += array_words(length);
  return array;
}
