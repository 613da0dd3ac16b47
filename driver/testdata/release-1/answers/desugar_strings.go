// An answer to desugar-strings, written from the Go starter and its handout.
package main

import "fmt"

func main() { fmt.Println(Show(transform(ReadInput()))) }

func transform(e Expr) Expr {
	list, ok := e.(List)
	if !ok {
		return e
	}
	if Head(list) == "string" {
		result := Form("list-of", Word("chr"))
		for _, b := range StringBytes(list[1]) {
			result = append(result, Word(fmt.Sprintf(`'\x%02x'`, b)))
		}
		return result
	}
	result := make(List, len(list))
	for i, item := range list {
		result[i] = transform(item)
	}
	return result
}
