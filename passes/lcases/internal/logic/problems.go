package logic

import (
	"fmt"

	"albsc/lang/lcases"
)

// Problem is what a System panics with when it meets a limit, or a type that makes no sense.
type Problem string

// Catch runs work, and gives the Problem that stopped it, if any.
func Catch(work func()) (problem Problem) {
	defer func() {
		r := recover()
		if p, ok := r.(Problem); ok {
			problem = p
		} else if r != nil {
			panic(r)
		}
	}()
	work()
	return ""
}

// Stop panics with a Problem.
func Stop(format string, args ...any) { panic(Problem(fmt.Sprintf(format, args...))) }

func tooLarge() { Stop("a type here has more than %d parts, or grows without end", lcases.MaxTypeSize) }
