package precise

import (
	"math"
	"math/big"
)

// Below tiny, each of sin, tan, asin and atan rounds to its argument.
const tiny = 0x1p-30

var (
	// sin x = x (1 - x²/3! + x⁴/5! - …)
	sinSeries = newSeries(func(n float64) (float64, float64) { return -1, 2 * n * (2*n + 1) })
	// cos x = 1 - x²/2! + x⁴/4! - …
	cosSeries = newSeries(func(n float64) (float64, float64) { return -1, 2 * n * (2*n - 1) })
)

// Sin returns the sine of x.
func Sin(x float64) float64 {
	if math.Abs(x) < tiny || !isFinite(x) {
		return math.Sin(x)
	}
	return sin(reduce(x)).round(0)
}

// Cos returns the cosine of x.
func Cos(x float64) float64 {
	if !isFinite(x) {
		return math.NaN()
	}
	quarters, rest := reduce(x)
	return sin(quarters+1, rest).round(0)
}

// Tan returns the tangent of x.
func Tan(x float64) float64 {
	if math.Abs(x) < tiny || !isFinite(x) {
		return math.Sin(x)
	}
	quarters, rest := reduce(x)
	return sin(quarters, rest).div(sin(quarters+1, rest)).round(0)
}

// Asin returns the angle whose sine is x.
func Asin(x float64) float64 {
	switch {
	case math.Abs(x) < tiny:
		return x
	case math.Abs(x) <= 1:
		return angle(sum(1, -x).mul(sum(1, x)).sqrt(), widen(x)).round(0)
	}
	return math.NaN()
}

// Acos returns the angle whose cosine is x.
func Acos(x float64) float64 {
	if math.Abs(x) <= 1 {
		return 2 * angle(sum(1, x).sqrt(), sum(1, -x).sqrt()).round(0)
	}
	return math.NaN()
}

// Atan returns the angle whose tangent is x.
func Atan(x float64) float64 {
	if math.Abs(x) < tiny || math.IsNaN(x) {
		return x
	}
	return angle(widen(1), widen(clamp(x))).round(0)
}

// angle gives the direction of the point (x, y), where x ≥ 0. To move a point right by its
// distance from the origin is to halve its angle.
func angle(x, y wide) wide {
	const halvings = 3
	for range halvings {
		x = x.add(x.mul(x).add(y.mul(y)).sqrt())
	}
	slope := y.div(x)
	return slope.mul(atanhSeries.at(slope.mul(slope).neg())).mul(widen(1 << halvings))
}

// sin gives the sine of so many quarter turns and a rest.
func sin(quarters int64, rest wide) wide {
	switch {
	case quarters&2 != 0:
		return sin(quarters-2, rest).neg()
	case quarters&1 != 0:
		return cosSeries.at(rest.mul(rest))
	}
	return rest.mul(sinSeries.at(rest.mul(rest)))
}

// reduce takes the nearest whole number of quarter turns off x. Only the last two bits of their
// number are sure.
func reduce(x float64) (quarters int64, rest wide) {
	if math.Abs(x) > 0x1p40 {
		return reduceHuge(x)
	}
	k := math.Round(x / (math.Pi / 2))
	rest = widen(x)
	for _, part := range halfPiParts {
		rest = rest.add(product(-k, part))
	}
	return int64(k), rest
}

func reduceHuge(x float64) (quarters int64, rest wide) {
	turns := new(big.Float).Quo(big.NewFloat(x), halfPi)
	k, _ := new(big.Float).Add(turns, big.NewFloat(math.Copysign(0.5, x))).Int(nil)
	turns.Sub(turns, new(big.Float).SetInt(k))
	parts := split(turns.Mul(turns, halfPi))
	return k.Mod(k, big.NewInt(4)).Int64(), wide{parts[0], parts[1]}
}

// split gives the floats whose sum is nearest to x.
func split(x *big.Float) (parts [4]float64) {
	rest := new(big.Float).Set(x)
	for i := range parts {
		parts[i], _ = rest.Float64()
		rest.Sub(rest, big.NewFloat(parts[i]))
	}
	return parts
}

var halfPiParts = split(halfPi)

// halfPi has bits enough to leave a wide rest of the largest float, which is near 2^1024.
var halfPi, _, _ = big.ParseFloat("1."+
	"921fb54442d18469898cc51701b839a252049c1114cf98e804177d4c76273644a29410f31c6809bb"+
	"df2a33679a748636605614dbe4be286e9fc26adadaa3848bc90b6aecc4bcfd8de89885d34c6fdad6"+
	"17feb96de80d6fdbdc70d7f6b5133f4b5d3e4822f8963fcc9250cca3d9c8b67b8400f97142c77e0b"+
	"31b4906c38aba734d22c7f51fa499ebf06caba47b9475b2c38c5e6ac410aa5773daa520ee12d2cda", 16, 1280, big.ToNearestEven)
