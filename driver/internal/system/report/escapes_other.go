//go:build !windows

package report

import "os"

// enableEscapes has nothing to do: a terminal obeys escape sequences unasked.
func enableEscapes(*os.File) bool { return true }
