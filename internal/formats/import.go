package formats

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"anaphora/internal/plural"
	"anaphora/internal/segment"
	"anaphora/model"
)

// ImportOptions are the choices that hold for a whole import.
type ImportOptions struct {
	// Langs name the source's and the target's language. Where a file has
	// several, they choose among them. An empty one is found from the content.
	Langs [2]string
	Trust Trust
}

// Import reads one text, two texts, or one file that holds a pair. It returns
// a pair or an error, never a part. The report says what was found even with an
// error, so that the user can choose otherwise.
func Import(ctx context.Context, inputs []Input, opt ImportOptions) (*model.Pair, Report, error) {
	var report Report
	sources, err := prepare(ctx, inputs, opt, &report)
	if err != nil {
		return nil, report, err
	}
	var texts []text
	for _, s := range sources {
		read, err := s.read()
		if err != nil {
			return nil, report, fmt.Errorf("%s: %w", s.Name, err)
		}
		if s.report.Pair = len(read) > 1; s.report.Pair && len(sources) > 1 {
			return nil, report, fmt.Errorf("%s holds both a text and its translation: import it by itself", s.Name)
		}
		texts = append(texts, read...)
	}
	if err := matchFiles(sources, texts); err != nil {
		return nil, report, err
	}
	var docs [2]*model.Document
	for side, t := range texts {
		if t.header.Lang = cmp.Or(t.header.Lang, opt.Langs[side]); t.header.Lang == "" {
			t.header.Lang = segment.GuessLanguage(sampleOf(t.sentences))
			report.GuessedLang[side] = true
		}
		opt.Trust.apply(t.sentences, len(texts) == 1 && t.header.PairID == "" && sources[0].Format != XML)
		if docs[side], err = model.NewDocument(t.header, t.sentences); err != nil {
			return nil, report, fmt.Errorf("%s: %w", sources[min(side, len(sources)-1)].Name, err)
		}
	}
	pair, err := model.NewPair(docs[0], docs[1])
	if err != nil {
		return nil, report, fmt.Errorf("%s and %s: %w", sources[0].Name, sources[len(sources)-1].Name, err)
	}
	report.count(pair)
	return pair, report, ctx.Err()
}

// prepare decodes the inputs and settles their formats.
func prepare(ctx context.Context, inputs []Input, opt ImportOptions, report *Report) ([]*source, error) {
	if len(inputs) == 0 {
		return nil, errors.New("there is nothing to import")
	}
	report.Files = make([]FileReport, len(inputs))
	var sources []*source
	var faults []error
	for i, in := range inputs {
		report.Files[i].Name = in.Name
		s := &source{Input: in, ctx: ctx, langs: opt.Langs, report: &report.Files[i]}
		if i > 0 {
			s.langs = [2]string{opt.Langs[1]}
		}
		if err := s.open(); err != nil {
			faults = append(faults, fmt.Errorf("%s: %w", in.Name, err))
		}
		sources = append(sources, s)
	}
	if len(faults) > 0 {
		return nil, errors.Join(faults...)
	}
	for _, s := range sources {
		if s.isAlignment() {
			s.langs, s.companions, s.report.Pair = opt.Langs, inputs, true
			return []*source{s}, s.checkCompanions(sources)
		}
	}
	if len(sources) > 2 {
		return nil, fmt.Errorf("%d files are too many: import a text and its translation", len(sources))
	}
	if len(sources) == 2 && inputs[0].Format == "" && inputs[1].Format == "" {
		detectPair(sources[0], sources[1])
	}
	return sources, nil
}

func (s *source) open() error {
	if len(s.Data) == 0 {
		return errors.New("it is empty")
	}
	if err := refuseForeign(s.Data); err != nil {
		return err
	}
	if !zipped(s.Data) {
		if err := s.decode(); err != nil {
			return err
		}
		if strings.TrimSpace(s.text) == "" {
			return errors.New("it has no text, only white space")
		}
	}
	var err error
	if s.report.Detected = s.Format == ""; s.report.Detected {
		if s.Format, err = s.detect(); err != nil {
			return err
		}
	}
	format, err := Find(Importers(), s.Format)
	s.Format, s.report.Format = format.Name, format.Name
	if err == nil && zipped(s.Data) && s.Format != Docx && s.Format != Table && s.Format != Vertical {
		return fmt.Errorf("it is a Word, Excel or zip file, and cannot be read as %s", s.Format)
	}
	return err
}

func (s *source) read() ([]text, error) {
	format, err := Find(Importers(), s.Format)
	if err != nil {
		return nil, err
	}
	texts, err := format.read(s)
	if err != nil {
		return nil, err
	}
	for side, t := range texts {
		if err := checkSizes(t.sentences); err != nil {
			return nil, err
		}
		switch {
		case len(t.sentences) > 0:
		case len(texts) == 1:
			return nil, fmt.Errorf("read as %s, it has no words", s.Format)
		default:
			return nil, fmt.Errorf("read as %s, its %s has no words", s.Format, sideNames[side])
		}
	}
	return texts, s.ctx.Err()
}

// The most words in a sentence and bytes in a word that xmlio takes.
const mostWords, mostBytes = 20_000, 10_000

// checkSizes refuses what could be read but not saved.
func checkSizes(sentences []*model.Sentence) error {
	for i, s := range sentences {
		if len(s.Words) > mostWords {
			return fmt.Errorf("sentence %d, from %s, runs on for %s: break it into lines or paragraphs", i+1, excerpt(s.Text()), plural.Grouped(len(s.Words), "word"))
		}
		for _, w := range s.Words {
			if len(w.Form)+len(w.Lemma)+len(w.Tag) > mostBytes {
				return fmt.Errorf("sentence %d has a word of over %s, from %s", i+1, plural.Grouped(mostBytes, "byte"), excerpt(w.Form))
			}
		}
	}
	return nil
}

var sideNames = [2]string{"source", "target"}

// matchFiles does what needs both files of a pair in sight.
func matchFiles(sources []*source, texts []text) error {
	first, last := sources[0], sources[len(sources)-1]
	switch {
	case first.Format == Aligned || last.Format == Aligned:
		return matchLines(sources, texts)
	case len(sources) == 2 && first.Format == CoNLLU && last.Format == CoNLLU:
		matchTreebanks(last, texts)
	case len(sources) == 2 && (first.Format != XML || last.Format != XML):
		for i := range texts {
			texts[i].header.Partner, texts[i].header.PairID = "", ""
			if eachSeat(texts[i].sentences, func(seat *model.Seat) { *seat = model.Seat{} }) > 0 {
				sources[i].note("skipped its beads, which were made for another text")
			}
		}
	}
	return nil
}

// sampleOf returns sentences from all over a text, enough to tell its language.
func sampleOf(sentences []*model.Sentence) string {
	const enough = 300
	var b strings.Builder
	for i := 0; i < len(sentences); i += 1 + len(sentences)/enough {
		b.WriteString(sentences[i].Text() + "\n")
	}
	return b.String()
}
