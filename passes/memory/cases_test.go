package memory_test

import (
	"testing"

	"albsc/passes/internal/cases"
)

func TestCases(t *testing.T) { cases.Run(t) }
