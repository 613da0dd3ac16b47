package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"albsc/driver/internal/system/process"
)

const timeLimit = 5 * time.Minute

// cost is what a command took.
type cost struct {
	cpu, wall float64 // in seconds
	memory    float64 // the peak resident set, in MiB
}

func execute(c process.Command) (process.Result, error) {
	result, err := c.Run()
	if err == nil && result.Problem() != "" {
		err = fmt.Errorf("%s %s\n%s", strings.Join(c.Args, " "), result.Problem(), result.Stderr)
	}
	return result, err
}

// measure runs c under GNU time. The kernel starts a child's peak memory at that of its parent, so
// the parent must be smaller than this program.
func measure(c process.Command) (output string, spent cost, err error) {
	c.Args = append([]string{"time", "--format=\n%M"}, c.Args...)
	start := time.Now()
	result, err := execute(c)
	if err != nil {
		return "", cost{}, err
	}
	wall, report := time.Since(start), strings.TrimSpace(string(result.Stderr))
	kibibytes, err := strconv.ParseFloat(report[strings.LastIndex(report, "\n")+1:], 64)
	return string(result.Stdout), cost{result.CPU.Seconds(), wall.Seconds(), kibibytes / 1024}, err
}

// race runs the commands in turn, so that a busy spell slows them all alike, and gives the median
// cost of each. All must print the same.
func (b *bench) race(commands ...process.Command) (output string, medians []cost, err error) {
	samples := make([][]cost, len(commands))
	for round := range b.repeats {
		for i, c := range commands {
			printed, spent, err := measure(c)
			if err != nil {
				return "", nil, err
			}
			if round+i == 0 {
				output = printed
			} else if printed != output {
				return "", nil, fmt.Errorf("the outputs disagree: %q printed %q, but %q printed %q", commands[0].Args, output, c.Args, printed)
			}
			samples[i] = append(samples[i], spent)
		}
	}
	for _, runs := range samples {
		var cpu, wall, memory []float64
		for _, run := range runs {
			cpu, wall, memory = append(cpu, run.cpu), append(wall, run.wall), append(memory, run.memory)
		}
		medians = append(medians, cost{median(cpu), median(wall), median(memory)})
	}
	return output, medians, nil
}

func median(figures []float64) float64 {
	sorted := slices.Sorted(slices.Values(figures))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}
