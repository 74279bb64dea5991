package formats

import (
	"strings"
	"testing"

	"anaphora/model"
)

func TestVerticalAsTaggersWriteIt(t *testing.T) {
	const first = "Cats\tNNS\tcat\nsaid\tVVD\tsay\n,\tP\t,\n\"\tP\t\"\nno\tUH\tno\n.\tSENT\t.\n\"\tP\t\"\n"
	const second = "Dogs\tNNS\tdog\nbarked\tVVD\tbark\n!\tSENT\t!\n"
	numbered := func(rows string, number func(int) string) (out string) {
		for i, row := range splitLines(rows) {
			cells := strings.Split(row, "\t")
			out += number(i) + "\t" + cells[2] + "\t" + cells[0] + "\t" + cells[1] + "\n"
		}
		return out
	}
	count := func(i int) string { return string(rune('1' + i)) }
	commas := strings.ReplaceAll(first+"\n"+second, "\t", ",")
	for name, saved := range map[string]string{
		"TreeTagger": first + second, "blank lines": first + "\n" + second + "\n", "spaces": strings.ReplaceAll(first+second, "\t", "  "),
		"tags":             "<doc id=\"1\">\n<s>\n" + first + "</s>\n<S n=\"2\">\n" + second + "</S>\n</doc>\n",
		"title and header": "My corpus\nWORD\tPOS\tLemma\n" + first + second, "title": "My corpus, 2026\n\n" + first + second,
		"bare commas": commas, "quoted commas": strings.NewReplacer(`"`, `""""`, ",,P,,", `",",P,","`).Replace(commas),
		"semicolons":    strings.ReplaceAll(first+"\t\t\n"+second, "\t", ";"),
		"token numbers": numbered(first, count) + numbered(second, count),
		"sentence ids":  numbered(first, func(int) string { return "s1" }) + numbered(second, func(int) string { return "s2" }),
	} {
		t.Run(name, func(t *testing.T) {
			pair, report := mustImport(t, ImportOptions{}, file("tagged.txt", saved))
			doc := pair.Text(model.Source)
			same(t, prose(doc), `Cats said, "no." | Dogs barked!`)
			same(t, wordsOf(doc), `Cats/cat/NNS said,/say/VVD "no."/no/UH Dogs/dog/NNS barked!/bark/VVD`)
			if doc.Sentence(0).End.Suggested {
				t.Errorf("the sentence mark was not found: %s", report.Files[0].Layout)
			}
		})
	}
}

func TestVerticalSpacing(t *testing.T) {
	for tokens, want := range map[string]string{
		"Той каза : „ Да “ ( тихо ) .":         "Той каза: „Да“ (тихо).",
		"Er sagte » ja « , 5 % .":              "Er sagte »ja«, 5%.",
		"“ I do n't , ” the boys ' dog said .": "“I don't,” the boys' dog said.",
		"¿ Qué ? — dit l' homme .":             "¿Qué? — dit l'homme.",
		"他 说 ： 「 你好 」 。":                       "他说：「你好」。",
		"It <g/> 's ( so ) <g/> , well <g/> .": "It's ( so ), well.",
	} {
		pair, _ := mustImport(t, ImportOptions{}, as(Vertical, file("a", "<s>\n"+strings.ReplaceAll(tokens, " ", "\n")+"\n</s>\n")))
		same(t, prose(pair.Text(model.Source)), want)
	}
}

func TestVerticalChoices(t *testing.T) {
	in := as(Vertical, file("a", "New York\tNew York-n\tNP\nslept\tsleep-v\tV\n.\t.-x\tEND\nWe\twe-d\tP\nleft\tleave-v\tV\n.\t.-x\tEND\n"))
	pair, _ := mustImport(t, ImportOptions{}, in)
	doc := pair.Text(model.Source)
	same(t, wordsOf(doc), "New/New/NP York/York/NP slept./sleep/V We/we/P left./leave/V")
	if s := doc.Sentence(0); doc.Len() != 2 || !s.End.Suggested || len(s.Compounds) != 1 {
		t.Errorf("%d sentences, the first %+v", doc.Len(), s)
	}

	in.Layout = Layout{FirstRow: 2, Columns: []Role{WordColumn, Ignored, TagColumn}, SentenceMark: "V"}
	pair, _ = mustImport(t, ImportOptions{}, in)
	same(t, wordsOf(pair.Text(model.Source)), "slept.//V We//P left.//V")
	in.Layout.SentenceMark = "STOP"
	_, _, err := Import(t.Context(), []Input{in}, ImportOptions{})
	wantError(t, err, `no token has the form or the tag "STOP"`)
}

func TestARunOfMarksIsNoEndlessWord(t *testing.T) {
	pair, _ := mustImport(t, ImportOptions{}, as(Vertical, file("a", "<s>\nSo\n"+strings.Repeat(".\n", 2*mostBytes))))
	same(t, pair.Text(model.Source).Sentence(0).Text(), "So"+strings.Repeat(".", 2*mostBytes))
}

func rows(lines ...string) string {
	for i, line := range lines {
		if !strings.HasPrefix(line, "#") {
			lines[i] = strings.ReplaceAll(line, " ", "\t")
		}
	}
	return strings.Join(lines, "\n") + "\n"
}

var treebankFile = rows(
	"# newdoc", "# sent_id = a1",
	"1 L' le DET _ _ 2 det _ SpaceAfter=No", "2 homme homme NOUN _ _ 7 nsubj _ _", "3 qui qui PRON _ PronType=Rel 4 nsubj _ _",
	"4 vient venir VERB _ _ 2 acl:relcl _ _", "5-6 du _ _ _ _ _ _ _ _", "5 de de ADP _ _ 4 obl _ _", "6 le le DET _ _ 5 det _ _",
	"7 rit rire VERB _ _ 0 root _ SpaceAfter=No", "7.1 rit _ _ _ _ _ _ _ _", "8 , , PUNCT _ _ 9 punct _ _",
	"9 pleure pleurer VERB _ _ 7 conj _ SpaceAfter=No", "10 . . PUNCT _ _ 7 punct _ _", "",
	"# newpar", "# sent_id = a2",
	"1 Parce _ ADV _ _ 3 mark _ _", "2 que _ SCONJ _ _ 1 fixed _ _", "3 pleut _ VERB _ _ 4 advcl _ _", "4 dors _ VERB _ _ 0 root _ _")

func TestCoNLLUSuggestsClausesFromTrees(t *testing.T) {
	pair, report := mustImport(t, ImportOptions{}, file("a.conllu", treebankFile))
	doc := pair.Text(model.Source)
	same(t, prose(doc), "L'homme qui vient du rit, pleure. ¶ Parce que pleut dors")
	has(t, wordsOf(doc), "L'/le/DET homme/homme/NOUN", "du/de+le/ADP+DET rit,/rire/VERB")
	same(t, clausesOf(doc), "[L'homme … rit,?][qui vient du?][pleure.?] qui:N_S:1>0 ∅:N_N:2>0\n[Parce que pleut?][dors?] Parce que:S_N:0>1")
	has(t, notesOf(report), "from the dependency trees", "1 empty node")

	pair, _ = mustImport(t, ImportOptions{}, file("a.conllu", treebankFile), file("b.conllu", treebankFile))
	has(t, beadsOf(pair, model.SentenceLevel), "Parce que pleut dors ~ Parce que pleut dors")

	_, _, err := Import(t.Context(), []Input{file("a.conllu", strings.Replace(treebankFile, "3\tqui", "4\tqui", 1))}, ImportOptions{})
	wantError(t, err, "line 5", "where 3 is due")
}

var clauseFile = rows("# global.columns = ID FORM DCL:VERBFORM DCL:CLAUSE MISC",
	"1 Макар _ C1:SUB;head=C2;conj=S020:макар_че _", "2 че _ C1 _", "3 вали F1 C1 SpaceAfter=No", "4 , _ C1 _",
	"5 тръгнах F2 C2:MAIN _", "6 и _ C3:COORD;coord=C2;conj=S154:и _", "7 знам F3 C3 SpaceAfter=No", "8 : _ C3 _", "9 спира F4 C4:SUB;head=C3 _")

func TestCoNLLUClauseColumn(t *testing.T) {
	pair, _ := mustImport(t, ImportOptions{}, file("a.conllup", clauseFile))
	same(t, clausesOf(pair.Text(model.Source)), "[Макар че вали,][тръгнах][и знам:][спира] Макар че:S_N:0>1 и:N_N:2>1 ∅:N_S:3>2")
	if problems := pair.Check(); len(problems) > 0 {
		t.Error(problems[0].Message)
	}
}
