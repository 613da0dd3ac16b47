// Raw memory. Each small size has a list of free cells, cut from large chunks that are never given
// back. Anything larger comes from malloc.

#define RARELY(condition) __builtin_expect(!!(condition), 0)

enum { WORD = 8, PAGE = 16 << 10, HUGE_PAGE = 2 << 20 };

Object *albsc_free_lists[SMALL_WORDS + 1];

// While checking, every cell comes from malloc, so valgrind and the like can watch it.
static bool checking_heap;
static int64_t blocks_in_use;

// Stopping at a limit gives an error message, where the kernel would give a signal.
static size_t heap_bytes, heap_limit;

// The cycle collector is paced by the bytes that the slow paths have handed out and not got back.
// The fast paths count nothing: a cell that they free and reuse cannot make the heap grow.
enum { LEAST_BUDGET = 1 << 20 };
static size_t handed_out, collect_at = LEAST_BUDGET;

// Cells that the collector has freed wait here and not on the free lists, so their reuse is counted.
static Object *swept[SMALL_WORDS + 1];

static void collect_cycles(void);

// A large object has this in front of it.
typedef struct {
  size_t bytes, counted;
} Large;

static Large *large_of(Object *object) { return (Large *)(void *)object - 1; }

static void *allocated(void *memory) {
  if (!memory) fail_memory();
  return memory;
}

static void account(size_t bytes) {
  if ((heap_bytes += bytes) > heap_limit) fail_memory();
}

// Huge pages save page faults and address translation, but cost a small program memory.
static void prefer_huge_pages(char *start, size_t bytes) {
#ifdef MADV_HUGEPAGE
  madvise(start, bytes, MADV_HUGEPAGE);
#else
  (void)start, (void)bytes;
#endif
}

static char *reserve(size_t bytes) {
  void *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
  return memory == MAP_FAILED ? NULL : memory;
}

static char *new_page(void) {
  static char *next, *end;
  if (next == end) {
    size_t bytes = end ? 16 * HUGE_PAGE : HUGE_PAGE;
    next = allocated(reserve(bytes));
    if (end) prefer_huge_pages(next, bytes);
    end = next + bytes;
  }
  account(PAGE);
  return (next += PAGE) - PAGE;
}

// cut_cells makes a list of as many cells as fit in room.
static Object *cut_cells(char *first, size_t room, size_t bytes) {
  char *last = first;
  for (; last + 2 * bytes <= first + room; last += bytes) ((Object *)last)->next_free = (Object *)(last + bytes);
  ((Object *)last)->next_free = NULL;
  handed_out += (size_t)(last - first) + bytes;
  return (Object *)first;
}

// take_swept takes about a page of cells.
static Object *take_swept(size_t words) {
  Object *first = swept[words], *last = first;
  size_t bytes = words * WORD;
  for (; bytes < PAGE && last->next_free; bytes += words * WORD) last = last->next_free;
  swept[words] = last->next_free;
  last->next_free = NULL;
  handed_out += bytes;
  return first;
}

// The two slow paths stay out of line, so that the C compiler inlines the fast one everywhere.
__attribute__((noinline)) Object *albsc_refill(int64_t words) {
  size_t bytes = (size_t)words * WORD;
  if (handed_out > collect_at) collect_cycles();
  if (swept[words]) return take_swept((size_t)words);
  if (!checking_heap) return cut_cells(new_page(), PAGE, bytes);
  blocks_in_use++;
  return cut_cells(allocated(malloc(bytes)), bytes, bytes);
}

// resize_large moves old, which may be null, to a block of the given size.
static __attribute__((noinline)) Object *resize_large(Object *old, size_t words) {
  if (handed_out > collect_at) collect_cycles();
  Large *block = old ? large_of(old) : NULL;
  size_t bytes = sizeof(Large) + words * WORD, old_bytes = old ? block->bytes : 0;
  if (!old) blocks_in_use++;
  handed_out += bytes - old_bytes;
  heap_bytes -= old_bytes;
  account(bytes);
  block = allocated(realloc(block, bytes));
  block->bytes = bytes;
  return (Object *)(block + 1);
}

static inline Object *new_object(size_t words, uint16_t tag, uint8_t counted) {
  Object *object;
  if (RARELY(words > SMALL_WORDS)) {
    object = resize_large(NULL, words);
    words = 0;
  } else {
    object = albsc_free_lists[words];
    if (RARELY(!object)) object = albsc_refill((int64_t)words);
    albsc_free_lists[words] = object->next_free;
  }
  *object = (Object){.count = 1, .tag = tag, .words = (uint8_t)words, .counted = counted};
  return object;
}

static __attribute__((noinline)) void free_block(Object *object) {
  blocks_in_use--;
  handed_out -= object->words == 0 ? large_of(object)->bytes : (size_t)object->words * WORD;
  if (object->words == 0) heap_bytes -= large_of(object)->bytes;
  free(object->words == 0 ? (void *)large_of(object) : object);
}

static inline void free_onto(Object *lists[], Object *object) {
  size_t words = object->words;
  if (RARELY(words == 0 || checking_heap)) {
    free_block(object);
  } else {
    object->next_free = lists[words];
    lists[words] = object;
  }
}

// free_cell frees the object's own memory, and nothing that it holds.
static inline void free_cell(Object *object) { free_onto(albsc_free_lists, object); }

// sweep_cell is free_cell for the collector. free_block does its own counting.
static inline void sweep_cell(Object *object) {
  if (!checking_heap) handed_out -= (size_t)object->words * WORD;
  free_onto(swept, object);
}

// live_objects works only while checking. Compiled code frees to the lists even then.
static int64_t live_objects(void) {
  int64_t live = blocks_in_use;
  for (int words = 1; words <= SMALL_WORDS; words++)
    for (Object *cell = albsc_free_lists[words]; cell; cell = cell->next_free) live--;
  return live;
}

// A Pile is a stack of objects that grows as needed.
typedef struct {
  Object **items;
  size_t length, capacity;
} Pile;

static __attribute__((noinline)) void grow_pile(Pile *pile) {
  pile->capacity = 2 * pile->capacity + 256;
  pile->items = allocated(realloc(pile->items, pile->capacity * sizeof(Object *)));
}

static inline void push(Pile *pile, Object *object) {
  if (RARELY(pile->length == pile->capacity)) grow_pile(pile);
  pile->items[pile->length++] = object;
}
