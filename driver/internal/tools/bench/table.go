package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// table prints each row as soon as it is known, since a row can take a minute.
type table struct {
	b      *bench
	widths []int
	ratios map[int][]float64 // by column
}

// ratio is a cell that counts toward the geometric mean of its column.
type ratio float64

func (b *bench) table(title string, headings ...string) *table {
	const firstWidth = 24
	t := &table{b: b, ratios: map[int][]float64{}}
	var rules []string
	for i, heading := range headings {
		width, align := max(len(heading), 8), ":"
		if i == 0 {
			width, align = firstWidth, "-"
		}
		t.widths, rules = append(t.widths, width), append(rules, strings.Repeat("-", width-1)+align)
	}
	_, _ = fmt.Fprintf(b.out, "\n### %s\n\n", title)
	t.print(headings)
	t.print(rules)
	return t
}

func (t *table) print(cells []string) {
	line := fmt.Sprintf("| %-*s |", t.widths[0], cells[0])
	for i, cell := range cells[1:] {
		line += fmt.Sprintf(" %*s |", t.widths[i+1], cell)
	}
	_, _ = fmt.Fprintln(t.b.out, line)
}

// row prints some figures, and then some ratios.
func (t *table) row(figures []string, ratios ...ratio) {
	for i, r := range ratios {
		t.ratios[len(figures)+i] = append(t.ratios[len(figures)+i], float64(r))
	}
	t.uncountedRow(figures, ratios...)
}

// uncountedRow prints a row that the summary leaves out. Columns beyond its ratios stay blank.
func (t *table) uncountedRow(figures []string, ratios ...ratio) {
	cells := make([]string, len(t.widths))
	copy(cells, figures)
	for i, r := range ratios {
		cells[len(figures)+i] = fmt.Sprintf("%.2f", r)
	}
	t.print(cells)
}

// summarise prints what each column of ratios comes to. The median shows whether the mean rests on
// a single program.
func (t *table) summarise() {
	for _, summary := range []struct {
		name string
		of   func([]float64) float64
	}{{"geometric mean", geometricMean}, {"median", median}, {"worst", slices.Max[[]float64]}} {
		cells := make([]string, len(t.widths))
		cells[0] = summary.name
		for column, ratios := range t.ratios {
			cells[column] = fmt.Sprintf("%.2f", summary.of(ratios))
		}
		t.print(cells)
	}
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, r := range ratios {
		sum += math.Log(r)
	}
	return math.Exp(sum / float64(len(ratios)))
}

func seconds(s float64) string { return fmt.Sprintf("%.3f", s) }

func mebibytes(m float64) string { return fmt.Sprintf("%.1f", m) }
