// Package termstest holds a short aligned text with terms in it, for tests.
package termstest

import (
	"fmt"
	"strings"

	"anaphora/internal/segment"
	"anaphora/model"
)

// manual is model-written: English, a bar, French.
const manual = `Check the hydraulic pump.|Vérifiez la pompe hydraulique.
The hydraulic pump is in the compartment.|La pompe hydraulique est dans le compartiment.
Replace the hydraulic pumps and the filters.|Remplacez les pompes hydrauliques et les filtres.
Hydraulic pumps are not in the catalogue.|Les pompes hydrauliques ne sont pas dans le catalogue.
Check the air filter.|Vérifiez le filtre à air.
Replace the air filter (in the compartment).|Remplacez le filtre à air (dans le compartiment).
The air filter is on the alternator.|Le filtre à air est sur l'alternateur.
The alternator is in the catalogue.|L'alternateur est dans le catalogue.
Check the alternator, and the filter.|Vérifiez l'alternateur, et le filtre.
The pump is on the table.|La pompe est sur la table.
The catalogue is on the table.|Le catalogue est sur la table.
Replace the thermostat.|Remplacez le thermostat.`

// Pair returns a page of a car manual in English and French, with its sentences aligned.
func Pair() *model.Pair { return Aligned("en", "fr", manual) }

// Aligned returns a pair with a confirmed bead for each line, whose sides a bar separates.
func Aligned(sourceLanguage, targetLanguage, lines string) *model.Pair {
	var texts [2]*model.Document
	for side, lang := range [2]string{sourceLanguage, targetLanguage} {
		var sentences []*model.Sentence
		for n, line := range strings.Split(lines, "\n") {
			words := segment.Words(strings.Split(line, "|")[side])
			sentences = append(sentences, &model.Sentence{Words: words, Seat: model.Seat{Bead: fmt.Sprint("s", n+1)}})
		}
		texts[side] = must(model.NewDocument(model.Header{Lang: lang}, sentences))
	}
	return must(model.NewPair(texts[0], texts[1]))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
