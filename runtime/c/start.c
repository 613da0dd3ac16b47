// Starting and ending. Programs recurse where others would loop, so they run on a thread with a
// very large stack, of which only the part that is used takes memory.

// Enough for ten million frames of 300 bytes. An endless recursion has to fill it before it is stopped.
#define LARGEST_STACK ((size_t)3 << 30)

// Compiled code touches each MiB of a wide frame in turn, so none can step over the guard.
enum { GUARD = 8 << 20, SMALLEST_STACK = 256 << 10, USAGE_STATUS = 2, FAULT_STATUS = 70 };

static char *stack_guard;

static void on_fault(int number, siginfo_t *fault, void *context) {
  if ((uintptr_t)fault->si_addr - (uintptr_t)stack_guard < GUARD) fail_overflow(context);
  try_flush();
  signal(number, SIG_DFL); // a fault of the compiler: let it happen again, for a debugger to see
}

static void catch_overflow(void) {
  static char handler_stack[1 << 17];
  sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
  struct sigaction action = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK};
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
}

static void check_heap(void) {
  albsc_release_globals();
  collect_cycles();
  int64_t live = live_objects();
  if (live == 0) return;
  say("heap check: ");
  say_integer(live);
  say(live == 1 ? " object leaked\n" : " objects leaked\n");
  _exit(FAULT_STATUS);
}

static void *run(void *unused) {
  (void)unused;
  catch_overflow();
  int32_t status = albsc_main();
  flush_output();
  if (checking_heap) check_heap();
  _exit(status);
}

static size_t default_stack(size_t memory) {
  size_t bytes = smaller(LARGEST_STACK, memory / 4);
  struct rlimit addresses;
  if (getrlimit(RLIMIT_AS, &addresses) == 0) bytes = smaller(bytes, addresses.rlim_cur / 3);
  return bytes / HUGE_PAGE * HUGE_PAGE + HUGE_PAGE;
}

// chosen_stack reads ALBSC_STACK as albsc run --interpret does.
static size_t chosen_stack(const char *setting, size_t most) {
  static const char units[] = "KMGkmg";
  size_t digits = strspn(setting, "0123456789");
  const char *rest = setting + digits, *unit = *rest ? strchr(units, *rest) : NULL;
  size_t count = strtoull(setting, NULL, 10), shift = unit ? 10 * ((size_t)(unit - units) % 3 + 1) : 0;
  if (unit) rest += rest[1] == 'i' && rest[2] ? 2 : 1;
  if (digits == 0 || count == 0 || (*rest && strcmp(rest, "B") != 0 && strcmp(rest, "b") != 0)) {
    say("ALBSC_STACK must be a size such as 512K, 64M or 2G, not \"");
    say(setting);
    say("\"\n");
    _exit(USAGE_STATUS);
  }
  size_t bytes = count > most >> shift ? most : count << shift;
  return (bytes + SMALLEST_STACK - 1) / SMALLEST_STACK * SMALLEST_STACK;
}

static void start_thread(size_t stack_bytes) {
  while (!(stack_guard = reserve(GUARD + stack_bytes)))
    if ((stack_bytes = stack_bytes / 2 / HUGE_PAGE * HUGE_PAGE) == 0) fail_memory();
  mprotect(stack_guard, GUARD, PROT_NONE);
  stack_bottom = stack_guard + GUARD;
  stack_top = stack_bottom + stack_bytes;
  if (stack_bytes > HUGE_PAGE) prefer_huge_pages(stack_bottom, stack_bytes - HUGE_PAGE);

  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack_bottom, stack_bytes);
  if (pthread_create(&thread, &attributes, run, NULL) != 0) fail_memory();
  pthread_join(thread, NULL);
}

int main(int count, char **words) {
  argument_count = count > 0 ? count - 1 : 0;
  arguments = words + 1;
  output_is_terminal = isatty(STDOUT_FILENO);
  signal(SIGPIPE, SIG_IGN); // so that write reports these
  signal(SIGXFSZ, SIG_IGN);
  const char *check = getenv("ALBSC_CHECK_HEAP");
  checking_heap = check && *check && strcmp(check, "0") != 0;
#ifdef __GLIBC__
  // Keep freed memory for the next large list, instead of returning it and faulting it in again.
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
  size_t memory = usable_memory("");
  heap_limit = memory / 8 * 5;
  const char *stack = getenv("ALBSC_STACK"); // the kernel would end a program that filled all of memory
  start_thread(stack && *stack ? chosen_stack(stack, memory / 4 * 3) : default_stack(memory));
}
