package terms

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
)

// The TBX of ISO 30042:2008, with the default data categories. Translation tools
// read it more widely than the edition of 2019.
type (
	tbxFile struct {
		XMLName xml.Name   `xml:"martif"`
		Type    string     `xml:"type,attr"`
		Lang    string     `xml:"xml:lang,attr"`
		Source  string     `xml:"martifHeader>fileDesc>sourceDesc>p"`
		Entries []tbxEntry `xml:"text>body>termEntry"`
	}
	tbxEntry struct {
		ID        string         `xml:"id,attr"`
		Note      string         `xml:"note"`
		Languages [2]tbxLanguage `xml:"langSet"`
	}
	tbxLanguage struct {
		Lang     string     `xml:"xml:lang,attr"`
		Term     string     `xml:"tig>term"`
		Status   *tbxField  `xml:"tig>termNote"`
		Contexts []tbxField `xml:"tig>descrip"`
	}
	tbxField struct {
		Type string `xml:"type,attr"`
		Text string `xml:",chardata"`
	}
)

var tbxStatus = map[Verdict]*tbxField{
	Accepted: {"administrativeStatus", "preferredTerm-admn-sts"},
	Rejected: {"administrativeStatus", "deprecatedTerm-admn-sts"},
}

func writeTBX(w io.Writer, rows []Row, languages [2]string) error {
	const undetermined = "und"
	file := tbxFile{Type: "TBX", Lang: cmp.Or(languages[0], undetermined), Source: "Extracted from aligned texts by Anaphora"}
	for n, row := range rows {
		entry := tbxEntry{ID: fmt.Sprint("t", n+1), Note: fmt.Sprintf("Frequency %d, score %.1f", row.Frequency, row.Score)}
		for side := range entry.Languages {
			set := tbxLanguage{Lang: cmp.Or(languages[side], undetermined), Term: row.Wording[side], Status: tbxStatus[row.Verdict]}
			for _, example := range row.Examples[:min(len(row.Examples), exportedExamples)] {
				set.Contexts = append(set.Contexts, tbxField{"context", example.Sentences[side].Text()})
			}
			entry.Languages[side] = set
		}
		file.Entries = append(file.Entries, entry)
	}
	content, err := xml.MarshalIndent(file, "", "  ")
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, content)
	return err
}
