// A program that makes cyclic garbage of many shapes beside some live data, and watches the runtime
// from inside. It prints a line for each bound that is broken.
#include "../c/runtime.c"

#define NOTHING ((Object *)1)

enum { JOBS = 300, MIB = 1 << 20 };

static size_t made_bytes, peak_bytes;

static Object *chain(size_t bytes, int32_t words) {
  Object *first = NOTHING;
  for (size_t i = 0; i < bytes / WORD / (size_t)words; i++) {
    Object *link = albsc_allocate(words, 0, 1);
    ((Object **)link)[1] = first;
    first = link;
  }
  made_bytes += bytes;
  return first;
}

static Object *small_objects(void) { return chain(MIB / 4, 3); }

// Each size has its turn, and then is not wanted again.
static Object *ever_larger_objects(void) { return chain(MIB / 4, (int32_t)(2 + made_bytes / (MIB / 4) * SMALL_WORDS / JOBS)); }

static Object *large_objects(void) { return chain(MIB / 4, 4 * SMALL_WORDS); }

static Object *array_of_scalars(void) {
  made_bytes += MIB / 4;
  return &albsc_array(MIB / 4 / WORD, NULL, false)->header;
}

static Object *growing_buffer(void) {
  Window window = {albsc_buffer(0, 1024, 0, false), 0};
  for (int32_t length = 0; length < 256; length++) window = albsc_push_back(window.buffer, window.start, length);
  made_bytes += MIB / 4;
  return &window.buffer->header;
}

static Array *new_ring(void) {
  Array *ring = albsc_array(2, NOTHING, true);
  albsc_retain(ring->slots[0] = &ring->header);
  return ring;
}

// With rings_first, no array is made while the garbage is.
static void litter(const char *shape, Object *(*make)(void), bool rings_first, size_t live_bytes) {
  Array *rings[JOBS];
  size_t walked = 0;
  made_bytes = peak_bytes = 0;
  for (int i = 0; rings_first && i < JOBS; i++) rings[i] = new_ring();
  for (int i = 0; i < JOBS; i++) {
    suspects.length = 0;
    Array *ring = rings_first ? rings[i] : new_ring();
    ring->slots[1] = make();
    albsc_release(&ring->header);
    walked += suspects.length;
    if (heap_bytes > peak_bytes) peak_bytes = heap_bytes;
  }
  if (peak_bytes > 6 * live_bytes + 6 * MIB) printf("%s: a heap of %zu bytes, with %zu live\n", shape, peak_bytes, live_bytes);
  if (walked > made_bytes / WORD) printf("%s: %zu objects walked, for %zu bytes made\n", shape, walked, made_bytes);
}

static void litter_every_way(size_t live_bytes) {
  Array *live = new_ring();
  live->slots[1] = chain(live_bytes, 2);
  for (int rings_first = 0; rings_first <= 1; rings_first++) {
    litter("small objects", small_objects, rings_first, live_bytes);
    litter("ever larger objects", ever_larger_objects, rings_first, live_bytes);
    litter("large objects", large_objects, rings_first, live_bytes);
    litter("arrays of scalars", array_of_scalars, rings_first, live_bytes);
    litter("growing buffers", growing_buffer, rings_first, live_bytes);
  }
  albsc_release(&live->header);
}

// The collection that a push starts may take away the buffer's other owner.
static void push_while_collecting(void) {
  Array *ring = new_ring();
  Buffer *shared = albsc_buffer(0, 1024, 0, false);
  albsc_retain(ring->slots[1] = &shared->header);
  albsc_release(&ring->header);
  collect_at = 0;
  albsc_release(&albsc_push_back(shared, 0, 0).buffer->header);
}

int32_t albsc_main(void) {
  if (checking_heap) {
    push_while_collecting();
  } else {
    litter_every_way(0);
    litter_every_way(4 * MIB);
  }
  return fflush(stdout);
}

void albsc_release_globals(void) {}
