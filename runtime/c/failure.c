// Run-time errors. What the program has printed goes out first.

// albsc adds the real definition when it links, which keeps paths out of the printed IR.
__attribute__((weak)) char albsc_source_path[] = "program";

static void say_bytes(const char *bytes, size_t length) { write_all(STDERR_FILENO, bytes, length); }

static void say(const char *text) { say_bytes(text, strlen(text)); }

static void begin_error(int32_t line, int32_t column) {
  Spelling text;
  try_flush();
  say(albsc_source_path);
  if (line > 0) {
    say(":");
    say(spell_integer(text, line));
    say(":");
    say(spell_integer(text, column));
  }
  say(": runtime error: ");
}

static _Noreturn void end_error(void) {
  say("\n");
  _exit(1);
}

// fail_plainly reports an error that has no place. It is safe in a signal handler.
static _Noreturn void fail_plainly(const char *message) {
  begin_error(0, 0);
  say(message);
  end_error();
}

static _Noreturn void fail_memory(void) { fail_plainly("out of memory"); }

static _Noreturn void fail_because(const char *message, int cause) {
  begin_error(0, 0);
  say(message);
  say(strerror(cause));
  end_error();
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
    say(spell_integer(text, va_arg(*values, int32_t)));
    break;
  case 'l':
    say(spell_integer(text, va_arg(*values, int64_t)));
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
  end_error();
}
