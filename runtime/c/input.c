// Standard input, arguments and files, and text that the C library reads or writes.

static char input[1 << 16];
static size_t input_next, input_length;
static int argument_count;
static char **arguments;
static int file_error;

// fill_input reports whether there is more. A prompt is shown before the program waits.
static bool fill_input(void) {
  if (input_next < input_length) return true;
  flush_output();
  ssize_t length;
  do {
    length = read(STDIN_FILENO, input, sizeof input);
  } while (length < 0 && errno == EINTR);
  if (length < 0 && errno != EBADF) fail_because("cannot read the input: ", errno); // closed input is empty
  input_next = 0;
  input_length = length > 0 ? (size_t)length : 0;
  return length > 0;
}

int32_t albsc_read_byte(void) { return fill_input() ? (unsigned char)input[input_next++] : -1; }

// append adds to a buffer that is filled from slot 0, and keeps it so.
static Buffer *append(Buffer *text, const char *bytes, size_t length) {
  text = extend(text, 0, text->high, (int32_t)length, BACK).buffer;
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

static FILE *open_file(Buffer *path, int32_t start, int32_t length, const char *mode) {
  if (memchr(path->slots + start, '\0', (size_t)length)) {
    file_error = EINVAL; // cut short, it would name another file
    return NULL;
  }
  char *name = to_string(path, start, length);
  FILE *file = fopen(name, mode);
  file_error = file ? 0 : errno;
  free(name);
  return file;
}

static void close_file(FILE *file) {
  if (ferror(file)) file_error = errno;
  if (fclose(file) != 0 && !file_error) file_error = errno;
}

Buffer *albsc_read_file_bytes(Buffer *path, int32_t start, int32_t length) {
  Buffer *text = from_string("");
  FILE *file = open_file(path, start, length, "rb");
  if (!file) return text;
  char part[1 << 14];
  for (size_t got; (got = fread(part, 1, sizeof part, file)) > 0;) text = append(text, part, got);
  close_file(file);
  return text;
}

void albsc_write_file_bytes(Buffer *path, int32_t path_start, int32_t path_length, Buffer *text, int32_t start,
                            int32_t length) {
  FILE *file = open_file(path, path_start, path_length, "wb");
  if (!file) return;
  fwrite(text->slots + start, 1, (size_t)length, file);
  close_file(file);
}

Buffer *albsc_file_error_bytes(void) { return from_string(file_error ? strerror(file_error) : ""); }
