// Spelling numbers. Each function fills a Spelling and returns where the text starts.

typedef char Spelling[64];

static const char *spell_integer(Spelling text, int64_t number) {
  char *first = text + sizeof(Spelling);
  uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number;
  *--first = '\0';
  do {
    *--first = (char)('0' + rest % 10);
  } while (rest /= 10);
  if (number < 0) *--first = '-';
  return first;
}

static const char *spell_real(Spelling text, double number) {
  if (isnan(number)) return "nan";
  snprintf(text, sizeof(Spelling), "%.15g", number);
  return text;
}

// A Decimal is digits times ten to the exponent.
typedef struct {
  int digits, exponent;
} Decimal;

static bool reads_back(Decimal decimal, float number) {
  Spelling text;
  snprintf(text, sizeof text, "%de%d", decimal.digits, decimal.exponent);
  return strtof(text, NULL) == number;
}

// shortest_decimal takes a finite number that is not negative. Nine digits are always enough.
static Decimal shortest_decimal(float number) {
  for (int places = 0;; places++) {
    Spelling text;
    snprintf(text, sizeof text, "%.*e", places, (double)number);
    Decimal nearest = {0, atoi(strchr(text, 'e') + 1) - places};
    for (const char *c = text; *c != 'e'; c++)
      if (*c != '.') nearest.digits = nearest.digits * 10 + (*c - '0');
    if (reads_back(nearest, number)) return nearest;
    // Above a power of two the floats are twice as far apart, so the farther decimal may do.
    Decimal above = {nearest.digits + 1, nearest.exponent};
    if (reads_back(above, number)) return above;
  }
}

static const char *spell_flt(Spelling text, float number) {
  if (isnan(number)) return "nan";
  if (isinf(number)) return number < 0 ? "-inf" : "inf";
  Decimal decimal = shortest_decimal(fabsf(number));
  char *first = text + sizeof(Spelling);
  *--first = '\0';
  // From right to left, by powers of ten, with at least one digit on each side of the point.
  for (int power = decimal.exponent < -1 ? decimal.exponent : -1; power <= 0 || decimal.digits; power++) {
    if (power == 0) *--first = '.';
    *--first = (char)('0' + (power < decimal.exponent ? 0 : decimal.digits % 10));
    if (power >= decimal.exponent) decimal.digits /= 10;
  }
  if (signbit(number)) *--first = '-';
  return first;
}
