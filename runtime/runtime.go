// Package runtime holds the C that every executable links: the heap, buffers, the cycle collector,
// input and output, and the large stack that programs run on. c/albsc.h is its interface.
package runtime

import "embed"

// Files holds the sources, under c/.
//
//go:embed c
var Files embed.FS

// Main is the one file to compile. It includes the others.
const Main = "c/runtime.c"
