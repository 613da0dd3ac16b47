//go:build !linux

package process

// UseHugePages has an effect only on Linux.
func UseHugePages() {}
