package textfile

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func inputsOf(t *testing.T, suffix, saved string) (Inputs, error) {
	t.Helper()
	program := filepath.Join(t.TempDir(), "a.albs")
	if err := os.WriteFile(program+suffix, []byte(saved), 0o666); err != nil {
		t.Fatal(err)
	}
	return ReadInputs(program)
}

func TestArgumentsHoweverSaved(t *testing.T) {
	for _, saved := range []string{
		"#! é\n\nb", "#! é\r\n\r\nb\r\n", "#! é\r\rb\r", "\ufeff#! é\n\nb\n", "#! \xe9\n\nb\n\x1a",
		"\xff\xfe#\x00!\x00 \x00\xe9\x00\r\x00\n\x00\r\x00\n\x00b\x00", "\xfe\xff\x00#\x00!\x00 \x00\xe9\x00\n\x00\n\x00b",
	} {
		if in, err := inputsOf(t, ArgsSuffix, saved); err != nil || !slices.Equal(in.Arguments(), []string{"#! é", "", "b"}) {
			t.Errorf("%q gives %q, %v", saved, in.Arguments(), err)
		}
	}
	if _, err := inputsOf(t, ArgsSuffix, "a\x00b\x00"); err == nil || !strings.Contains(err.Error(), "a.albs.args is a binary file") {
		t.Errorf("UTF-16 without its mark gives %v", err)
	}
}

func TestStandardInputKeepsItsBytes(t *testing.T) {
	for saved, want := range map[string]string{
		"\ufeff12\r\n": "12\n", "\xff\xfe1\x002\x00\r\x00\n\x00": "12\n", "no end": "no end", "\xe9\x00\r": "\xe9\x00\r", "\xff\xfeab": "\xff\xfeab",
	} {
		if in, err := inputsOf(t, StdinSuffix, saved); err != nil || in.Stdin != want {
			t.Errorf("%q gives %q, %v; want %q", saved, in.Stdin, err, want)
		}
	}
}
