// Albsc compiles ALBS, lcases and ltcl to native code, and shows each pass on the way.
// Run albsc --help, or read docs/commands.md.
package main

import (
	"os"

	"albsc/driver"
)

func main() {
	driver.OwnProcess()
	os.Exit(driver.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
