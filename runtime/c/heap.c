// Raw memory. Each small size has a list of free cells, cut from large chunks that are never given
// back. Anything larger comes from malloc.

#define RARELY(condition) __builtin_expect(!!(condition), 0)

enum { WORD = 8, PAGE = 16 << 10, HUGE_PAGE = 2 << 20 };
enum { MAP_WORDS = PAGE / WORD / 64, PAGE_ROOM = PAGE - (MAP_WORDS + 4) * WORD };

Object *albsc_free_lists[SMALL_WORDS + 1];

// While checking, every cell comes from malloc, so valgrind and the like can watch it.
static bool checking_heap;

// Stopping at a limit gives an error message, where the kernel would give a signal.
static size_t heap_bytes, heap_limit;

// The cycle collector is paced by the bytes that the slow paths have handed out and not got back.
// The fast paths count nothing: a cell that they free and reuse cannot make the heap grow.
enum { LEAST_BUDGET = 1 << 20 };
static size_t handed_out, collect_at = LEAST_BUDGET;

// A Page has cells of one size. Those that the collector frees, or that were a long list, are swept:
// they wait with their page and not on the free lists. So their reuse is counted, they are handed out
// in order, and a page of garbage can serve another size.
// The collector reads every cell's first word, so that is always a header or a free list's link.
typedef struct Page {
  char cells[PAGE_ROOM];
  uint64_t swept[MAP_WORDS]; // a bit for each word of the page, set where a swept cell starts
  size_t swept_bytes;
  size_t words; // in each cell, or 0 while the page is empty
  struct Page *next, *older;
} Page;

static Page *page_of(Object *cell) { return (Page *)((uintptr_t)cell / PAGE * PAGE); }

static Page *swept_pages[SMALL_WORDS + 1], *empty_pages, *newest_page;
static size_t pages_in_use;

static void push_page(Page **list, Page *page) {
  page->next = *list;
  *list = page;
}

static Page *pop_page(Page **list) {
  Page *page = *list;
  *list = page->next;
  return page;
}

static void collect_cycles(void);

// An object from malloc has this in front of it.
typedef struct {
  size_t bytes;
  uint32_t counted, place; // in blocks
} Large;

static Large *large_of(Object *object) { return (Large *)(void *)object - 1; }

static void *allocated(void *memory) {
  if (!memory) fail_memory();
  return memory;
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

static Pile blocks; // every object from malloc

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

static Page *new_page(void) {
  static char *next, *end;
  pages_in_use++;
  if (empty_pages) return pop_page(&empty_pages);
  if (end - next < PAGE) {
    size_t bytes = end ? 16 * HUGE_PAGE : HUGE_PAGE;
    next = allocated(reserve(bytes));
    if (end) prefer_huge_pages(next, bytes);
    end = next + bytes;
    next += -(uintptr_t)next % PAGE; // page_of needs it aligned
  }
  account(PAGE);
  Page *page = (Page *)(void *)next;
  next += PAGE;
  page->older = newest_page;
  return newest_page = page;
}

// resize_block moves old, which may be null, to a block from malloc with room for so many bytes.
static Object *resize_block(Object *old, size_t bytes) {
  Large *block = allocated(realloc(old ? large_of(old) : NULL, sizeof(Large) + bytes));
  if (!old) {
    block->place = (uint32_t)blocks.length;
    push(&blocks, NULL);
  }
  block->bytes = sizeof(Large) + bytes;
  return blocks.items[block->place] = (Object *)(block + 1);
}

// cut_cells makes a list of as many cells as fit in room.
static Object *cut_cells(char *first, size_t room, size_t bytes) {
  char *last = first;
  for (; last + 2 * bytes <= first + room; last += bytes) ((Object *)last)->next_free = (Object *)(last + bytes);
  ((Object *)last)->next_free = NULL;
  handed_out += (size_t)(last - first) + bytes;
  return (Object *)first;
}

static void forget_swept(Page *page) {
  memset(page->swept, 0, sizeof page->swept);
  page->swept_bytes = 0;
}

// take_swept makes a list of a page's swept cells, in the order of their addresses.
static Object *take_swept(Page *page) {
  Object head, *last = &head;
  for (size_t i = 0; i < MAP_WORDS; i++)
    for (uint64_t bits = page->swept[i]; bits; bits &= bits - 1) {
      last->next_free = (Object *)page->cells + 64 * i + __builtin_ctzll(bits);
      last = last->next_free;
    }
  last->next_free = NULL;
  handed_out += page->swept_bytes;
  forget_swept(page);
  return head.next_free;
}

// The two slow paths stay out of line, so that the C compiler inlines the fast one everywhere.
__attribute__((noinline)) Object *albsc_refill(int64_t words) {
  size_t bytes = (size_t)words * WORD;
  if (handed_out > collect_at) collect_cycles();
  if (swept_pages[words]) return take_swept(pop_page(&swept_pages[words]));
  if (checking_heap) return cut_cells((char *)resize_block(NULL, bytes), bytes, bytes);
  Page *page = new_page();
  page->words = (size_t)words;
  return cut_cells(page->cells, PAGE_ROOM, bytes);
}

// resize_large moves old, which may be null, to a block of the given size.
static __attribute__((noinline)) Object *resize_large(Object *old, size_t words) {
  if (handed_out > collect_at) collect_cycles();
  size_t bytes = sizeof(Large) + words * WORD, old_bytes = old ? large_of(old)->bytes : 0;
  handed_out += bytes - old_bytes;
  heap_bytes -= old_bytes;
  account(bytes);
  return resize_block(old, words * WORD);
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
  Object *last = blocks.items[--blocks.length];
  blocks.items[large_of(last)->place = large_of(object)->place] = last;
  handed_out -= object->words == 0 ? large_of(object)->bytes : (size_t)object->words * WORD;
  if (object->words == 0) heap_bytes -= large_of(object)->bytes;
  free(large_of(object));
}

// free_cell frees the object's own memory, and nothing that it holds.
static inline void free_cell(Object *object) {
  size_t words = object->words;
  if (RARELY(words == 0 || checking_heap)) {
    free_block(object);
  } else {
    object->next_free = albsc_free_lists[words];
    albsc_free_lists[words] = object;
  }
}

static inline void return_to_page(Object *cell, size_t words) {
  Page *page = page_of(cell);
  size_t word = (uintptr_t)cell % PAGE / WORD;
  if (RARELY(!page->swept_bytes)) push_page(&swept_pages[words], page);
  page->swept[word / 64] |= (uint64_t)1 << word % 64;
  page->swept_bytes += words * WORD;
  handed_out -= words * WORD;
  cell->next_free = NULL;
}

// sweep_cell is free_cell for the collector.
static inline void sweep_cell(Object *object) {
  if (RARELY(object->words == 0 || checking_heap)) {
    free_block(object);
  } else {
    return_to_page(object, object->words);
  }
}

// gather_empty_pages sets aside the pages whose cells have all been swept.
static void gather_empty_pages(void) {
  for (size_t words = 1; words <= SMALL_WORDS; words++) {
    for (Page **link = &swept_pages[words]; *link;) {
      Page *page = *link;
      if (page->swept_bytes + words * WORD <= PAGE_ROOM) {
        link = &page->next;
        continue;
      }
      forget_swept(page);
      page->words = 0;
      pages_in_use--;
      push_page(&empty_pages, pop_page(link));
    }
  }
}

typedef void Visit(Object *object);

// each_cell visits all that has been handed out, and the free cells too.
static inline __attribute__((always_inline)) void each_cell(Visit *visit) {
  for (size_t i = 0; i < blocks.length; i++) visit(blocks.items[i]);
  for (Page *page = newest_page; page; page = page->older) {
    size_t bytes = page->words * WORD;
    for (size_t at = 0; bytes > 0 && at + bytes <= PAGE_ROOM; at += bytes) visit((Object *)(page->cells + at));
  }
}

// live_objects works only while checking. Compiled code frees to the lists even then.
static int64_t live_objects(void) {
  int64_t live = (int64_t)blocks.length;
  for (int words = 1; words <= SMALL_WORDS; words++)
    for (Object *cell = albsc_free_lists[words]; cell; cell = cell->next_free) live--;
  return live;
}
