package charset

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

const (
	bulgarian = "Старият часовник спря в понеделник, и никой не знаеше защо."
	czech     = "Staré hodiny se v pondělí zastavily a nikdo nevěděl, proč už nejdou. Všichni čekali, že přijde."
	chinese   = "那座老钟在星期一停了，没有人知道为什么。\n"
	nihongo   = "古い時計は月曜日に止まりましたが、誰も理由を知りませんでした。"
)

func encode(t testing.TB, name, text string) []byte {
	data, err := mustLookUp(name).encoding.NewEncoder().String(text)
	if err != nil {
		t.Fatal(name, err)
	}
	return []byte(data)
}

func TestGuess(t *testing.T) {
	for _, c := range [][2]string{
		{"Windows-1251", bulgarian}, {"KOI8-R", bulgarian}, {"IBM866", bulgarian}, {"Windows-1250", czech}, {"ISO-8859-2", czech},
		{"Windows-1252", "La vieille horloge s’est arrêtée, et personne à côté ne savait pourquoi."}, {"Windows-1252", "He said “no” – twice."},
		{"GB18030", chinese}, {"GB18030", chinese + bulgarian}, {"Big5", "那座老鐘在星期一停了，沒有人知道為什麼。"}, {"Shift-JIS", nihongo}, {"EUC-JP", nihongo},
		{"EUC-KR", "오래된 시계가 월요일에 멈췄고 아무도 이유를 몰랐다."}, {"Windows-1253", "Το παλιό ρολόι σταμάτησε και κανείς δεν ήξερε γιατί."},
	} {
		got, err := Decode(encode(t, c[0], c[1]), "", "")
		if err != nil || got.Text != c[1] || got.Encoding != c[0] || !got.Guessed {
			t.Errorf("%s: got %+v, %v", c[0], got, err)
		}
	}
}

func TestUnicodeIsNoGuess(t *testing.T) {
	for _, name := range []string{"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"} {
		for _, text := range []string{bulgarian, czech, chinese} {
			for _, mark := range []string{"\ufeff", ""} {
				if name == "UTF-32LE" && mark == "" {
					continue
				}
				if got, err := Decode(encode(t, name, mark+text), "", ""); err != nil || got.Text != text || got.Guessed {
					t.Errorf("%s with mark %q: got %+v, %v", name, mark, got, err)
				}
			}
		}
	}
}

func TestDoubtAndChoice(t *testing.T) {
	data := encode(t, "Windows-1250", "čaj")
	if got, _ := Decode(data, "", ""); !slices.Contains(append(got.Rivals, got.Encoding), "Windows-1250") || len(got.Rivals) == 0 {
		t.Errorf("one letter should leave a doubt: %+v", got)
	}
	for _, choice := range [][2]string{{"cp1250", ""}, {"", "cs"}} {
		if got, _ := Decode(data, choice[0], choice[1]); got.Text != "čaj" {
			t.Errorf("with %q: %+v", choice, got)
		}
	}
	declared := `<?xml version="1.0" encoding="windows-1250"?>čaj`
	for _, saved := range [][]byte{encode(t, "Windows-1250", declared), []byte(declared)} {
		if got, _ := Decode(saved, "", ""); got.Text != declared || got.Guessed {
			t.Errorf("declared: %+v", got)
		}
	}
}

func TestRefusals(t *testing.T) {
	if _, err := Decode([]byte("\x00\x01\x02\x03\x00\x00"), "", ""); !errors.Is(err, ErrBinary) {
		t.Error(err)
	}
	if _, err := Decode([]byte(bulgarian+"\n\xff"), "", ""); !errors.Is(err, ErrMismatch) || !strings.Contains(err.Error(), "line 2") {
		t.Error(err)
	}
	if _, err := Decode(encode(t, "KOI8-R", bulgarian), "utf8", ""); !errors.Is(err, ErrMismatch) {
		t.Error(err)
	}
	if Check("klingon") == nil || Check("latin1") != nil {
		t.Error("names are not checked")
	}
}

func FuzzDecode(f *testing.F) {
	for _, name := range []string{"KOI8-R", "UTF-16BE", "GB18030"} {
		f.Add(encode(f, name, bulgarian))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if got, err := Decode(data, "", ""); err == nil && !utf8.ValidString(got.Text) {
			t.Errorf("%+v is not UTF-8", got)
		}
	})
}
