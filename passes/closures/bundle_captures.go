package closures

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// BundleCaptures keeps deeply nested closures small.
var BundleCaptures = pass.New(pass.Info{
	Name: "bundle-captures", From: core.Normal, To: core.Normal, Optimises: true, Added: true,
	Summary: "Put the variables that a lambda only passes on to an inner one in one record",
	Purpose: `
A flat closure copies all that the lambdas inside it use, so n nested lambdas may copy n * n / 2
variables. Where many are bound for the same inner lambda, they travel in a record:

    (lambda () ... (lambda () ... a.1 ... h.1))
    =>
    (let (bundle.1 (data f/bundle)) (construct f/bundle bundle a.1 ... h.1))
    (lambda () ... (lambda () (match bundle.1 (case bundle (a.2 ... h.2) ... a.2 ... h.2))))

A record may join a later one. All that it holds is needed in one place, so nothing lives any longer.`,
	Example: pass.ALBS(`
{int int int int int int int int : {int : {int : int}}} sum = a b c d e f g h [
    {int : {int : int}} outer = i [
        {int : int} inner = j [ rtn a + b + c + d + e + f + g + h + i + j; ]
        rtn inner;
    ]
    rtn outer;
]
print listGet [sum, sum] (listLength input) 1 2 3 4 5 6 7 8 9 10;`),
}, bundleCaptures)

// leastBundled is the fewest variables that are worth a record.
const leastBundled = 8

const bundleCase form.Name = "bundle"

func bundleCaptures(p *core.Program) *core.Program {
	b := bundler{
		data: slices.Clone(p.Data), names: core.Names{}, captures: map[*core.Lambda][]capture{},
		packed: map[capture]bool{}, bundles: map[*core.Lambda][]bundle{},
	}
	for _, d := range p.Data {
		b.names.Fresh(d.Name)
	}
	p = core.MapFunctions(p, func(f *core.Function) core.Expr {
		b.owner = f.Name
		return b.node(f.Body).(core.Expr)
	})
	p.Data = b.data
	return p
}

// capture is a free variable of a lambda, and the innermost lambda there that holds all its uses.
type capture struct {
	variable *core.Var
	user     *core.Lambda
}

type bundle struct {
	record *core.Var
	fields []*core.Var
}

type bundler struct {
	data     []*core.Data
	names    core.Names
	owner    form.Name
	captures map[*core.Lambda][]capture
	packed   map[capture]bool
	bundles  map[*core.Lambda][]bundle // by their user, the outermost first
}

func (b *bundler) capturesOf(lambda *core.Lambda) []capture {
	if found, ok := b.captures[lambda]; ok {
		return found
	}
	var found []capture
	position, bound := map[*core.Var]int{}, map[form.Node]bool{}
	use := func(c capture) {
		if i, again := position[c.variable]; again {
			found[i].user = lambda
		} else {
			position[c.variable], found = len(found), append(found, c)
		}
	}
	form.Walk(lambda, func(n form.Node) bool {
		if inner, ok := n.(*core.Lambda); ok && inner != lambda {
			for _, c := range b.capturesOf(inner) {
				use(c)
			}
			return false
		} else if v, ok := n.(*core.Var); ok {
			use(capture{v, lambda})
			return false
		}
		form.EachBinder(n, func(v form.Node) { bound[v] = true })
		return true
	})
	b.captures[lambda] = slices.DeleteFunc(found, func(c capture) bool { return bound[c.variable] })
	return b.captures[lambda]
}

func (b *bundler) node(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Block:
		return core.Flatten(form.MapChildren(n, b.node))
	case *core.Lambda:
		var before core.Builder
		b.pack(&before, n)
		lambda := form.MapChildren(n, b.node)
		if bundles := b.bundles[n]; len(bundles) > 0 {
			lambda = form.Copy(lambda)
			lambda.Body = unpack(bundles, lambda.Body)
		}
		return before.Finish(lambda)
	}
	return form.MapChildren(n, b.node)
}

// pack makes a record for each inner lambda that enough loose variables pass through lambda to reach.
func (b *bundler) pack(before *core.Builder, lambda *core.Lambda) {
	var users []*core.Lambda
	loose := map[*core.Lambda][]*core.Var{}
	for _, c := range b.capturesOf(lambda) {
		if c.user != lambda && !b.packed[c] {
			if loose[c.user] = append(loose[c.user], c.variable); len(loose[c.user]) == leastBundled {
				users = append(users, c.user)
			}
		}
	}
	for _, user := range users {
		fields := loose[user]
		for _, v := range fields {
			b.packed[capture{v, user}] = true
		}
		if earlier := b.bundles[user]; len(earlier) > 0 {
			fields = append(fields, earlier[len(earlier)-1].record)
		}
		name := b.names.Fresh(b.owner + "/" + bundleCase)
		b.data = append(b.data, &core.Data{Name: name, Cases: []*core.Case{{Name: bundleCase, Fields: core.TypesOf(fields)}}})
		record := before.Let("bundle", &core.DataType{Name: name}, &core.Construct{Data: name, Case: bundleCase, Args: core.Uses(fields)})
		b.bundles[user] = append(b.bundles[user], bundle{record, fields})
	}
}

// unpack opens the records around body. Each has the one before it among its fields.
func unpack(bundles []bundle, body core.Expr) core.Expr {
	for _, b := range bundles {
		fields, renaming := core.FreshVars(b.fields)
		arm := &core.Arm{Case: bundleCase, Fields: fields, Body: core.Substitute(body, renaming)}
		body = form.At(body.Span(), &core.Match{Value: b.record, Arms: []*core.Arm{arm}})
	}
	return body
}
