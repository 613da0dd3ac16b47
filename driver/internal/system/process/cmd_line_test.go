package process

import "testing"

func TestCmdIsGivenItsLineUnescaped(t *testing.T) {
	const want = `cmd /D /S /C ""C:\My Tools\python" "my pass.py" | sort"`
	if got := cmdLine(cmdArgs(`"C:\My Tools\python" "my pass.py" | sort`)); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for _, args := range [][]string{{"python"}, {"python", "my pass.py"}} {
		if got := cmdLine(args); got != "" {
			t.Errorf("%q is no line for cmd, but became %s", args, got)
		}
	}
}
