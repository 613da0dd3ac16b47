// Arrays and cells, and the collector for the cycles that only they can close.
//
// It works by trial deletion, and so needs no map of the stack. Take away the counts that the
// objects reachable from the arrays owe to each other. One that still has a count is owned from
// outside, so it lives, and so does all that it reaches. The rest is garbage.
//
// Any allocation may start it, since garbage can hold objects of any kind. So whenever one is made,
// all that an array reaches must have its fields set and its references counted.

// The top bit of a count marks an object that the collector has found and not shown to be alive.
#define SUSPECT 0x80000000u

static Pile tracked; // every array of references
static Pile suspects, cleared;
static size_t live_work;

static void untrack(Array *array) {
  Array *last = (Array *)tracked.items[--tracked.length];
  last->tracked_at = array->tracked_at;
  tracked.items[array->tracked_at] = &last->header;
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

// budget is how far the heap may grow before the next run. That run will walk the living again, so
// waiting for more than their size keeps the total work in proportion to allocation. Near the heap's
// limit it comes sooner, so that garbage does not use up the room that is left.
static size_t budget(void) {
  size_t room = heap_limit - smaller(handed_out, heap_limit);
  return smaller(handed_out + live_work * WORD, room / 2 + handed_out / 16) + LEAST_BUDGET;
}

static void collect_cycles(void) {
  suspects.length = live_work = 0;
  for (size_t i = 0; i < tracked.length; i++) suspect(tracked.items[i]);
  for (size_t i = 0; i < suspects.length; i++) each_child(suspects.items[i], take_count);
  for (size_t i = 0; i < suspects.length; i++) {
    if (suspects.items[i]->count > SUSPECT) clear(suspects.items[i]);
    while (cleared.length > 0) each_child(cleared.items[--cleared.length], restore_count);
  }
  for (size_t i = 0; i < suspects.length; i++) {
    Object *object = suspects.items[i];
    if (object->count != SUSPECT) continue;
    if (is_tracked(object)) untrack((Array *)object);
    sweep_cell(object);
  }
  gather_empty_pages();
  collect_at = handed_out + budget();
}

Array *albsc_array(int32_t length, Object *fill, int32_t counted) {
  Array *array = (Array *)new_object(sizeof(Array) / WORD + (size_t)length, TAG_ARRAY, counted != 0);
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
  return array;
}
