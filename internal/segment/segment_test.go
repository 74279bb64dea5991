package segment

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"anaphora/internal/segment/lexicon"
	"anaphora/model"
	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"
)

func TestWords(t *testing.T) {
	// "_" marks a break with no space.
	for _, want := range []string{
		`"Well," she said, don't pay $3.50 (or 1,000) for U.S.A. well-known notes.txt`,
		"他_说：_“我_用_iPhone_买_了_3.5_斤。”_——好",
		`他_说_"好"_就_走`,
		"コ_ー_ヒ_ー_を_「飲_む」。",
		"เด็_ก_ไป_โร_ง_เรี_ย_น มา_กัน",
		"བོད་_སྐད།",
		"wait—_no..._yes!_Fine._Then",
		"यह।_वह",
		"see https://a.example/x?y=Up.Down--z",
		"Bonjour ! « Oui »",
		"한국어 문장입니다.",
	} {
		var got strings.Builder
		for _, w := range Words(strings.ReplaceAll(want, "_", "")) {
			got.WriteString(w.Form + map[bool]string{true: "_", false: " "}[w.NoSpace])
		}
		if got.String() != want+" " {
			t.Errorf("got  %s\nwant %s", &got, want)
		}
	}
}

func TestWordsAreComposedAndLiteral(t *testing.T) {
	words := Words("cafe\u0301\u00A0==== \t")
	if len(words) != 2 || words[0].Form != "café" || words[0].Literal || words[1].Empty() {
		t.Errorf("got %+v", words)
	}
}

// show writes sentences with " | " between them and " ¶ " after a paragraph.
func show(sentences []*model.Sentence) string {
	var b strings.Builder
	for _, s := range sentences {
		b.WriteString(s.Text() + map[bool]string{true: " ¶ ", false: " | "}[s.Words[len(s.Words)-1].ParagraphEnd])
	}
	return strings.TrimSuffix(b.String(), " ¶ ")
}

func TestSentenceEnds(t *testing.T) {
	for _, c := range [][2]string{
		{"en", "Dr. Vale met J. R. Okoro at 5 p.m. on Monday. | It cost 3.50. | She left the U.S. | The rest stayed."},
		{"en", "See No. 5 and fig. 2, e.g. Rome. | He said no. | Then he left."},
		{"en", `"Why?" Mira asked. | "Go!" he said. | "It is late." | She went.`},
		{"en", "'Tis the boys' boat. | It's theirs. | 'Really.' | Yes."},
		{"en", "He waited... and waited... | Then it came . . . | The end (see p. 4). | (It was late.) | Good."},
		{"en", "It came (at last! Hooray) on time. | 1. Buy milk."},
		{"en", "i went home. | then i slept. | was it late? | yes."},
		{"en", "It was finished. | nobody came."},
		{"de", "Er kam am 5. Mai, z. B. mit ca. 3 Mio. Euro. | Es waren 5. | Dann ging er. | „Gut.“ | Sie nickte."},
		{"fr", "« Tu viens ? » demanda M. Roux. | « Oui ! » | Il sourit. | Pourquoi ? | Parce que."},
		{"es", "¿Vienes? | ¡Claro! | —¿Y tú? —preguntó el Sr. Gil."},
		{"ru", "— Кто там? — спросил он. | — Я. | Он жил в г. Туле с 1990 г. | Потом уехал."},
		{"bg", "Проф. Иванов живее на ул. Шипка. | Платих 5 лв. за хляб."},
		{"zh", "他来了。 | “你好吗？”他问。 | 我看了《走吧！孩子》。 | “好。” | 天黑了！"},
		{"ja", "「行くよ。」と彼は言った。 | 雨だ。"},
		{"hi", "वह आया। | क्या तुम आओगे? | हाँ।"},
		{"ar", "هل جاء؟ | نعم جاء. | ثم ذهب."},
		{"el", "Ήρθες; | Ναι."},
		{"th", "วันนี้อากาศดีมากและพวกเราทุกคนจึงออกไปเดินเล่นที่สวนสาธารณะใกล้บ้าน | เด็ก ๆ มีความสุข"},
	} {
		space := " "
		if c[0] == "zh" || c[0] == "ja" {
			space = ""
		}
		if got := show(Sentences(strings.ReplaceAll(c[1], " | ", space), lexicon.BuiltIn(c[0]))); got != c[1] {
			t.Errorf("got  %s\nwant %s", got, c[1])
		}
	}
}

func TestEndsWithoutSpace(t *testing.T) {
	if got := show(Sentences("It ended.Then Mr.Vale left!Why?", lexicon.BuiltIn("en"))); got != "It ended. | Then Mr.Vale left! | Why?" {
		t.Error(got)
	}
}

func TestAbbreviationsFromTheTextItself(t *testing.T) {
	unknown := lexicon.BuiltIn("")
	filler := strings.Repeat("Some other words stand here for a good while longer. ", 5)
	if got := show(Sentences(filler+"We met Kpt. Orlo there.", unknown)); !strings.Contains(got, "Kpt. | Orlo") {
		t.Errorf("one use made an abbreviation: %s", got)
	}
	if got := show(Sentences(filler+"We met Kpt. Orlo and Kpt. Vesna there. Nobody saw Kpt. Rune.", unknown)); strings.Contains(got, "Kpt. |") {
		t.Errorf("three uses made no abbreviation: %s", got)
	}
}

func TestParagraphs(t *testing.T) {
	for name, c := range map[string][2]string{
		"wrapped": {
			"The Barge\r\n\r\nThe barge that we hired came back at\r\nnoon, and nobody on board had seen it.\r\nMira laughed at the captain, a well-\r\nknown liar.\r\nWe went aboard with all our bags and\r\nsat down on the deck to wait for Mr.\r\nVale, who had promised to come early.\r\n  He never came.\r\n",
			"The Barge ¶ The barge that we hired came back at noon, and nobody on board had seen it. | Mira laughed at the captain, a well-known liar. ¶ We went aboard with all our bags and sat down on the deck to wait for Mr. Vale, who had promised to come early. ¶ He never came.",
		},
		"a paragraph a line": {
			"Chapter One\nThe barge came back at noon. Nobody had seen it.\n“Where were you all this long morning?”\nMira laughed.",
			"Chapter One ¶ The barge came back at noon. | Nobody had seen it. ¶ “Where were you all this long morning?” ¶ Mira laughed.",
		},
		"headings": {
			"The barge comes back at noon\nMira laughs at the captain\nNobody sees the far shore",
			"The barge comes back at noon ¶ Mira laughs at the captain ¶ Nobody sees the far shore",
		},
		"wrapped Chinese": {
			"渡船中午回来了，船上没有\n人看见它。米拉笑了起来，\n我们就上了船。",
			"渡船中午回来了，船上没有人看见它。 | 米拉笑了起来，我们就上了船。",
		},
		"blank": {" \n\n\t", ""},
	} {
		if got := show(Sentences(c[0], lexicon.BuiltIn("en"))); got != c[1] {
			t.Errorf("%s:\ngot  %s\nwant %s", name, got, c[1])
		}
	}
}

func TestRunOnTextIsCut(t *testing.T) {
	sentences := Sentences(strings.Repeat("la ", 2*maxSentence)+strings.Repeat("o", 3*maxWordBytes), lexicon.BuiltIn("en"))
	if len(sentences) != 3 || len(sentences[2].Words) != 3 {
		t.Errorf("got %d sentences", len(sentences))
	}
}

type failer interface{ Fatalf(string, ...any) }

func checkNothingLost(t failer, text, code string) {
	var got strings.Builder
	for _, s := range Sentences(text, lexicon.BuiltIn(code)) {
		if !s.End.Suggested || s.End.Confidence <= 0 {
			t.Fatalf("end %+v", s.End)
		}
		for i, w := range s.Words {
			if w.Form == "" || w.Empty() || strings.ContainsFunc(w.Form, unicode.IsSpace) || w.ParagraphEnd && i < len(s.Words)-1 ||
				utf8.ValidString(text) && !utf8.ValidString(w.Form) {
				t.Fatalf("bad word %+v", w)
			}
			got.WriteString(w.Form)
		}
	}
	if want := strings.Join(strings.Fields(norm.NFC.String(text)), ""); got.String() != want {
		t.Fatalf("got %q, want %q", &got, want)
	}
}

var testCodes = []string{"en", "de", "zh", "el", ""}

func TestNoCharacterIsLost(t *testing.T) {
	pieces := strings.Split("a|Word|Mr|5|I|e\u0301|\u0301| | |\n|\n\n|\r|.|.|...|!|?|,|;|:|-|—|\"|'|«|»|(|)|。|“|”|他|说|の|เ|ก|\u200B|====|@|\u00A0", "|")
	rapid.Check(t, func(t *rapid.T) {
		checkNothingLost(t, strings.Join(rapid.SliceOf(rapid.SampledFrom(pieces)).Draw(t, "text"), ""), rapid.SampledFrom(testCodes).Draw(t, "language"))
	})
}

func FuzzSentences(f *testing.F) {
	f.Add("Dr. Vale said: \"Go!\" (am 5. Mai)\nwell-\nknown . . . « Oui ? »\n\n1. ====", uint8(0))
	f.Add("他说：“好。”她问。เด็กไป वह।", uint8(2))
	f.Fuzz(func(t *testing.T, text string, code uint8) {
		checkNothingLost(t, text, testCodes[int(code)%len(testCodes)])
	})
}

func BenchmarkSentences(b *testing.B) {
	const paragraph = "Dr. Vale hired the barge, which left at 5 p.m. on Monday. \"Why?\" Mira asked. Nobody knew the answer.\n\n"
	text := strings.Repeat(paragraph, 190_000/len(strings.Fields(paragraph)))
	for b.Loop() {
		Sentences(text, lexicon.BuiltIn("en"))
	}
}
