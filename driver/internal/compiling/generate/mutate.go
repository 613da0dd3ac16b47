package generate

import (
	"regexp"

	"albsc/driver/internal/compiling/generate/internal/draw"
	"albsc/lang/form"
)

var word = regexp.MustCompile(`\w+`)

// Mutate makes one slip in a program, as a person might: it drops a phrase, or puts another phrase
// or word of the program in its place. The result nearly always parses, so it gets further into
// a front end than random bytes do, and it may be a valid program that no generator would write.
func Mutate(language, source string, seed uint64) string {
	dice := draw.NewDice(seed)
	var regions []region
	if tree, ok := parse(language, source); ok && dice.Percent(65) {
		places := newPlaces(source)
		form.Each(tree, func(n form.Node) {
			if r := places.region(n.Span()); r.start < r.end {
				regions = append(regions, r)
			}
		})
	} else {
		regions = draw.Map(word.FindAllStringIndex(source, -1), func(at []int) region { return region{at[0], at[1]} })
	}
	if len(regions) == 0 {
		return source
	}
	i := dice.IntN(len(regions))
	if dice.Percent(15) {
		return draw.Pick(dice, removals(source, regions[i])...).apply(source)
	}
	near := regions[max(0, i-12):min(len(regions), i+12)] // its names are more likely to be in scope
	return replacing(source, regions[i], draw.Pick(dice, near...).of(source)).apply(source)
}
