// Arrays and cells, and the collector for the cycles that only they can close.
//
// It works by trial deletion, and so needs no map of the stack. Take away the counts that the
// objects reachable from the arrays owe to each other. One that still has a count is owned from
// outside, so it lives, and so does all that it reaches. The rest is garbage.
//
// It finds the arrays by walking the heap, so making and freeing one costs no more than any object.
//
// Any allocation may start it, since garbage can hold objects of any kind. So whenever one is made,
// all that an array reaches must have its fields set and its references counted.

// The top bit of a count marks an object that the collector has found and not shown to be alive.
#define SUSPECT 0x80000000u

static bool has_arrays; // of references
static Pile suspects, cleared;
static size_t live_work;

static inline void suspect(Object *object) {
  if (object->count & SUSPECT) return;
  object->count |= SUSPECT;
  push(&suspects, object);
}

// A free cell fails this test: its link has 0 in the top byte, where a header has counted.
static inline void suspect_if_array(Object *cell) {
  if (cell->counted && cell->tag == TAG_ARRAY) suspect(cell);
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

// budget is how far the heap may grow before the next run. That run will walk the living and their
// pages again, so waiting for more than their size keeps the total work in proportion to allocation.
// Near the heap's limit it comes sooner, so that garbage does not use up the room that is left.
static size_t budget(void) {
  size_t room = heap_limit - smaller(handed_out, heap_limit);
  return smaller(handed_out + live_work * WORD + pages_in_use * PAGE / 8, room / 2 + handed_out / 16) + LEAST_BUDGET;
}

static void collect_cycles(void) {
  suspects.length = live_work = 0;
  if (has_arrays) each_cell(suspect_if_array);
  for (size_t i = 0; i < suspects.length; i++) each_child(suspects.items[i], take_count);
  for (size_t i = 0; i < suspects.length; i++) {
    if (suspects.items[i]->count > SUSPECT) clear(suspects.items[i]);
    while (cleared.length > 0) each_child(cleared.items[--cleared.length], restore_count);
  }
  for (size_t i = 0; i < suspects.length; i++)
    if (suspects.items[i]->count == SUSPECT) sweep_cell(suspects.items[i]);
  gather_empty_pages();
  collect_at = handed_out + budget();
}

void albsc_expect_arrays(void) { has_arrays = true; }

Array *albsc_array(int32_t length, Object *fill, int32_t counted) {
  Array *array = (Array *)new_object(sizeof(Array) / WORD + (size_t)length, TAG_ARRAY, counted != 0);
  if (RARELY(length >= 2 * HUGE_PAGE / WORD)) { // all of it is about to be touched
    size_t skipped = -(uintptr_t)array % HUGE_PAGE;
    prefer_huge_pages((char *)array + skipped, ((size_t)length * WORD - skipped) / HUGE_PAGE * HUGE_PAGE);
  }
  array->length = length;
  for (int32_t i = 0; i < length; i++) array->slots[i] = fill;
  if (!counted) return array;
  if (is_object(fill)) {
    if ((uint64_t)fill->count + (uint64_t)length >= SUSPECT) fail_memory();
    fill->count += (uint32_t)length;
    release(fill);
  }
  has_arrays = true;
  return array;
}
