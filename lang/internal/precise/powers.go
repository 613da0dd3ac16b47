package precise

import "math"

var (
	ln2    = wide{0x1.62e42fefa39efp-1, math.Ln2 - 0x1.62e42fefa39efp-1}
	log10E = wide{0x1.bcb7b1526e50ep-2, math.Log10E - 0x1.bcb7b1526e50ep-2}

	// exp x = 1 + x + x²/2! + …
	expSeries = newSeries(func(n float64) (float64, float64) { return 1, n })
	// atanh x = x (1 + x²/3 + x⁴/5 + …), and atan x is the same with -x² for x².
	atanhSeries = newSeries(func(n float64) (float64, float64) { return 2*n - 1, 2*n + 1 })
)

// Exp returns e to the power x.
func Exp(x float64) float64 { return exp(widen(x)) }

// Log returns the natural logarithm of x.
func Log(x float64) float64 { return logTimes(x, widen(1)) }

// Log10 returns the logarithm of x to base 10.
func Log10(x float64) float64 { return logTimes(x, log10E) }

// Pow returns x to the power y.
func Pow(x, y float64) float64 {
	switch {
	case x == 0 || !isFinite(x) || !isFinite(y) || x < 0 && y != math.Trunc(y):
		return math.Pow(x, y)
	case x < 0 && math.Mod(y, 2) != 0:
		return -Pow(-x, y)
	}
	return exp(log(math.Abs(x)).mul(widen(clamp(y))))
}

// exp uses e^x = 2^k × e^(x - k ln 2).
func exp(x wide) float64 {
	if !(math.Abs(x.hi) < 800) {
		return math.Exp(x.hi) // 0, infinite or NaN
	}
	k := math.Round(x.hi / math.Ln2)
	return expSeries.at(x.add(ln2.mul(widen(-k)))).round(int(k))
}

func logTimes(x float64, factor wide) float64 {
	if x <= 0 || !isFinite(x) {
		return math.Log(x)
	}
	return log(x).mul(factor).round(0)
}

// log uses ln (2^k × m) = k ln 2 + 2 atanh ((m-1) / (m+1)).
func log(x float64) wide {
	m, k := math.Frexp(x)
	if m < math.Sqrt2/2 {
		m, k = 2*m, k-1
	}
	s := sum(m, -1).div(sum(m, 1))
	return ln2.mul(widen(float64(k))).add(s.add(s).mul(atanhSeries.at(s.mul(s))))
}

func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// clamp keeps a product from overflowing, where any huge x gives the same result.
func clamp(x float64) float64 { return max(-0x1p100, min(x, 0x1p100)) }
