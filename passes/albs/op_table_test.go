package albs

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"albsc/lang/albs"
)

func TestATableThatLacksACaseFailsAtOnce(t *testing.T) {
	defer func() {
		if got := fmt.Sprint(recover()); !strings.Contains(got, "nothing takes tail") {
			t.Errorf("got %s", got)
		}
	}()
	table := maps.Clone(listFunctions)
	delete(table, albs.Tail)
	covering(albs.Streams, albs.Expanded, table)
}
