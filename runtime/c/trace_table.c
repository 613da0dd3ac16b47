// From an address to its places in the source. albsc links in a table for that, which
// driver/internal/compiling/trace/table.go makes. A program that has none gives no traces.

// A Place is a line in its high half and a column in its low, so places compare as they are read.
typedef uint64_t Place;

// An Entry holds from its key up to that of the next.
typedef struct {
  int64_t key, value;
} Entry;

typedef struct {
  uint32_t start, count;
} Entries;

// Each start and each text is an offset from the table's own start.
extern const struct {
  Entries code;      // from an address, less that of albsc_main, to its innermost frame
  Entries frames;    // from 1 up: a place, or 0 if it is unknown; and the frame that it was inlined into, or 0
  Entries functions; // from a place to the name of the function that it is in
  uint32_t path;     // of the file that the places are in
  uint32_t is_source; // that file is the one that errors have their places in, and no dump
} albsc_trace_table __attribute__((weak));

static const char *table_text(int64_t offset) { return (const char *)((uintptr_t)&albsc_trace_table + (uintptr_t)offset); }

static const Entry *table_entries(Entries entries) { return (const Entry *)(const void *)table_text(entries.start); }

static int64_t look_up(Entries entries, int64_t key) {
  const Entry *all = table_entries(entries);
  uint32_t low = 0;
  for (uint32_t high = entries.count; low < high;) {
    uint32_t middle = (low + high) / 2;
    if (all[middle].key <= key) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? all[low - 1].value : 0;
}

static const char *function_at(Place place) { return table_text(look_up(albsc_trace_table.functions, (int64_t)place)); }

// frame_at gives 0 outside the program's code.
static int64_t frame_at(uintptr_t pc) { return look_up(albsc_trace_table.code, (int64_t)(pc - (uintptr_t)albsc_main)); }
