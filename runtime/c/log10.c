// This takes the place of the C library's log10. That of glibc 2.36 misses the nearest double for one
// small argument in seven, which often shows in 15 digits. This one misses as rarely as sin or exp.
//
// It uses log10(2^k m) = k log10(2) + 2 log10(e) atanh(s), where s = (m - 1) / (m + 1). A number is
// split into a _high part, so short that products with it are exact, and the _low rest.
double log10(double x) {
  if (!(x > 0 && x < INFINITY)) return log(x);
  const double per_k_high = 0x1.34413509f7p-2, per_k_low = 0x1.3fde623e2566bp-43;
  const double per_s_high = 0x1.bcb7b0p-1, per_s_low = 0x1.526e50e32a6abp-25;

  // Take 2^k out of the exponent's bits, so that m lies between the square roots of 1/2 and 2.
  int is_subnormal = x < 0x1p-1022;
  union { double value; int64_t bits; } m = {is_subnormal ? x * 0x1p52 : x}, lowest = {M_SQRT1_2};
  int64_t k = (m.bits - lowest.bits) >> 52;
  m.bits -= k * (INT64_C(1) << 52);
  k -= 52 * is_subnormal;

  double f = m.value - 1, f_high = (float)f, f_low = f - f_high;
  double s = f / (f + 2), s_high = (float)s;
  double s_low = (f - 2 * s_high - s_high * f_high - s_high * f_low) / (f + 2);

  // atanh(s) = s + s^3/3 + s^5/5 + ..., in two halves that the processor sums side by side.
  double z = s * s, w = z * z;
  double odd = 1. / 3 + w * (1. / 7 + w * (1. / 11 + w * (1. / 15 + w * (1. / 19))));
  double even = 1. / 5 + w * (1. / 9 + w * (1. / 13 + w * (1. / 17 + w * (1. / 21))));
  double atanh_low = s_low + s * z * (odd + z * even);

  double whole = k * per_k_high, part = s_high * per_s_high;
  double sum = whole + part, lost = whole - sum + part;
  return sum + (lost + k * per_k_low + s_high * per_s_low + atanh_low * (per_s_high + per_s_low));
}
