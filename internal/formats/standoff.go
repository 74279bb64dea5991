package formats

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"anaphora/internal/formats/tokens"
	"anaphora/internal/segment"
	"anaphora/model"
)

// InterText and XCES keep each text in a file of <s> elements, and the beads in
// a third file that names them. This file reads both.

// linkGroup is the links between two documents, the source's first.
type linkGroup struct {
	documents [2]string
	links     []standoffLink
}

type standoffLink struct {
	ids    [2][]string
	status model.Status
	line   int
}

// isAlignment reports whether the input is the file of links.
func (s *source) isAlignment() bool {
	return (s.Format == InterText || s.Format == XCES) && slices.Contains([]string{"linkgrp", "cesalign"}, s.rootName())
}

// checkCompanions allows an alignment file to come with its own documents, and nothing else.
func (s *source) checkCompanions(all []*source) error {
	for _, other := range all {
		if other != s && (other.isAlignment() || !strings.Contains(s.text, escape(other.Name)) && !strings.Contains(s.text, other.Name)) {
			return fmt.Errorf("%s names its own two texts, and %s is not one of them: import it by itself", s.Name, other.Name)
		}
	}
	return nil
}

func readStandoff(s *source) ([]text, error) {
	if !s.isAlignment() {
		d, err := readSentenceFile(s)
		if err != nil {
			return nil, err
		}
		s.note("it holds no beads: for those, import the alignment file that names it")
		return []text{{model.Header{Lang: cmp.Or(s.langs[0], d.lang)}, uniqueIDs(d.sentences)}}, nil
	}
	groups, err := readLinkGroups(s)
	if err != nil {
		return nil, err
	}
	texts := make([]text, 2)
	loaded := [2]map[string]*sentenceFile{{}, {}}
	beads := 0
	for _, g := range groups {
		var files [2]*sentenceFile
		for side, name := range g.documents {
			if files[side] = loaded[side][name]; files[side] != nil {
				continue
			}
			if files[side], err = s.linkedFile(name); err != nil {
				return nil, err
			}
			loaded[side][name] = files[side]
			texts[side].sentences = append(texts[side].sentences, files[side].sentences...)
			texts[side].header.Lang = cmp.Or(texts[side].header.Lang, files[side].lang, languageInName(name))
		}
		for _, link := range g.links {
			beads++
			if err := link.seat(files, g.documents, sentenceBead(beads)); err != nil {
				return nil, err
			}
		}
	}
	// Asking for the languages the other way round turns the pair.
	if a, b := texts[0].header.Lang, texts[1].header.Lang; s.langs[0] != "" && fitOf(s.langs[0], b) > fitOf(s.langs[0], a) {
		texts[0], texts[1] = texts[1], texts[0]
	}
	for side := range texts {
		texts[side].header.Lang = cmp.Or(s.langs[side], texts[side].header.Lang)
		uniqueIDs(texts[side].sentences)
	}
	return texts, nil
}

func (l standoffLink) seat(files [2]*sentenceFile, names [2]string, bead string) error {
	for side, ids := range l.ids {
		for _, id := range ids {
			switch sentence, ok := files[side].byID[id]; {
			case !ok:
				return fmt.Errorf("line %d: %s has no sentence %q", l.line, names[side], id)
			case sentence.Seat.Bead != "" && sentence.Seat.Bead != bead:
				return fmt.Errorf("line %d: sentence %q of %s is in two links", l.line, id, names[side])
			default:
				sentence.Seat = model.Seat{Bead: bead, Status: l.status}
			}
		}
	}
	return nil
}

func readLinkGroups(s *source) ([]linkGroup, error) {
	m := newMarkup(s, s.text)
	// InterText lists toDoc's ids first, XCES fromDoc's. The root tells which, whatever was asked for.
	toFirst := s.rootName() == "linkgrp"
	var groups []linkGroup
	var documents [2]string
	links := 0
	m.walk(func(e element) {
		switch e.name() {
		case "cesalign", "linkgrp":
			documents = [2]string{cmp.Or(e.attr("fromDoc"), documents[0]), cmp.Or(e.attr("toDoc"), documents[1])}
			groups = append(groups, linkGroup{documents: documents})
		case "link":
			sides := strings.Split(e.attr("xtargets"), ";")
			if len(sides) != 2 || len(groups) == 0 || documents[0] == "" || documents[1] == "" {
				m.fail("a link needs xtargets with one semicolon, inside a <linkGrp> with fromDoc and toDoc")
				return
			}
			if toFirst {
				slices.Reverse(sides)
			}
			status := e.attr("status")
			if certainty := e.attr("certainty"); status == "" && certainty != "" {
				status = "auto" // only a program scores its links
			}
			g := &groups[len(groups)-1]
			g.links = append(g.links, standoffLink{[2][]string{strings.Fields(sides[0]), strings.Fields(sides[1])}, parseStatus(status, e.attr("certainty")), m.line()})
			links++
		}
	}, nil)
	if m.err == nil && links == 0 {
		return nil, errors.New("it has no <link> elements")
	}
	return slices.DeleteFunc(groups, func(g linkGroup) bool { return len(g.links) == 0 }), m.err
}

// linkedFile reads a document that the alignment names. It looks among the other
// inputs and under the alignment's own folder, and nowhere else.
func (s *source) linkedFile(name string) (*sentenceFile, error) {
	slashed := strings.TrimSuffix(strings.ReplaceAll(name, `\`, "/"), ".gz")
	in, err := s.findLinked(slashed)
	if err != nil {
		return nil, err
	}
	in.Encoding = cmp.Or(in.Encoding, s.Encoding)
	linked := &source{Input: in, ctx: s.ctx, report: &FileReport{}}
	var file *sentenceFile
	if err = linked.decode(); err == nil {
		file, err = readSentenceFile(linked)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	for _, note := range append(linked.report.Notes, linked.report.Doubt()) {
		if note != "" {
			s.note("%s: %s", name, note)
		}
	}
	return file, nil
}

func (s *source) findLinked(name string) (Input, error) {
	base := path.Base(name)
	for _, candidate := range []string{name, "xml/" + name, "raw/" + name, base} {
		if candidate == base {
			if at := slices.IndexFunc(s.companions, func(in Input) bool { return in.Name == base }); at >= 0 {
				return s.companions[at], nil
			}
		}
		for _, file := range []string{filepath.FromSlash(candidate), filepath.FromSlash(candidate) + ".gz"} {
			if s.Path == "" || !filepath.IsLocal(file) {
				continue
			}
			file = filepath.Join(filepath.Dir(s.Path), file)
			if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() {
				return ReadFile(file)
			}
		}
	}
	return Input{}, fmt.Errorf("it names the text %s, which is not in its folder", name)
}

// languageInName reads OPUS's "en/1996/x.xml" and InterText's "x.cs-00.xml".
func languageInName(name string) string {
	if folder, _, ok := strings.Cut(name, "/"); ok && languageWord(folder) != "" {
		return languageWord(folder)
	}
	version, _, _ := strings.Cut(strings.TrimPrefix(path.Ext(strings.TrimSuffix(strings.TrimSuffix(name, ".gz"), ".xml")), "."), "-")
	return languageWord(version)
}

// sentenceFile is a document of <s> elements.
type sentenceFile struct {
	lang      string
	sentences []*model.Sentence
	byID      map[string]*model.Sentence
}

func readSentenceFile(s *source) (*sentenceFile, error) {
	f := &sentenceFile{byID: map[string]*model.Sentence{}}
	m := newMarkup(s, s.text)
	var empty, stray int
	m.walk(func(e element) {
		switch e.name() {
		case "p", "head":
			endParagraph(f.sentences)
		case "cesheader", "teiheader", "meta":
			m.skip()
		case "s", "seg":
			sentence := readSentenceElement(m)
			if sentence.ID = e.attr("id"); f.byID[sentence.ID] != nil && sentence.ID != "" {
				m.fail("two sentences have the id %q", sentence.ID)
			}
			if f.byID[sentence.ID] = sentence; len(sentence.Words) == 0 {
				empty++
				return
			}
			f.sentences = append(f.sentences, sentence)
		default:
			f.lang = cmp.Or(f.lang, tidyTag(e.attr("language", "lang")))
		}
	}, func(text []byte) { stray += len(strings.Fields(string(text))) })
	if m.err == nil && len(f.sentences) == 0 {
		return nil, errors.New("it has no sentences (<s> elements)")
	}
	endParagraph(f.sentences)
	s.skipped(empty, "sentence", "with no words")
	s.skipped(stray, "word", "outside any sentence")
	return f, m.err
}

// readSentenceElement reads plain text with any inline markup, or OPUS's <w> tokens.
func readSentenceElement(m *markup) *model.Sentence {
	var plain strings.Builder
	var found []tokens.Token
	m.walk(func(e element) {
		switch e.name() {
		case "w", "tok", "c", "pc":
			for word := range strings.FieldsSeq(plain.String()) {
				found = append(found, tokens.Token{Form: word})
			}
			plain.Reset()
			found = append(found, tokens.Token{Lemma: known(e.attr("lem", "lemma")), Tag: e.attr("upos", "pos", "tree", "tag", "hun"), Form: strings.TrimSpace(m.content())})
		case "br", "lb":
			plain.WriteByte(' ')
		}
	}, func(text []byte) { plain.Write(text) })
	if found == nil {
		return &model.Sentence{Words: segment.Words(plain.String())}
	}
	for word := range strings.FieldsSeq(plain.String()) {
		found = append(found, tokens.Token{Form: word})
	}
	tokens.Space(found)
	j := tokens.Join(found)
	return &model.Sentence{Words: j.Words, Compounds: j.Compounds}
}

// uniqueIDs keeps a file's sentence ids only if all can serve as ours.
func uniqueIDs(sentences []*model.Sentence) []*model.Sentence {
	seen := map[string]bool{}
	for _, s := range sentences {
		if s.ID != "" && !strings.ContainsAny(s.ID, " \t\n") {
			seen[s.ID] = true
		}
	}
	if len(seen) < len(sentences) {
		for _, s := range sentences {
			s.ID = ""
		}
	}
	return sentences
}
