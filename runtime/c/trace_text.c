// The words of a call trace. A stack can hold a hundred million calls, so they are folded as they
// come, in constant space. driver/internal/compiling/trace/text.go does the same for the interpreter.

enum { LONGEST_CYCLE = 16, LEAST_TURNS = 3, HEAD_LINES = 16, TAIL_RUNS = 5 };

// A Run is one call, or a cycle of calls that comes several times in a row.
typedef struct {
  Place calls[LONGEST_CYCLE];
  size_t length;
  int64_t turns;
} Run;

static struct {
  Place undecided[LONGEST_CYCLE * LEAST_TURNS]; // calls that may yet start a cycle
  size_t undecided_count;
  Run cycle;      // that is going on, if it has a length
  size_t matched; // calls of its next turn
  size_t lines;   // that have been written
  Run tail[TAIL_RUNS];
  size_t tail_count; // of all the runs that have passed through tail
  int64_t left_out;
} fold;

static void say_run(const Run *run) {
  for (size_t i = 0; i < run->length; i++) {
    say("  at ");
    say(function_at(run->calls[i]));
    say(" (");
    say(table_text(albsc_trace_table.path));
    say_place((int32_t)(run->calls[i] >> 32), (int32_t)run->calls[i]);
    say(")\n");
  }
  if (run->turns == 1) return;
  say("  ... the ");
  if (run->length > 1) say_integer((int64_t)run->length);
  say(run->length > 1 ? " calls above, " : "call above, ");
  say_integer(run->turns);
  say(" times in all\n");
}

// add_run writes the first runs at once, and keeps the last few.
static void add_run(const Run *run) {
  if (fold.lines < HEAD_LINES) {
    say_run(run);
    fold.lines += run->length + (run->turns > 1);
    return;
  }
  Run *oldest = &fold.tail[fold.tail_count++ % TAIL_RUNS];
  fold.left_out += (int64_t)oldest->length * oldest->turns;
  *oldest = *run;
}

// decide gives up on finding a cycle in the first count undecided calls.
static void decide(size_t count) {
  static Run single = {.length = 1, .turns = 1};
  for (size_t i = 0; i < count; i++) {
    single.calls[0] = fold.undecided[i];
    add_run(&single);
  }
  memmove(fold.undecided, fold.undecided + count, (fold.undecided_count -= count) * sizeof(Place));
}

static void end_cycle(void) {
  add_run(&fold.cycle);
  memcpy(fold.undecided, fold.cycle.calls, fold.matched * sizeof(Place));
  fold.undecided_count = fold.matched;
  fold.cycle.length = fold.matched = 0;
}

// look_for_cycle starts a cycle if the undecided calls end in enough turns of one.
static void look_for_cycle(void) {
  const Place *end = fold.undecided + fold.undecided_count;
  for (size_t length = 1; length * LEAST_TURNS <= fold.undecided_count; length++) {
    const Place *start = end - length * LEAST_TURNS, *at = start + length;
    while (at < end && *at == *(at - length)) at++;
    if (at < end) continue;
    fold.cycle = (Run){.length = length, .turns = LEAST_TURNS};
    memcpy(fold.cycle.calls, start, length * sizeof(Place));
    decide(fold.undecided_count -= length * LEAST_TURNS);
    return;
  }
  if (fold.undecided_count == LONGEST_CYCLE * LEAST_TURNS) decide(1);
}

static inline void add_call(Place call) {
  if (fold.cycle.length && call == fold.cycle.calls[fold.matched]) {
    if (++fold.matched == fold.cycle.length) fold.matched = 0, fold.cycle.turns++;
    return;
  }
  if (fold.cycle.length) end_cycle();
  fold.undecided[fold.undecided_count++] = call;
  look_for_cycle();
}

static void end_calls(void) {
  if (fold.cycle.length) end_cycle();
  decide(fold.undecided_count);
  if (fold.left_out) {
    say("  ... ");
    say_integer(fold.left_out);
    say(fold.left_out == 1 ? " more call\n" : " more calls\n");
  }
  for (size_t i = fold.tail_count > TAIL_RUNS ? fold.tail_count - TAIL_RUNS : 0; i < fold.tail_count; i++) say_run(&fold.tail[i % TAIL_RUNS]);
  if (fold.lines) say("  (innermost first; tail calls leave no frame)\n");
}
