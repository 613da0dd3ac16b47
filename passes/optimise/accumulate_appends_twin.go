package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// twin turns f into the function that gives f's result, reversed, in front of one more parameter.
func (t *twins) twin(f *core.Function, list linkedList) *core.Function {
	done := core.NewVar("done", list.dataType())
	body := twinWriter{t, list, countUses(f.Body)}.onto(f.Body, done)
	return form.At(f.Span(), &core.Function{Name: t.twinOf[f.Name], Params: append(slices.Clone(f.Params), done), Result: f.Result, Body: body})
}

type twinWriter struct {
	*twins
	list linkedList
	uses useCounts
}

// onto gives the items of e, reversed, in front of done.
func (w twinWriter) onto(e, done core.Expr) core.Expr {
	block, isBlock := e.(*core.Block)
	switch {
	case isBlock && !w.takesDone(block.Result):
		return form.At(e.Span(), w.block(block.Stmts, block.Result, done))
	case core.IsControl(e):
		return core.MapTails(e, func(tail core.Expr) core.Expr { return w.onto(tail, done) })
	case core.Diverges(e):
		return e
	case w.takesDone(e):
		return w.callTwin(e.(*core.Call), done)
	}
	return form.At(e.Span(), w.block(nil, e, done))
}

// takesDone reports whether e can be given the accumulator, and so need not make a list of its own.
func (w twinWriter) takesDone(e core.Expr) bool {
	call, isCall := e.(*core.Call)
	return isCall && w.twinOf[call.Func] != "" || core.IsControl(e) || core.Diverges(e)
}

// block keeps the statements in their order. A piece of the result is given the accumulator where it is
// worked out, if all the pieces before it are known by then. Any other piece is walked afterwards.
// No call becomes a tail call, so a recursion without end still overflows the stack.
func (w twinWriter) block(stmts []core.Stmt, result, done core.Expr) core.Expr {
	temporaries, absorbed := w.uses.temporaries(stmts), map[core.Expr]bool{}
	pieces := w.pieces(w.list, result, temporaries, absorbed)
	unknown := map[core.Expr]bool{result: !core.IsAtom(result)} // an operation there comes after every statement
	for _, s := range stmts {
		for _, v := range boundBy(s) {
			unknown[v] = true
		}
	}
	var b core.Builder
	add := func(longer core.Expr) { done, pieces = b.Let("done", w.list.dataType(), longer), pieces[1:] }
	addKnown := func() {
		for len(pieces) > 0 && !unknown[pieces[0].value] {
			add(w.piece(&b, pieces[0], done))
		}
	}
	for _, s := range stmts {
		v, value := binding(s)
		isPiece := v != nil && temporaries[v] != nil && w.takesDone(value) && core.Equal(v.Type, w.list.dataType())
		if isPiece {
			addKnown()
		}
		if isPiece && len(pieces) > 0 && pieces[0] == (piece{value: v}) {
			add(w.onto(value, done))
		} else if v == nil || !absorbed[v] {
			b.Add(s)
		}
		for _, v := range boundBy(s) {
			delete(unknown, v)
		}
	}
	clear(unknown)
	addKnown()
	return b.Finish(done)
}

func (w twinWriter) piece(b *core.Builder, p piece, done core.Expr) core.Expr {
	if p.isItem {
		return w.list.with(p.value, done)
	} else if !core.IsAtom(p.value) {
		p.value = b.Let("last", w.list.dataType(), p.value)
	}
	return w.reverseOnto(w.list, p.value, done)
}

func boundBy(s core.Stmt) []*core.Var {
	if let, ok := s.(*core.Let); ok {
		return let.Vars
	}
	return nil
}
