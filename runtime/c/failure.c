// Run-time errors. What the program has printed goes out first.

// albsc adds the real definition when it links, which keeps paths out of the printed IR.
__attribute__((weak)) char albsc_source_path[] = "program";

static void begin_error(int32_t line, int32_t column) {
  try_flush();
  say(albsc_source_path);
  if (line > 0) say_place(line, column);
  say(": runtime error: ");
}

static _Noreturn void end_error(int32_t line, int32_t column, const void *signal_context) {
  say("\n");
  say_trace(line, column, signal_context);
  _exit(1);
}

// fail_plainly reports an error that has no place.
static _Noreturn void fail_plainly(const char *message) {
  begin_error(0, 0);
  say(message);
  end_error(0, 0, NULL);
}

static _Noreturn void fail_overflow(const void *signal_context) {
  if (tracing) _exit(1); // an error at the very end of the stack has been reported already
  begin_error(0, 0);
  say("stack overflow: the recursion is too deep");
  end_error(0, 0, signal_context);
}

static _Noreturn void fail_memory(void) { fail_plainly("out of memory"); }

static _Noreturn void fail_because(const char *message, int cause) {
  begin_error(0, 0);
  say(message);
  say(strerror(cause));
  end_error(0, 0, NULL);
}

static _Noreturn void fail_output(int cause) {
  if (cause == EPIPE) _exit(0); // the reader has all that it wants
  fail_because("cannot write the output: ", cause);
}

static void say_value(char kind, va_list *values) {
  Spelling text;
  switch (kind) {
  case 'b':
    say(va_arg(*values, int) ? "true" : "false");
    break;
  case 'c':
    text[0] = (char)va_arg(*values, int);
    say_bytes(text, 1);
    break;
  case 'i':
    say_integer(va_arg(*values, int32_t));
    break;
  case 'l':
    say_integer(va_arg(*values, int64_t));
    break;
  case 'f':
    say(spell_flt(text, (float)va_arg(*values, double)));
    break;
  case 'r':
    say(spell_real(text, va_arg(*values, double)));
    break;
  case 't': {
    const char *slots = va_arg(*values, Buffer *)->slots;
    int32_t start = va_arg(*values, int32_t);
    say_bytes(slots + start, (size_t)va_arg(*values, int32_t));
    break;
  }
  default:
    say("%");
  }
}

void albsc_fail(int32_t line, int32_t column, const char *format, ...) {
  va_list values;
  va_start(values, format);
  begin_error(line, column);
  for (const char *mark; (mark = strchr(format, '%')) && mark[1]; format = mark + 2) {
    say_bytes(format, (size_t)(mark - format));
    say_value(mark[1], &values);
  }
  say(format);
  va_end(values);
  end_error(line, column, NULL);
}
