package align

import (
	"context"
	"fmt"
	"slices"
)

// Method names a way to align.
type Method string

// The methods for sentences and clauses.
const (
	// Lexical is the default. It weighs lengths, cognates, numbers, punctuation
	// and a lexicon learned from the texts.
	Lexical Method = "lexical"
	// GaleChurch uses lengths alone (Gale and Church 1993), with shapes up to 3:3.
	GaleChurch Method = "gale-church"
	// Bootstrap, for clauses, links similar words (Koeva et al. 2012, section 3.4).
	Bootstrap Method = "bootstrap"
	// Flexible, for clauses, combines Bootstrap with GaleChurch (section 3.5).
	Flexible Method = "flexible"
)

// Options adjusts [Sentences] and [Clauses]. The zero value gives the defaults.
type Options struct {
	Method Method
	// Dictionary gives Lexical a start. The other methods do not use it.
	Dictionary Dictionary
	// Progress, if set, is called from the caller's goroutine as work goes on.
	Progress func(done, total int)
}

func (o Options) progress() func(done, total int) {
	if o.Progress == nil {
		return func(int, int) {}
	}
	return o.Progress
}

// Alignment is the result for one [Text].
type Alignment struct {
	// Beads hold each unit that is in no pin exactly once.
	Beads []Bead
	// Unrelated is set by Lexical sentence alignment if the two sides show no
	// sign of translating each other. The beads then have little confidence.
	Unrelated bool
}

// Result is the outcome of [Sentences] or [Clauses].
type Result struct {
	// Texts holds an alignment for each text, in order.
	Texts []Alignment

	lexicon func() Dictionary
}

// Lexicon returns the translations that Lexical learned, commonest first, and
// nil for other methods. It reads the texts again, so they must be unchanged.
func (r Result) Lexicon() Dictionary {
	if r.lexicon == nil {
		return nil
	}
	return r.lexicon()
}

type aligner func(context.Context, []Text, Options) (Result, error)

// Sentences aligns the sentences of each text. The texts should be in the same
// two languages, as what is learned from one serves all. Beads do not cross.
func Sentences(ctx context.Context, texts []Text, opt Options) (Result, error) {
	return run(ctx, texts, opt, "sentences", map[Method]aligner{Lexical: lexicalSentences, GaleChurch: galeChurch})
}

// Clauses aligns the clauses of each text, which is one sentence bead. Pass all
// the beads of a translation at once, as what is learned from one serves all.
// Except with GaleChurch, beads may cross and join clauses that are not adjacent.
func Clauses(ctx context.Context, texts []Text, opt Options) (Result, error) {
	return run(ctx, texts, opt, "clauses", map[Method]aligner{
		Lexical: lexicalClauses, GaleChurch: galeChurch, Bootstrap: bootstrap, Flexible: flexible,
	})
}

func run(ctx context.Context, texts []Text, opt Options, units string, methods map[Method]aligner) (Result, error) {
	if opt.Method == "" {
		opt.Method = Lexical
	}
	method, ok := methods[opt.Method]
	if !ok {
		return Result{}, fmt.Errorf("no method %q for %s", opt.Method, units)
	}
	if err := checkAll(texts); err != nil {
		return Result{}, err
	}
	result, err := method(ctx, slices.Clone(texts), opt)
	if err != nil {
		return Result{}, err
	}
	opt.progress()(1, 1)
	return result, nil
}

func checkAll(texts []Text) error {
	for k := range texts {
		if err := texts[k].check(); err != nil {
			return fmt.Errorf("text %d: %w", k, err)
		}
	}
	return nil
}
