package core

import "albsc/lang/form"

// Closures made explicit.
type (
	// MakeClosure pairs the top-level function Code with the values that it captures. Code's first
	// parameter is the closure itself, and gives the closure's type.
	MakeClosure struct {
		exprForm `form:"make-closure"`
		Code     form.Name
		Captured []Expr `form:"splice"`
	}
	// OpenClosure binds what a closure captured. It is the first statement of the closure's code,
	// and Closure is that code's first parameter. Code that captures nothing may leave it out.
	OpenClosure struct {
		stmtForm `form:"open-closure"`
		Closure  Expr
		Vars     []*Var `form:"splice"`
	}
	// CallClosure calls a closure's code with the closure and then Args.
	CallClosure struct {
		exprForm `form:"call-closure"`
		Closure  Expr
		Args     []Expr `form:"splice"`
	}
)

// Opening returns the OpenClosure that f starts with, or nil.
func (f *Function) Opening() *OpenClosure {
	opening, _ := f.firstStmt().(*OpenClosure)
	return opening
}

func (f *Function) firstStmt() Stmt {
	body := f.Body
	if blocks, ok := body.(*Blocks); ok && len(blocks.Points) > 0 {
		body = blocks.Points[0].Body
	}
	if block, ok := body.(*Block); ok && len(block.Stmts) > 0 {
		return block.Stmts[0]
	}
	return nil
}

// Buffers in place of lists.
type (
	// Buffer is a new buffer whose slots from 0 up hold Items.
	Buffer struct {
		exprForm `form:"buffer"`
		Elem     Type
		Items    []Expr `form:"splice"`
	}
	// TextBuffer is a Buffer of constant bytes.
	TextBuffer struct {
		exprForm `form:"text-buffer"`
		Bytes    string
	}
)

// Constant is an object built at compile time, read like a global. Value is a Construct, Buffer,
// TextBuffer or MakeClosure whose operands are literals and earlier constants. The program itself
// holds one reference to it, so it is never freed or updated in place.
type Constant struct {
	form.Form `form:"constant"`
	Name      form.Name
	Type      Type
	Value     Expr `form:"body"`
}

// Reference counts.
type (
	// Borrows, the first statement of a function, lists the parameters that its callers keep
	// alive for it. The function owns its other parameters; the code of a closure owns them all.
	Borrows struct {
		stmtForm `form:"borrows"`
		Params   []Expr `form:"splice"`
	}
	// Retain adds one to an object's count.
	Retain struct {
		stmtForm `form:"retain"`
		Value    Expr
	}
	// Release takes one from an object's count. At zero it frees the object, and releases all that
	// the object holds.
	Release struct {
		stmtForm `form:"release"`
		Value    Expr
	}
	// Dismantle gives up Value, a boxed object of the given Case, and takes over the fields Kept:
	// the same as retaining those and releasing Value. Dropped are its other counted fields. If
	// Value is unshared, that is only releasing Dropped and freeing Value's own cell. The code of a
	// closure may dismantle that closure, with its own name as the Case.
	Dismantle struct {
		stmtForm `form:"dismantle"`
		Value    Expr
		Case     form.Name
		Kept     []Expr
		Dropped  []Expr
	}
)

// Borrowed lists the parameters that the Borrows at the start of f names, if there is one.
func (f *Function) Borrowed() []Expr {
	if borrows, ok := f.firstStmt().(*Borrows); ok {
		return borrows.Params
	}
	return nil
}

// Blocks is a function body as a flow graph. It starts at the first Point, which has no parameters
// and is not jumped to. A variable is in scope where every path has passed its binding.
type Blocks struct {
	exprForm `form:"blocks,tall"`
	Points   []*Point `form:"splice"`
}

// Values that do not fit the registers of a call.
type (
	// Spill puts a value in a numbered slot just before a call or a return.
	Spill struct {
		stmtForm `form:"spill"`
		Slot     uint32
		Value    Expr
	}
	// Unspill takes it out just after.
	Unspill struct {
		exprForm `form:"unspill"`
		Slot     uint32
		Type     Type
	}
)
