package lexicon

// Section is the heading of one list in a language file.
type Section string

// The sections that users edit most. The rest are named in wordSections and below.
const (
	Abbreviations Section = "abbreviations"
	Titles        Section = "titles"
	Coordinating  Section = "coordinating"
	Subordinating Section = "subordinating"
	Relatives     Section = "relative"
)

const (
	formatSection       Section = "format"
	nameSection         Section = "name"
	alphabetSection     Section = "alphabet"
	commonSection       Section = "common words"
	grammarSection      Section = "grammar"
	beforeNumberSection Section = "abbreviations before numbers"
	infinitiveSection   Section = "infinitive markers"
	stemSection         Section = "verb stems"
	prefixSection       Section = "verb prefixes"
)

// formatVersion is the newest format of language file that this package reads.
const formatVersion = "1"

// Class is a set of word classes. A form may be in several.
type Class uint32

// The word classes.
const (
	Coordinator Class = 1 << iota
	Subordinator
	Relative
	InfinitiveMarker
	Determiner
	Preposition
	Subject // a subject pronoun
	Clitic  // stands just before a verb
	Adverb
	Auxiliary // forms one predicate with the verb after it
	Finite
	Infinitive
	Participle
	Gerund
	Reporting // follows a quotation, as "said" does
	Adjective
	Noun
	SetPhrase // looks like a connective and is none: "as well as"

	Connective = Coordinator | Subordinator | Relative | InfinitiveMarker
	Verb       = Auxiliary | Finite | Infinitive | Participle | Gerund
)

// Has reports whether c shares a class with other.
func (c Class) Has(other Class) bool { return c&other != 0 }

// connectiveSections hold entries of one or more words, parted by commas.
var connectiveSections = map[Section]Class{
	Coordinating:      Coordinator,
	Subordinating:     Subordinator,
	Relatives:         Relative,
	infinitiveSection: InfinitiveMarker,
	"not connectives": SetPhrase,
}

// wordSections hold single words and endings.
var wordSections = map[Section]Class{
	"determiners":      Determiner,
	"prepositions":     Preposition,
	"subject pronouns": Subject,
	"before verbs":     Clitic,
	"adverbs":          Adverb,
	"auxiliaries":      Auxiliary,
	"finite verbs":     Finite,
	"infinitives":      Infinitive,
	"participles":      Participle,
	"gerunds":          Gerund,
	"after quotations": Reporting,
	"adjectives":       Adjective,
	"nouns":            Noun,
}

// Abbreviation says how an abbreviation behaves at a possible sentence end.
type Abbreviation uint8

// The kinds of abbreviation.
const (
	NotAbbreviation Abbreviation = iota
	BeforeNumber                 // an ordinary word, except before a number: "No. 5"
	Plain                        // may end a sentence: "etc."
	Title                        // never ends one: "Dr."
)

var abbreviationSections = map[Section]Abbreviation{
	beforeNumberSection: BeforeNumber,
	Abbreviations:       Plain,
	Titles:              Title,
}

var otherSections = []Section{
	formatSection, nameSection, alphabetSection, commonSection, grammarSection, stemSection, prefixSection,
}

// Trait is a set of facts about a language's spelling and grammar.
type Trait uint8

// The traits that a [grammar] section may name.
const (
	OrdinalStops      Trait = 1 << iota // "am 5. Mai"
	CapitalNouns                        // a capital does not make a name
	ClauseCommas                        // spelling rules put commas around clauses
	VerbLast                            // participles, infinitives and subordinate verbs close their clause
	SubjectRequired                     // a finite clause writes its subject
	NoCopula                            // a clause may lack "is"
	SemicolonQuestion                   // ";" ends a question
)

var traitNames = map[string]Trait{
	"ordinal-stops":      OrdinalStops,
	"capital-nouns":      CapitalNouns,
	"clause-commas":      ClauseCommas,
	"verb-last":          VerbLast,
	"subject-required":   SubjectRequired,
	"no-copula":          NoCopula,
	"semicolon-question": SemicolonQuestion,
}
