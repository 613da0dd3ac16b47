package precise_test

import (
	"math"
	"math/big"
)

// The reference works in math/big, and shares no constant with the package. It sums the series of
// exp, sin and cos, and finds the other functions from those by Newton's method.

const bits = 200

type number = *big.Float

func of(x float64) number    { return big.NewFloat(x).SetPrec(bits) }
func add(a, b number) number { return new(big.Float).Add(a, b) }
func sub(a, b number) number { return new(big.Float).Sub(a, b) }
func mul(a, b number) number { return new(big.Float).Mul(a, b) }
func quo(a, b number) number { return new(big.Float).Quo(a, b) }

// nearest goes by way of 80 bits, which is all that the package promises.
func nearest(x number) float64 {
	f, _ := new(big.Float).SetPrec(80).Set(x).Float64()
	return f
}

// taylor sums the terms x^n/n! apart, by n modulo 4.
func taylor(x number) [4]number {
	sums := [4]number{of(0), of(0), of(0), of(0)}
	term := of(1).SetPrec(x.Prec())
	for n := 0; term.Sign() != 0 && (n < 4 || term.MantExp(nil) > -int(x.Prec())); n++ {
		sums[n%4] = add(sums[n%4], term)
		term.Quo(term.Mul(term, x), big.NewFloat(float64(n+1)))
	}
	return sums
}

func exp(x number) number {
	const squarings = 16
	s := taylor(mul(x, of(1.0/(1<<squarings))))
	y := add(add(s[0], s[1]), add(s[2], s[3]))
	for range squarings {
		y.Mul(y, y)
	}
	return y
}

func log(x float64) number {
	m, k := math.Frexp(x)
	y := of(math.Log(2*m) + float64(k-1)*math.Ln2)
	for range 2 {
		y = add(y, sub(quo(of(x), exp(y)), of(1)))
	}
	return y
}

var pi = func() number {
	x := of(math.Pi).SetPrec(1400)
	for range 4 {
		s := taylor(x)
		x = add(x, sub(s[1], s[3]))
	}
	return x
}()

func sinCos(x number) (sin, cos number) {
	turn := add(pi, pi)
	turns, _ := quo(x, turn).Int(nil)
	s := taylor(sub(x, mul(turn, new(big.Float).SetInt(turns))).SetPrec(bits))
	return sub(s[1], s[3]), sub(s[0], s[2])
}

func sin(x float64) number { s, _ := sinCos(of(x)); return s }
func cos(x float64) number { _, c := sinCos(of(x)); return c }

// direction is the angle of the point (x, y). The step adds the tangent of what is missing.
func direction(x, y number) number {
	guess := of(math.Atan2(nearest(y), nearest(x)))
	s, c := sinCos(guess)
	return add(guess, quo(sub(mul(y, c), mul(x, s)), add(mul(x, c), mul(y, s))))
}

func otherLeg(x float64) number { return new(big.Float).Sqrt(sub(of(1), mul(of(x), of(x)))) }
