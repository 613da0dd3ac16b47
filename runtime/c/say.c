// Writing to standard error, with no buffer and no allocation.

static void say_bytes(const char *bytes, size_t length) { write_all(STDERR_FILENO, bytes, length); }

static void say(const char *text) { say_bytes(text, strlen(text)); }

static void say_integer(int64_t n) {
  Spelling text;
  say(spell_integer(text, n));
}

static void say_place(int32_t line, int32_t column) {
  say(":");
  say_integer(line);
  say(":");
  say_integer(column);
}
