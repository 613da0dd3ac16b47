// Buffers, when there is more to do than claim the free slot beside a window.

typedef enum { FRONT, BACK } Side;

static size_t buffer_words(int32_t capacity, size_t slot_bytes) {
  return (sizeof(Buffer) + (size_t)capacity * slot_bytes + WORD - 1) / WORD;
}

static inline Buffer *new_buffer(int32_t capacity, uint16_t slot_bytes, uint16_t slot_counted, bool may_cycle) {
  Buffer *buffer = (Buffer *)new_object(buffer_words(capacity, slot_bytes), TAG_BUFFER, may_cycle);
  buffer->low = buffer->high = 0;
  buffer->capacity = capacity;
  buffer->slot_bytes = slot_bytes;
  buffer->slot_counted = slot_counted;
  return buffer;
}

Buffer *albsc_buffer(int32_t length, int32_t slot_bytes, int32_t slot_counted, int32_t may_cycle) {
  Buffer *buffer = new_buffer(length, (uint16_t)slot_bytes, (uint16_t)slot_counted, may_cycle);
  buffer->high = length;
  return buffer;
}

Buffer *albsc_text_buffer(const char *bytes, int32_t length) {
  Buffer *text = albsc_buffer(length, 1, 0, false);
  memcpy(text->slots, bytes, (size_t)length);
  return text;
}

// trim empties the slots outside start and end, which no window may show.
static inline void trim(Buffer *buffer, int32_t start, int32_t end) {
  each_in_slots(buffer, buffer->low, start, release);
  each_in_slots(buffer, end, buffer->high, release);
  buffer->low = start;
  buffer->high = end;
}

// move_slots copies a window to another place, and gives up the window's count.
static inline void move_slots(Buffer *to, int32_t at, Buffer *from, int32_t start, int32_t length) {
  memcpy(slot_at(to, at), slot_at(from, start), (size_t)length * from->slot_bytes);
  if (from->header.count == 1) {
    trim(from, start, start + length);
    free_cell(&from->header);
  } else {
    each_in_slots(to, at, at + length, retain);
    from->header.count--;
  }
}

// least_room lets a short list grow a little before it first moves.
static inline int32_t least_room(Buffer *buffer) { return buffer->slot_bytes == 1 ? 23 : buffer->slot_bytes <= 8 ? 7 : 3; }

// A search adds to a list that it shares, and gives the slots back. With no room it would copy the
// list at every try, so an only owner leaves a reserve in front, where searches add.
static inline int32_t reserve_for(int32_t length) { return length / 8; }

// The end that a list does not grow at gets a fixed one, so that realloc need not move its items.
enum { FIXED_RESERVE = 32 };

// make_room gives the window a buffer of its own, with at least extra free slots on one side. The
// spare room is in proportion to the length, which makes adding take amortised constant time.
static inline Buffer *make_room(Buffer *old, int32_t start, int32_t length, int32_t extra, Side side) {
  bool unshared = old->header.count == 1;
  int64_t needed = (int64_t)length + extra;
  if (needed > INT32_MAX) fail_plainly("out of memory: a list cannot have more than 2147483647 items");
  int32_t other_end = length >= FIXED_RESERVE ? FIXED_RESERVE : 0;
  int64_t wanted = other_end + needed + (unshared ? needed : needed / 2) + least_room(old);
  int32_t capacity = wanted > INT32_MAX ? INT32_MAX : (int32_t)wanted;
  bool slides = unshared && old->capacity >= needed + needed / 2 + 2 && old->capacity / 4 <= capacity;
  if (slides) capacity = old->capacity;

  // Room on the other side is kept, up to half of the spare, for a list that grows at both ends.
  int32_t spare = capacity - (int32_t)needed, kept = side == FRONT ? old->capacity - old->high : old->low;
  if (kept < other_end) kept = other_end;
  if (kept > spare / 2) kept = spare / 2;
  if (kept < 0) kept = 0; // slots of no bytes are not counted in the capacity
  int32_t low = side == FRONT ? capacity - kept - length : kept;

  Buffer *buffer = old;
  if (slides) {
    memmove(slot_at(old, low), slot_at(old, start), (size_t)length * old->slot_bytes);
  } else if (unshared && old->header.words == 0 && low == start) {
    buffer = (Buffer *)resize_large(&old->header, buffer_words(capacity, old->slot_bytes));
    buffer->capacity = capacity;
  } else {
    buffer = new_buffer(capacity, old->slot_bytes, old->slot_counted, old->header.counted);
    move_slots(buffer, low, old, start, length);
  }
  buffer->low = low;
  buffer->high = low + length;
  return buffer;
}

// extend adds extra slots, not yet set, to one side of a window.
static __attribute__((noinline)) Window extend(Buffer *buffer, int32_t start, int32_t length, int32_t extra, Side side) {
  int32_t end = start + length;
  bool unshared = buffer->header.count == 1;
  if (unshared) trim(buffer, start, end);
  bool has_room = side == FRONT ? start == buffer->low && extra <= start - (unshared ? reserve_for(length) : 0)
                                : end == buffer->high && extra <= buffer->capacity - end;
  if (!has_room || (buffer->header.counted && !unshared)) {
    buffer = make_room(buffer, start, length, extra, side);
    start = buffer->low;
  }
  if (side == FRONT) start = buffer->low -= extra;
  else buffer->high += extra;
  return (Window){buffer, start};
}

// A shared list is most often added to while it is still empty, or by a search that tries one item
// after another. Both have a short way here, which sets one slot aside just as extend would.
static inline Window push_slot(Buffer *old, int32_t start, int32_t length, Side side) {
  Buffer *buffer;
  if (old->header.count == 1) return extend(old, start, length, 1, side);
  if (side == FRONT && start > 0 && start == old->low && !old->header.counted) return (Window){old, --old->low};
  if (length == 0) {
    buffer = new_buffer(least_room(old) + 1, old->slot_bytes, old->slot_counted, old->header.counted);
    start = side == FRONT ? buffer->capacity : 0;
  } else if (old->header.words && !old->slot_counted && (side == FRONT ? start > 0 : start + length < old->capacity)) {
    size_t words = old->header.words;
    buffer = (Buffer *)new_object(words, TAG_BUFFER, old->header.counted);
    memcpy(&buffer->low, &old->low, (words - 1) * WORD);
  } else {
    return extend(old, start, length, 1, side);
  }
  release(&old->header); // its other owners may have been garbage, and just collected
  buffer->low = start - (side == FRONT);
  buffer->high = buffer->low + length + 1;
  return (Window){buffer, buffer->low};
}

Window albsc_push_front(Buffer *buffer, int32_t start, int32_t length) { return push_slot(buffer, start, length, FRONT); }

Window albsc_push_back(Buffer *buffer, int32_t start, int32_t length) { return push_slot(buffer, start, length, BACK); }

// A copy of a shared window is paid for by nothing, so it must be short. That of an unshared one is
// paid for by the items that were dropped.
Window albsc_shrink(Buffer *old, int32_t start, int32_t length) {
  enum { SHORT = 16 };
  bool unshared = old->header.count == 1;
  if (unshared) trim(old, start, start + length);
  if (old->capacity <= 8 * (int64_t)length + 64 || (!unshared && length > SHORT)) return (Window){old, start};
  Buffer *buffer = albsc_buffer(length, old->slot_bytes, old->slot_counted, old->header.counted);
  move_slots(buffer, 0, old, start, length);
  return (Window){buffer, 0};
}

// A lent copy is short-lived, so it can be generous. It has some room on the other side too, or a
// search that adds at each end in turn would copy at every step.
static inline Window lend_copy(Buffer *old, int32_t start, int32_t length, Side side) {
  enum { DEPTH = 40 }; // of most searches
  if (length == INT32_MAX) fail_plainly("out of memory: a list cannot have more than 2147483647 items");
  int64_t wanted = (int64_t)length + 1 + length / 4 * 3 + DEPTH;
  int32_t capacity = wanted > INT32_MAX ? INT32_MAX : (int32_t)wanted;
  int32_t spare = capacity - length - 1, other_side = length / 4 < spare ? length / 4 : 0;
  Buffer *copy = new_buffer(capacity, old->slot_bytes, 0, false);
  copy->low = side == FRONT ? spare - other_side : other_side;
  copy->high = copy->low + length + 1;
  if (length > 0) memcpy(slot_at(copy, copy->low + (side == FRONT)), slot_at(old, start), (size_t)length * old->slot_bytes);
  return (Window){copy, copy->low};
}

Window albsc_lend_front(Buffer *buffer, int32_t start, int32_t length) { return lend_copy(buffer, start, length, FRONT); }

Window albsc_lend_back(Buffer *buffer, int32_t start, int32_t length) { return lend_copy(buffer, start, length, BACK); }

void albsc_reclaim(Buffer *buffer, int32_t low, int32_t high) {
  trim(buffer, low > buffer->low ? low : buffer->low, high < buffer->high ? high : buffer->high);
}

// The shorter list is copied onto the longer.
Window albsc_concat(Buffer *left, int32_t left_start, int32_t left_length, Buffer *right, int32_t right_start,
                    int32_t right_length) {
  Window joined;
  if (left_length == 0 || right_length == 0) {
    joined = left_length == 0 ? (Window){right, right_start} : (Window){left, left_start};
    release(left_length == 0 ? &left->header : &right->header);
  } else if (left_length >= right_length) {
    joined = extend(left, left_start, left_length, right_length, BACK);
    move_slots(joined.buffer, joined.start + left_length, right, right_start, right_length);
  } else {
    joined = extend(right, right_start, right_length, left_length, FRONT);
    move_slots(joined.buffer, joined.start, left, left_start, left_length);
  }
  return joined;
}
