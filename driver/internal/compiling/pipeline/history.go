package pipeline

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"albsc/lang/form"
)

// History is the stages of a run so far. It can tell what became of a function.
type History []Stage

// Fate says where a function went that the last stage lacks, or "" if no earlier stage had it.
func (h History) Fate(name string) string {
	last := len(h) - 1
	for last >= 0 && !h[last].Defines(name) {
		last--
	}
	if last < 0 || last == len(h)-1 {
		return ""
	}
	remover := h[last+1].Name()
	inliner, hosts := h.hosts(name)
	switch {
	case inliner == "":
		return fmt.Sprintf("%s was removed by %s, as nothing needed it", name, remover)
	case len(hosts) == 0:
		return fmt.Sprintf("%s was inlined by %s, and removed by %s", name, inliner, remover)
	}
	return fmt.Sprintf("%s was inlined into %s by %s, and removed by %s; try --only=%s", name, strings.Join(hosts, ", "), inliner, remover, hosts[0])
}

// hosts finds the first pass that inlined a function, and the functions of the last stage that hold
// a copy of it. A copy moves on when its host is inlined or specialised in turn.
func (h History) hosts(name string) (inliner string, hosts []string) {
	holders := []string{name}
	holds := func(function string) bool {
		return slices.ContainsFunc(holders, func(holder string) bool {
			rest, ok := cutName(function, holder)
			return ok && (rest == "" || rest[0] == '<')
		})
	}
	for i := 1; i < len(h); i++ {
		if !strings.Contains(h[i].Name(), "inline") {
			continue
		}
		lost := lostUses(h[i-1], h[i])
		for known := 0; known < len(holders); {
			known = len(holders)
			for caller, callees := range lost {
				if !holds(caller) && slices.ContainsFunc(callees, holds) {
					holders, inliner = append(holders, caller), cmp.Or(inliner, h[i].Name())
				}
			}
		}
	}
	return inliner, slices.DeleteFunc(h[len(h)-1].FunctionNames(), func(f string) bool { return !holds(f) })
}

// lostUses lists, for each function, the functions that it names less often after a pass.
func lostUses(before, after Stage) map[string][]string {
	old, lost := before.mentions(), map[string][]string{}
	for caller, counts := range after.mentions() {
		for callee, count := range old[caller] {
			if old[callee] != nil && counts[callee] < count {
				lost[caller] = append(lost[caller], callee)
			}
		}
	}
	return lost
}

// Owner finds a function that had a local function or variable of the given name when the front end
// was done, or gives "".
func (h History) Owner(name string) string {
	first := slices.IndexFunc(h, Stage.InCore)
	if first < 0 {
		first = len(h) - 1
	}
	mentions := h[first].mentions()
	for _, function := range slices.Sorted(maps.Keys(mentions)) {
		if mentions[function][name+".1"] > 0 {
			return function
		}
	}
	return ""
}

// mentions counts the names in each function of s.
func (s Stage) mentions() map[string]map[string]int {
	all := map[string]map[string]int{}
	for _, l := range s.listAlone(anyName, form.PrintOutline) {
		counts := map[string]int{}
		for _, name := range l.symbols(l.parts[0]) {
			counts[strings.Trim(name, `"`)]++
		}
		all[l.parts[0].name] = counts
	}
	return all
}
