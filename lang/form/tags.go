package form

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
)

// fieldOptions are those of the package's comment.
var fieldOptions = []string{"splice", "body", "chain", "optional", "flag", "use", "-"}

// mustBeWellTagged panics at a mistake in the tags of n's form. It would otherwise be ignored, and
// show much later as an odd dump or a part that no pass visits.
func mustBeWellTagged(n Node) {
	t := reflect.TypeOf(n)
	if t.Kind() != reflect.Pointer {
		return
	}
	hasKeyword := keywordOfValue(n) != ""
	for field := range t.Elem().Fields() {
		if fault := faultInTag(field); fault != "" {
			panic(fmt.Sprintf("the tag of %s.%s %s", t.Elem(), field.Name, fault))
		}
		keyword, _, _ := strings.Cut(field.Tag.Get("form"), ",")
		hasKeyword = hasKeyword || field.Anonymous && keyword != ""
	}
	if !hasKeyword {
		panic(fmt.Sprintf("the form %s has no keyword", t.Elem()))
	}
}

func faultInTag(field reflect.StructField) string {
	tag, ok := field.Tag.Lookup("form")
	if !ok {
		if field.Tag != "" {
			return `is not written form:"..."`
		}
		return ""
	}
	if field.Anonymous {
		_, options, found := strings.Cut(tag, ",") // after the keyword
		for option := range strings.SplitSeq(options, ",") {
			if found && option != "tall" && !strings.HasPrefix(option, "empty=") {
				return fmt.Sprintf("has the unknown option %q", option)
			}
		}
		return ""
	}
	for option := range strings.SplitSeq(tag, ",") {
		switch {
		case !slices.Contains(fieldOptions, option):
			return fmt.Sprintf("has the unknown option %q", option)
		case option == "splice" && field.Type.Kind() != reflect.Slice:
			return "says splice, but the field is no slice"
		case option == "flag" && field.Type.Kind() != reflect.Bool:
			return "says flag, but the field is no bool"
		}
	}
	return ""
}
