package driver_test

import (
	"fmt"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

func TestTheLanguageServerTalksOverItsStreams(t *testing.T) {
	session := func(messages ...string) clitest.Result {
		input := ""
		for _, m := range messages {
			input += fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(m), m)
		}
		return clitest.NewDir(t).WithStdin(input).Run("lsp", "--stdio")
	}
	const initialize, exit = `{"id":1,"method":"initialize","params":{}}`, `{"method":"exit"}`
	session(initialize, `{"id":2,"method":"shutdown"}`, exit).WantStatus(0).WantStdout("Content-Length: ", `"hoverProvider":true`, `"result":null`)
	session(initialize, exit).WantStatus(1)
	clitest.NewDir(t).Run("lsp", "a.albs").WantStatus(2)
}
