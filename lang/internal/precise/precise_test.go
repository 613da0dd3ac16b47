package precise_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"albsc/lang/internal/precise"
)

const draws = 500 // of each of the five kinds of argument

// arguments are ordinary, of any size, subnormal, near ±1, and near one of the function's landmarks.
func arguments(landmark func(*rand.Rand) float64) (xs []float64) {
	r := rand.New(rand.NewPCG(1, 2))
	near := func(x float64) float64 { return x * (1 + math.Ldexp(r.NormFloat64(), -10-r.IntN(50))) }
	for range draws {
		sign := float64(1 - 2*r.IntN(2))
		xs = append(xs, r.NormFloat64()*2, math.Ldexp(sign*r.Float64(), r.IntN(2048)-1023),
			math.Ldexp(sign*r.Float64(), -1022), near(sign), near(landmark(r)))
	}
	return xs
}

func quarterTurns(r *rand.Rand) float64 { return float64(r.Int64N(2<<r.IntN(50))) * math.Pi / 2 }
func powerOfTen(r *rand.Rand) float64   { return math.Pow10(r.IntN(600) - 300) }
func fraction(r *rand.Rand) float64     { return 2*r.Float64() - 1 }

// edgeOfRange is a logarithm of the largest float, of the smallest normal one, or of the smallest.
func edgeOfRange(r *rand.Rand) float64 { return []float64{1024, -1022, -1075}[r.IntN(3)] * math.Ln2 }

func same(a, b float64) bool {
	return math.Float64bits(a) == math.Float64bits(b) || math.IsNaN(a) && math.IsNaN(b)
}

var ln10 = log(10)

var functions = []struct {
	name      string
	ours, std func(float64) float64
	reference func(float64) number
	from, to  float64
	landmark  func(*rand.Rand) float64
}{
	{"sin", precise.Sin, math.Sin, sin, -math.MaxFloat64, math.MaxFloat64, quarterTurns},
	{"cos", precise.Cos, math.Cos, cos, -math.MaxFloat64, math.MaxFloat64, quarterTurns},
	{"tan", precise.Tan, math.Tan, func(x float64) number { return quo(sinCos(of(x))) }, -math.MaxFloat64, math.MaxFloat64, quarterTurns},
	{"asin", precise.Asin, math.Asin, func(x float64) number { return direction(otherLeg(x), of(x)) }, -1, 1, fraction},
	{"acos", precise.Acos, math.Acos, func(x float64) number { return direction(of(x), otherLeg(x)) }, -1, 1, fraction},
	{"atan", precise.Atan, math.Atan, func(x float64) number { return direction(of(1), of(x)) }, -math.MaxFloat64, math.MaxFloat64, fraction},
	{"exp", precise.Exp, math.Exp, func(x float64) number { return exp(of(x)) }, -1000, 1000, edgeOfRange},
	{"log", precise.Log, math.Log, log, 0, math.MaxFloat64, powerOfTen},
	{"log10", precise.Log10, math.Log10, func(x float64) number { return quo(log(x), ln10) }, 0, math.MaxFloat64, powerOfTen},
}

var specials = []float64{0, math.Copysign(0, -1), math.Inf(1), math.Inf(-1), math.NaN()}

func TestFunctionsRoundCorrectly(t *testing.T) {
	const nearestToAQuarterTurn = 6381956970095103 * 0x1p797
	for _, f := range functions {
		for _, x := range append(append(arguments(f.landmark), specials...), nearestToAQuarterTurn, math.MaxFloat64) {
			want := f.std(x) // which is right where there is nothing to round
			if x != 0 && f.from <= x && x <= f.to {
				want = nearest(f.reference(x))
			}
			if got := f.ours(x); !same(got, want) {
				t.Fatalf("%s(%v) = %v, want %v", f.name, x, got, want)
			}
		}
	}
}

func TestPowRoundsCorrectly(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for _, x := range arguments(powerOfTen) {
		if x = math.Abs(x); x == 1 {
			continue
		}
		ln := log(x)
		for _, size := range []float64{fraction(r) * 750, edgeOfRange(r) + fraction(r)} {
			y := size / nearest(ln)
			if got, want := precise.Pow(x, y), nearest(exp(mul(ln, of(y)))); !same(got, want) {
				t.Fatalf("pow(%v, %v) = %v, want %v", x, y, got, want)
			}
		}
	}
}

// Among these are ties, such as 3^34 and 2^-1075, which go to the even neighbour.
func TestWholePowers(t *testing.T) {
	for _, x := range []float64{-10, -3, -1, 0.5, 1, 1.5, 2, 5, 7, 10, 0x3p-215, 0x1p-215} {
		power := of(1).SetPrec(2000)
		for n := 0.0; n <= 330; n++ {
			for y, want := range map[float64]*big.Float{n: power, -n: quo(of(1), power)} {
				if got := precise.Pow(x, y); !same(got, nearest(want)) {
					t.Fatalf("pow(%v, %v) = %v, want %v", x, y, got, nearest(want))
				}
			}
			power = mul(power, of(x))
		}
	}
}

func TestLog10OfPowersOfTen(t *testing.T) {
	for n := -307; n <= 308; n++ {
		if got := precise.Log10(math.Pow10(n)); got != float64(n) {
			t.Errorf("log10(1e%d) = %v", n, got)
		}
	}
}

func TestPowOfSpecialValues(t *testing.T) {
	values := append([]float64{1, -1, 4, -4, 0.5, -0.5, math.MaxFloat64, -math.MaxFloat64}, specials...)
	for _, x := range values {
		for _, y := range values {
			// Go's Pow has C's special cases, and rounds no other of these but the roots.
			if got, want := precise.Pow(x, y), math.Pow(x, y); !same(got, want) && (math.Abs(y) != 0.5 || x != 0.5 && x != math.MaxFloat64) {
				t.Errorf("pow(%v, %v) = %v, want %v", x, y, got, want)
			}
		}
	}
}
