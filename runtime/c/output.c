// Standard output, through a buffer of its own: stdio's would lock on every call, and cannot be
// flushed from the handler that reports a stack overflow.

static char output[1 << 16];
static size_t output_length;
static bool output_is_terminal;

static _Noreturn void fail_output(int cause);

// may_retry follows a read or a write that failed. If the file is non-blocking and was not ready
// for the event, it waits until it is.
static bool may_retry(int file, short event) {
  if (errno == EAGAIN && poll(&(struct pollfd){.fd = file, .events = event}, 1, -1) >= 0) return true;
  return errno == EINTR;
}

// write_all gives 0, or the cause of its failure.
static int write_all(int file, const char *bytes, size_t length) {
  while (length > 0) {
    ssize_t written = write(file, bytes, length);
    if (written >= 0) {
      bytes += written;
      length -= (size_t)written;
    } else if (!may_retry(file, POLLOUT)) {
      return errno;
    }
  }
  return 0;
}

static int try_flush(void) {
  int cause = write_all(STDOUT_FILENO, output, output_length);
  output_length = 0;
  return cause;
}

static void flush_output(void) {
  int cause = try_flush();
  if (cause) fail_output(cause);
}

static void write_output(const char *bytes, size_t length) {
  bool show_now = output_is_terminal && memchr(bytes, '\n', length);
  while (length > 0) {
    if (output_length == sizeof output) flush_output();
    size_t room = sizeof output - output_length, part = length < room ? length : room;
    memcpy(output + output_length, bytes, part);
    output_length += part;
    bytes += part;
    length -= part;
  }
  if (show_now) flush_output();
}

static void write_string(const char *text) { write_output(text, strlen(text)); }

void albsc_write_byte(int32_t byte) {
  if (output_length == sizeof output) flush_output();
  output[output_length++] = (char)byte;
  if (byte == '\n' && output_is_terminal) flush_output();
}

void albsc_write_int(int32_t number) {
  Spelling text;
  write_string(spell_integer(text, number));
}

void albsc_write_flt(float number) {
  Spelling text;
  write_string(spell_flt(text, number));
}

void albsc_write_bytes(Buffer *text, int32_t start, int32_t length) {
  write_output(text->slots + start, (size_t)length);
}
