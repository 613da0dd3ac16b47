//go:build js

// Command wasm gives playground.Answer to the worker that it runs in, as the global function answer.
package main

import (
	"runtime/debug"
	"syscall/js"

	"albsc/driver/internal/tools/playground"
)

// ballast counts as live heap. The collector has no thread of its own here, so it should run rarely.
var ballast []byte

func main() {
	ballast = make([]byte, 16<<20)
	debug.SetGCPercent(300)
	js.Global().Set("answer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		return string(playground.Answer(args[0].String(), []byte(args[1].String())))
	}))
	select {}
}
