package shell

import (
	"strings"
	"testing"
	"unicode"

	"anaphora/internal/modeltest"
)

func TestOnlyTheMissingFontIsNamed(t *testing.T) {
	letters := foreignLetters(modeltest.Pair("дъжд rain 雨", "ฝน"))
	advice := fontAdvice(letters, func(r rune) bool { return unicode.Is(unicode.Thai, r) })
	if len(letters) != 2 || !strings.Contains(advice, "Noto Sans CJK") || strings.Contains(advice, "Thai") {
		t.Errorf("for %q the advice is %q", letters, advice)
	}
}
