package toolchain

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"albsc/driver/internal/system/process"
)

// Product is what Build makes. Its value is the name of the file.
type Product string

// The products.
const (
	Assembly   Product = "program.s"
	Object     Product = "program.o"
	Executable Product = "program" + process.ExecutableSuffix
)

// IRName is what the tools call the IR in their messages.
const IRName = "program.ll"

// Build makes a product from LLVM IR in dir, which it fills with files, and returns its path. The
// level is what follows -O.
func (t *Toolchain) Build(dir, ir string, product Product, level string, table TraceTable) (string, error) {
	b := build{Toolchain: t, dir: dir, level: "-O" + level, table: table}
	b.ccIdentity = sync.OnceValue(b.identifyCC)
	if level == "s" {
		ir = definition.ReplaceAllStringFunc(ir, markForSize)
	}
	if err := os.WriteFile(filepath.Join(dir, t.InputName()), []byte(ir), 0o666); err != nil {
		return "", err
	}
	var err error
	if product == Executable {
		err = b.advise(b.executable())
	} else {
		err = b.compile(product)
	}
	return filepath.Join(dir, string(product)), err
}

// InputName is the file that Build gives its text to the tools in, and that their messages name.
func (t *Toolchain) InputName() string {
	if t.takesAssembly() {
		return string(Assembly)
	}
	return IRName
}

var definition = regexp.MustCompile(`(?m)^define .* nounwind\b.*$`)

// markForSize does what clang does to a C function at -Os: most of LLVM reads the attribute, not the flag.
func markForSize(line string) string {
	if strings.Contains(line, " optnone") { // LLVM refuses the two together
		return line
	}
	at := strings.LastIndex(line, " nounwind")
	return line[:at] + " optsize" + line[at:]
}

type build struct {
	*Toolchain
	dir, level string
	ccIdentity func() string
	table      TraceTable
}

func (b build) executable() error {
	runtimeReady := make(chan error, 1)
	go func() { runtimeReady <- b.runtimeObject() }()
	compileError := b.compile(Object)
	if err := <-runtimeReady; err != nil {
		return err
	}
	if compileError != nil {
		return compileError
	}
	return b.link()
}

// oneSection keeps cold functions with the rest, as the table of call traces needs.
const oneSection = "-profile-guided-section-prefix=false"

func (b build) compile(product Product) error {
	if b.takesAssembly() {
		return b.assemble(product)
	}
	if b.choosesPasses() && b.compileWithChosenPasses(product) {
		return nil
	}
	return b.compileIR(product, b.level)
}

// compileIR gives passes to opt, if that is in use.
func (b build) compileIR(product Product, passes string, llcFlags ...string) error {
	clangMode, llcMode := "-c", "-filetype=obj"
	if product == Assembly {
		clangMode, llcMode = "-S", "-filetype=asm"
	}
	if b.llc == "" {
		clang := append(b.forTarget(b.clang, "--target="), b.level)
		if b.choosesPasses() {
			clang = append(clang, withoutLoopGrowth...)
		}
		_, err := b.run(clang, clangMode, "-fPIE", "-Wno-override-module", "-fno-crash-diagnostics",
			"-mllvm", oneSection, IRName, "-o", string(product))
		return err
	}
	llcLevel := strings.Replace(b.level, "s", "2", 1) // only opt knows -Os
	llc := append(b.forTarget(b.llc, "-mtriple="), llcLevel, llcMode, "-relocation-model=pic", oneSection, "-o", string(product))
	llc = append(llc, llcFlags...)
	if b.level == "-O0" || b.opt == "" {
		_, err := b.run(llc, IRName)
		return err
	}
	ask := func() ([]byte, error) { return b.optFlags(passes) }
	flags, err := cached("opt", b.identify([]string{b.llc}, "--version"), []byte(b.target.triple+passes), ask)
	if err != nil {
		return err
	}
	return b.pipe(append([]string{b.opt, IRName}, strings.Fields(string(flags))...), llc)
}

// forTarget starts a command, with the flag that names the target if one was chosen.
func (b build) forTarget(tool, flag string) []string {
	if b.target.triple == "" {
		return []string{tool}
	}
	return []string{tool, flag + b.target.triple}
}

// optFlags asks llc what opt must be told, beside the passes. The IR names no target, and opt would
// otherwise assume a layout of data that is not llc's.
func (b build) optFlags(passes string) ([]byte, error) {
	version, err := b.run([]string{b.llc}, "--version")
	if err != nil {
		return nil, err
	}
	emptyModule, err := b.run(b.forTarget(b.llc, "-mtriple="), "-stop-after=finalize-isel", "-o", "-")
	if err != nil {
		return nil, err
	}
	triple := cmp.Or(b.target.triple, restOfLine(version.Stdout, "Default target:"))
	layout := restOfLine(emptyModule.Stdout, "target datalayout =")
	if triple == "" || layout == "" {
		return nil, fmt.Errorf("%s does not say what machine it compiles for", b.llc)
	}
	return fmt.Appendf(nil, "%s -mtriple=%s -data-layout=%s", spelledFor(restOfLine(version.Stdout, "LLVM version"), passes), triple, layout), nil
}

func restOfLine(text []byte, label string) string {
	_, rest, _ := strings.Cut(string(text), label)
	line, _, _ := strings.Cut(rest, "\n")
	return strings.Trim(line, "\" \r")
}
