package cli

import (
	"io/fs"
	"os"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
)

// checkOutput refuses an output path that would destroy the input, or any other program.
func checkOutput(output, input string) error {
	existing, err := os.Stat(output)
	if output == "-" || err != nil {
		return nil
	}
	if existing.IsDir() {
		return report.Usagef("the output %s is a folder; name another with -o", output)
	}
	inputInfo, err := os.Stat(input)
	if input == "-" {
		inputInfo, err = os.Stdin.Stat()
	}
	if err == nil && existing.Mode().IsRegular() && os.SameFile(existing, inputInfo) || pipeline.LanguageOf(output) != "" {
		return report.Usagef("the output would overwrite the program %s; name another with -o", output)
	}
	return nil
}

// write puts a result in a file, whole or not at all. The path "-" means standard output.
func (s *session) write(path string, data []byte, mode fs.FileMode) error {
	if path == "-" {
		return s.print(string(data))
	}
	return textfile.Write(path, data, mode)
}
