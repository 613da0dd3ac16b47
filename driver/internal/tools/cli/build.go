package cli

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/lang/source"
)

var buildCommand = &command{name: "build", operands: "FILE", summary: "Build an executable, or show passes (the default command)"}

// A build suggests commands from the table that holds it, which Go does not allow in an initialiser.
func init() {
	buildCommand.declare = func(flags *pflag.FlagSet) action {
		b := &builder{}
		flags.StringVarP(&b.output, "output", "o", "", "write to `OUT`; by default, FILE's base name")
		b.input = declareInput(flags)
		b.input.declareDebug(flags)
		flags.StringVar(&b.emit, "emit", "", "stop at this `FORM`: llvm, asm or obj; or dot, to draw graphs")
		b.views = declareViews(flags)
		flags.BoolVar(&b.timed, "time-passes", false, "report each pass's time and the size of its output")
		b.toolchain = declareMachine(flags)
		flags.BoolVar(&b.version, "version", false, "show the version")
		return b.run
	}
}

type builder struct {
	tools          *toolchain.Toolchain // if they have been found
	input          *inputFlags
	views          *views
	toolchain      *toolchain.Request
	output, emit   string
	timed, version bool
}

var emitForms = []string{"llvm", "asm", "obj", "dot"}

// products maps each --emit to what LLVM must make. For "llvm" that is nothing.
var products = map[string]toolchain.Product{"": toolchain.Executable, "llvm": "", "asm": toolchain.Assembly, "obj": toolchain.Object}

func (b *builder) run(s *session, operands []string) error {
	if b.version {
		return s.print(versionLine())
	}
	if err := mistypedCommand(operands); err != nil {
		return err
	}
	if b.emit != "" && !slices.Contains(emitForms, b.emit) {
		return report.Unknown("--emit form", b.emit, emitForms, "choose from "+strings.Join(emitForms, ", "))
	}
	if err := b.toolchain.Check(); err != nil {
		return err
	}
	c, err := b.input.loadOnly(s, operands)
	if err != nil {
		return err
	}
	if b.emit == "dot" {
		return b.draw(s, c, operands[0])
	} else if b.emit == "llvm" {
		if b.input.backEnd.name == pipeline.X86 {
			return report.Usagef("the x86 back end makes no LLVM IR; try --emit=asm")
		}
		if err := c.UseBackEnd(pipeline.LLVM); err != nil {
			return err
		}
	} else if !b.views.wereAskedFor() || c.BackEnd() == pipeline.X86 {
		b.tools = b.input.backEnd.suit(c, b.toolchain).tools
	}
	if err := b.views.choose(c); err != nil {
		return err
	}
	builds := b.output != "" || b.emit != "" || b.views.isEmpty()
	if builds {
		if b.output == "" {
			b.output = b.defaultOutput(operands[0])
		}
		if err := checkOutput(b.output, operands[0]); err != nil {
			return err
		}
	}
	var times timings
	last, err := c.Run(func(stage pipeline.Stage) error {
		s.warn(stage)
		if b.timed {
			times.addStage(stage)
		}
		if err := b.views.show(s, stage); err != nil || builds || !b.views.isEmpty() {
			return err
		}
		return pipeline.Stop
	})
	if err == nil {
		err = b.views.finish()
	}
	if err == nil && builds {
		err = b.produce(s, c, last, &times)
	}
	if err == nil && b.timed {
		s.say("%s", times)
	}
	return err
}

// mistypedCommand catches "albsc rnu x.albs", which would otherwise look like two files.
func mistypedCommand(operands []string) error {
	if len(operands) == 0 || operands[0] == "-" || strings.ContainsAny(operands[0], `./\`) {
		return nil
	}
	_, isNear := source.Nearest(operands[0], namesOf(commands()))
	if _, err := os.Stat(operands[0]); err == nil && (len(operands) == 1 || !isNear) {
		return nil
	}
	return report.Unknown("command or file", operands[0], namesOf(commands()), "albsc --help lists the commands")
}

func (b *builder) defaultOutput(input string) string {
	switch {
	case b.emit == "llvm" || b.emit == "asm":
		return "-"
	case b.emit == "obj":
		return baseName(input) + ".o"
	case input == "-":
		return "a.out"
	}
	return baseName(input) + process.ExecutableSuffix
}

// baseName is the name, in the current folder, of an output made from the file at path.
func baseName(path string) string {
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	if name == "" || name == "-" {
		return "a"
	}
	return name
}

func (b *builder) produce(s *session, c *pipeline.Compilation, last pipeline.Stage, times *timings) error {
	product := products[b.emit]
	if product == "" && c.Debug {
		var err error
		if last, err = c.WithDebugInfo(last); err != nil {
			return err
		}
	}
	if product == "" {
		return s.write(b.output, []byte(c.IR(last)), 0o666)
	}
	tools, err := b.tools, error(nil)
	if tools == nil { // a product that needs no linker may still be possible
		tools, err = b.toolchain.Find(product)
	}
	if err != nil {
		return err
	}
	began := time.Now()
	path, remove, err := c.Build(last, tools, product)
	if err != nil {
		return err
	}
	times.add(tools.String(), time.Since(began), "")
	data, err := os.ReadFile(path)
	remove()
	if err != nil {
		return err
	}
	if product == toolchain.Executable {
		return s.write(b.output, data, 0o777)
	}
	return s.write(b.output, data, 0o666)
}
