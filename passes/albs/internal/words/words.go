// Package words helps error messages read as English.
package words

import "strconv"

// Count writes a number with its noun: "no arguments", "1 argument", "2 arguments".
func Count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
