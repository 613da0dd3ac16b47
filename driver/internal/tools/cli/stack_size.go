package cli

import (
	"math"
	"os"
	"regexp"
	"strconv"
	"strings"

	"albsc/driver/internal/system/report"
)

var stackPattern = regexp.MustCompile(`^0*([1-9]\d*)(?:([KMGkmg])(?:i?[Bb])?|[Bb]?)$`)

// stackSize reads ALBSC_STACK as an executable does. It gives 0 if that is not set.
func stackSize() (int64, error) {
	setting := os.Getenv("ALBSC_STACK")
	if setting == "" {
		return 0, nil
	}
	match := stackPattern.FindStringSubmatch(setting)
	if match == nil {
		return 0, report.Usagef("ALBSC_STACK must be a size such as 512K, 64M or 2G, not %q", setting)
	}
	count, _ := strconv.ParseInt(match[1], 10, 64) // or the largest number, if it is larger
	shift := 10 * strings.Index(" KMG", strings.ToUpper(match[2]))
	return min(count, math.MaxInt64>>shift) << shift, nil
}
