package driver_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// layers lists the parts of the module. Each may import only itself and those after it.
var layers = []string{
	"albsc/cmd", "albsc/driver/internal/tools", "albsc/driver/internal/compiling", "albsc/driver/internal/system",
	"albsc/runtime", "albsc/passes", "albsc/lang",
}

func TestImportsRunOneWay(t *testing.T) {
	listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "albsc/...").Output()
	if err != nil {
		t.Fatal(err)
	}
	layerOf := func(path string) int {
		if path == "albsc/driver" || path == "albsc/snapshots" {
			return 0
		}
		return slices.IndexFunc(layers, func(layer string) bool { return strings.HasPrefix(path+"/", layer+"/") })
	}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		if layerOf(paths[0]) < 0 {
			t.Errorf("%s is in no layer", paths[0])
		}
		for _, imported := range paths[1:] {
			if strings.HasPrefix(imported, "albsc/") && layerOf(imported) < layerOf(paths[0]) {
				t.Errorf("%s imports %s", paths[0], imported)
			}
		}
	}
}

func TestWhatRunsInABrowserImportsNoProcessCode(t *testing.T) {
	list := exec.Command("go", "list", "-deps", "./internal/tools/playground/wasm")
	list.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	listing, err := list.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, listing)
	}
	if slices.Contains(strings.Fields(string(listing)), "os/exec") {
		t.Errorf("os/exec is among:\n%s", listing)
	}
}

func TestThePackageCommentNamesEveryPackage(t *testing.T) {
	comment, err := os.ReadFile("driver.go")
	folders, _ := filepath.Glob("internal/*/*")
	if err != nil || len(folders) == 0 {
		t.Fatal(err, folders)
	}
	for _, folder := range folders {
		if !strings.Contains(string(comment), "\n//\t"+filepath.Base(folder)+" ") {
			t.Errorf("driver.go does not say what %s is for", folder)
		}
	}
}
