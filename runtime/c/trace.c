// The calls that led to a run-time error. Nothing is recorded while the program runs: they are read
// off the stack. docs/architecture.md has the whole design.
#if defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__))

#include <link.h>

#include "unwind.c"
#include "trace_table.c"
#include "trace_text.c"

// A Site is all that is known of one call instruction.
typedef struct {
  uintptr_t pc;
  Rule rule;
  int64_t frame;
} Site;

// site_at remembers its answers, since a deep stack has the same few calls over and over.
static inline const Site *site_at(uintptr_t pc) {
  static Site known[1024];
  Site *site = &known[pc % 1024];
  if (site->pc != pc) *site = (Site){pc, rule_at(pc), frame_at(pc)};
  return site;
}

// add_callers adds the calls that wait for the function that r is in, which is left out. An error
// with a place of its own has given the innermost frame already.
static void add_callers(Registers r, Place given) {
  const Entry *frames = table_entries(albsc_trace_table.frames);
  Rule first = rule_at_fault(r.pc);
  bool is_innermost = true;
  for (const Rule *rule = &first; unwind(&r, rule);) {
    const Site *site = site_at(r.pc);
    for (int64_t frame = site->frame; frame; frame = frames[frame].value, is_innermost = false) {
      Place place = (Place)frames[frame].key;
      if (!place) continue;
      if (!given || (!is_innermost && place != given)) add_call(place);
      given = 0;
    }
    rule = &site->rule;
  }
}

static bool tracing;

// say_trace takes the error's place, if it has one, and the context of the signal, if it was one.
static __attribute__((noinline)) void say_trace(int32_t line, int32_t column, const void *context) {
  const char *wanted = getenv("ALBSC_CALL_TRACE");
  if (!&albsc_trace_table || (wanted && strcmp(wanted, "0") == 0)) return;
  tracing = true;
  Registers r = {.fp = (uintptr_t)__builtin_frame_address(0)};
  __asm__ volatile(READ_REGISTERS : "=r"(r.pc), "=r"(r.sp));
  Place given = albsc_trace_table.is_source && line > 0 ? (Place)line << 32 | (Place)column : 0;
  if (given) add_call(given);
  add_callers(context ? interrupted(context) : r, given);
  end_calls();
}

#else

static char *stack_bottom, *stack_top;
static bool tracing;

static void say_trace(int32_t line, int32_t column, const void *context) { (void)line, (void)column, (void)context; }

#endif
