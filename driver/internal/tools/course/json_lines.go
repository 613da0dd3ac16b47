package course

import (
	"encoding/json"
	"fmt"
	"strings"
)

// jsonLines knows the line of each part of a JSON file, by a key such as "groups.0.points".
type jsonLines struct {
	path  string
	lines map[string]int
	order []string // of the keys in the file; a key that is given twice is here twice
}

// findLines takes text that is valid JSON.
func findLines(path, text string) jsonLines {
	j, decoder := jsonLines{path: path, lines: map[string]int{}}, json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	var value func(key string)
	value = func(key string) {
		token, _ := decoder.Token()
		j.lines[key], j.order = lineAt(text, int(decoder.InputOffset())), append(j.order, key)
		if _, opens := token.(json.Delim); !opens {
			return
		}
		for i := 0; decoder.More(); i++ {
			var name any = i
			if token == json.Delim('{') {
				name, _ = decoder.Token()
			}
			value(strings.TrimPrefix(key+"."+strings.ToLower(fmt.Sprint(name)), "."))
		}
		_, _ = decoder.Token()
	}
	value("")
	return j
}

func lineAt(text string, offset int) int { return 1 + strings.Count(text[:offset], "\n") }

// errorf reports a mistake at a key, or at what should have held it.
func (j jsonLines) errorf(key, format string, args ...any) error {
	for j.lines[key] == 0 && key != "" {
		key = key[:max(0, strings.LastIndex(key, "."))]
	}
	return fmt.Errorf("%s:%d: %w", j.path, j.lines[key], fmt.Errorf(format, args...))
}

// named gives the first key that ends in a name.
func (j jsonLines) named(name string) string {
	for _, key := range j.order {
		if strings.HasSuffix("."+key, "."+strings.ToLower(name)) {
			return key
		}
	}
	return ""
}

// checkRepeats refuses a key that is given twice, of which the decoder would keep only the last.
func (j jsonLines) checkRepeats() error {
	seen := map[string]bool{}
	for _, key := range j.order {
		if seen[key] {
			return j.errorf(key, "%q is given twice", key[strings.LastIndex(key, ".")+1:])
		}
		seen[key] = true
	}
	return nil
}
