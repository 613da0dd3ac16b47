package lcases

// counter is a monad that the program defines: a function from a count to a result and the next count.
var counter = &head{
	name: "Counter()", params: []*head{first}, opaque: true,
	cases: []member{{"counting", arrow.of(intType, product.of(first.of(), intType))}},
}

const counterDefinition = `or_type Counter(A)
values
  counting:Int => A x Int

count_from : Counter(A) x Int => A x Int
  = (cases, n)
    counting:f => f(n)

type_theorem (Counter())Has_A_Wrapper
proof
  wrap = x => counting:(n => (x, n))

type_theorem (Counter())Has_Use
proof
  m ;> next = counting:(n => count_from(m, n) -> ((x, later) => count_from(next(x), later)))

type_theorem (Counter())Has_Then
proof
  m ; rest = m ;> (* => rest)

type_theorem (Counter())Has_Internal_App
proof
  apply()internally = (f, m) => m ;> (x => wrap(f(x)))`

func counting(step func(count value) value) value { return value{items: []value{{call: step}}} }

func countFrom(m, count value) value { return m.items[0].call(count) }

func (g *generator) counted(m *expr) *expr {
	return library("count_from()", product.of(m.typ.last(), intType), func(_ *frame, a []value) value {
		return countFrom(a[0], a[1])
	}, m, g.expr(intType, 0))
}
