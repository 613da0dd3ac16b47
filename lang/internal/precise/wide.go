// Package precise has the maths functions of Core. Those of Go's math package can be wrong within
// the 15 digits that a program prints, and differ from one processor to another.
//
// Each function here brings its argument close to 0, sums a Taylor series with about 100 bits, and
// rounds. Zeros, infinities and NaNs give what they give in C.
package precise

import (
	"math"
	"math/big"
)

// A wide number is the sum of two floats, of which lo is what rounding it to hi would lose.
type wide struct{ hi, lo float64 }

func widen(x float64) wide { return wide{x, 0} }

// sum is exact.
func sum(a, b float64) wide {
	hi := a + b
	ofB := hi - a
	return wide{hi, (a - (hi - ofB)) + (b - ofB)}
}

// product is exact.
func product(a, b float64) wide {
	hi := float64(a * b) // the conversion stops Go from fusing this with a later addition
	return wide{hi, math.FMA(a, b, -hi)}
}

func (a wide) neg() wide { return wide{-a.hi, -a.lo} }

func (a wide) add(b wide) wide {
	high, low := sum(a.hi, b.hi), sum(a.lo, b.lo)
	high = sum(high.hi, high.lo+low.hi)
	return sum(high.hi, high.lo+low.lo)
}

func (a wide) mul(b wide) wide {
	p := product(a.hi, b.hi)
	return sum(p.hi, math.FMA(a.hi, b.lo, math.FMA(a.lo, b.hi, p.lo)))
}

func (a wide) div(b wide) wide {
	guess := a.hi / b.hi
	return sum(guess, a.add(b.mul(widen(-guess))).hi/b.hi)
}

func (a wide) sqrt() wide {
	if a.hi == 0 {
		return a
	}
	guess := math.Sqrt(a.hi)
	return sum(guess, a.add(product(guess, -guess)).hi/(2*guess))
}

// trustedBits is how many bits of a result count when it is rounded to the 53 of a float. Some
// powers, such as 10^23, lie just halfway between two floats, and noise must not break the tie.
// The native runs of verify round in the same way.
const trustedBits = 80

// round gives the float nearest to a × 2^scale.
func (a wide) round(scale int) float64 {
	if farFromTie := a.hi+a.lo*1.0001 == a.hi; farFromTie && scale > -1022 {
		return math.Ldexp(a.hi, scale)
	}
	exact := new(big.Float).SetPrec(trustedBits).Add(big.NewFloat(a.hi), big.NewFloat(a.lo))
	x, _ := exact.SetMantExp(exact, scale).Float64()
	return x
}

// A series holds the coefficients of a polynomial, lowest first.
type series [24]wide

// newSeries starts at 1, and multiplies by ratio(n) to get coefficient n.
func newSeries(ratio func(n float64) (above, below float64)) *series {
	s := series{widen(1)}
	for n := 1; n < len(s); n++ {
		above, below := ratio(float64(n))
		s[n] = s[n-1].mul(widen(above)).div(widen(below))
	}
	return &s
}

// at uses Horner's rule. The later half of the terms are so small that floats will do for them.
func (s *series) at(x wide) wide {
	var total wide
	for n := len(s) - 1; n >= len(s)/2; n-- {
		total.hi = math.FMA(total.hi, x.hi, s[n].hi)
	}
	for n := len(s)/2 - 1; n >= 0; n-- {
		total = total.mul(x).add(s[n])
	}
	return total
}
