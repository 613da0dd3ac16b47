//go:build !linux

package sandbox

import "errors"

func supported() error { return errors.New("it needs Landlock, which only Linux has") }
