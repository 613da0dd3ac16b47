// Standard input, arguments and files, and text that the C library reads or writes.

static char input[1 << 16];
static size_t input_next, input_length;
static int argument_count;
static char **arguments;
static int file_error;

static ssize_t read_some(int file, char *bytes, size_t room) {
  ssize_t length;
  do {
    length = read(file, bytes, room);
  } while (length < 0 && may_retry(file, POLLIN));
  return length;
}

// fill_input reports whether there is more. A prompt is shown before the program waits.
static bool fill_input(void) {
  if (input_next < input_length) return true;
  flush_output();
  ssize_t length = read_some(STDIN_FILENO, input, sizeof input);
  if (length < 0 && errno != EBADF) fail_because("cannot read the input: ", errno); // closed input is empty
  input_next = 0;
  input_length = length > 0 ? (size_t)length : 0;
  return length > 0;
}

int32_t albsc_read_byte(void) { return fill_input() ? (unsigned char)input[input_next++] : -1; }

// append adds to a buffer that is filled from slot 0, and keeps it so.
static Buffer *append(Buffer *text, const char *bytes, size_t length) {
  text = extend(text, 0, text->high, (int32_t)length, BACK).buffer;
  if (text->low > 0) { // it has grown, and been given a reserve in front
    memmove(text->slots, text->slots + text->low, (size_t)(text->high -= text->low));
    text->low = 0;
  }
  memcpy(text->slots + text->high - length, bytes, length);
  return text;
}

static Buffer *from_string(const char *string) { return albsc_text_buffer(string, (int32_t)strlen(string)); }

// to_string gives a copy for the caller to free.
static char *to_string(Buffer *text, int32_t start, int32_t length) {
  return allocated(strndup(text->slots + start, (size_t)length));
}

Buffer *albsc_read_bytes(void) {
  Buffer *text = from_string("");
  for (; fill_input(); input_next = input_length) text = append(text, input + input_next, input_length - input_next);
  return text;
}

int32_t albsc_argument_count(void) { return argument_count; }

Buffer *albsc_argument_bytes(int32_t index) { return from_string(arguments[index]); }

Buffer *albsc_real_to_bytes(double number) {
  Spelling text;
  return from_string(spell_real(text, number));
}

double albsc_bytes_to_real(Buffer *text, int32_t start, int32_t length) {
  char *string = to_string(text, start, length);
  double number = strtod(string, NULL);
  free(string);
  return number;
}

// open_file gives -1 if it fails.
static int open_file(Buffer *path, int32_t start, int32_t length, int flags) {
  if (memchr(path->slots + start, '\0', (size_t)length)) {
    file_error = EINVAL; // cut short, it would name another file
    return -1;
  }
  flush_output(); // the file may be standard input or output
  char *name = to_string(path, start, length);
  int file = open(name, flags, 0666);
  file_error = file < 0 ? errno : 0;
  free(name);
  return file;
}

static void close_file(int file, int cause) { file_error = close(file) != 0 && !cause ? errno : cause; }

Buffer *albsc_read_file_bytes(Buffer *path, int32_t start, int32_t length) {
  Buffer *text = from_string("");
  int file = open_file(path, start, length, O_RDONLY);
  if (file < 0) return text;
  char part[1 << 14];
  ssize_t got;
  while ((got = read_some(file, part, sizeof part)) > 0) text = append(text, part, (size_t)got);
  close_file(file, got < 0 ? errno : 0);
  return text;
}

void albsc_write_file_bytes(Buffer *path, int32_t path_start, int32_t path_length, Buffer *text, int32_t start,
                            int32_t length) {
  int file = open_file(path, path_start, path_length, O_WRONLY | O_CREAT | O_TRUNC);
  if (file >= 0) close_file(file, write_all(file, text->slots + start, (size_t)length));
}

Buffer *albsc_file_error_bytes(void) { return from_string(file_error ? strerror(file_error) : ""); }
