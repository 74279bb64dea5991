package concordance

import (
	"context"
	"slices"
	"strings"
	"time"

	"anaphora/internal/corpus"
	"anaphora/internal/search"
	"anaphora/model"
	"anaphora/ui/internal/flow"
	"anaphora/ui/internal/library"
)

const jobName = "Search"

// afterEdit is how long a search waits for the next edit, so that a run of keys costs one.
const afterEdit = 150 * time.Millisecond

// request is the last search that was started.
type request struct {
	text      string
	whole     bool
	version   library.Version
	openFirst bool
}

type results struct {
	text   string
	err    error // of the query
	pairs  []found
	total  int
	unread []string
}

// found is the hits of one pair, as it was when they were found.
type found struct {
	corpus.Loaded
	hits  []search.Hit
	first int // the row of the first
	rtl   [2]bool
}

func (r *results) at(row int) (*found, search.Hit) {
	k, exact := slices.BinarySearchFunc(r.pairs, row, func(f found, row int) int { return f.first - row })
	if !exact {
		k--
	}
	return &r.pairs[k], r.pairs[k].hits[row-r.pairs[k].first]
}

func (c *Concordance) wanted() request {
	return request{text: strings.TrimSpace(c.entry.Text), whole: c.whole, version: c.library.Version(c.whole)}
}

func (c *Concordance) update() {
	if wanted := c.wanted(); wanted.text != c.asked.text || wanted.whole != c.asked.whole || wanted.version != c.asked.version {
		c.search(func() {})
	}
	c.redraw()
}

func (c *Concordance) redraw() {
	c.rows.Lines = c.rowLines()
	c.bar.Refresh()
	c.summary.Refresh()
	c.rows.Refresh()
}

// search runs the query in the background, and then calls then. The old hits stay
// in sight meanwhile, and a pair that has not changed keeps its own.
func (c *Concordance) search(then func()) {
	var pause time.Duration
	if wanted := c.wanted(); wanted.text == c.asked.text && wanted.whole == c.asked.whole && wanted.version != c.asked.version {
		pause = afterEdit
	}
	if c.asked = c.wanted(); c.asked.text == "" {
		c.desk.Quietly(jobName, func(context.Context, func(int, int)) (func(), error) { return nil, nil }) // cancels the last
		c.results = results{}
		return
	}
	text, scope, old := c.asked.text, c.library.Scope(c.whole), c.results
	run := c.desk.Quietly
	if c.whole && !slices.ContainsFunc(old.pairs, func(f found) bool { return f.Pair != c.desk.Snapshot() }) {
		run = c.desk.Job // the files may have yet to be read
	}
	run(jobName, func(ctx context.Context, progress func(int, int)) (func(), error) {
		select {
		case <-ctx.Done():
			return nil, nil
		case <-time.After(pause):
		}
		fresh := results{text: text}
		var query *search.Query
		if query, fresh.err = search.Parse(text); fresh.err == nil {
			fresh.unread = scope(ctx, progress, func(l corpus.Loaded) { fresh.add(ctx, query, l, &old) })
		}
		return func() {
			c.results = fresh
			c.rows.Lines = c.rowLines()
			if old.text != text {
				row, _ := c.rowAtCursor()
				if !c.follow || row >= fresh.total || c.whole {
					row = 0
				}
				c.rows.Select(fresh.total) // so that the chosen row ends up at the top
				c.rows.Select(row)
			}
			if then(); c.asked.openFirst && fresh.total > 0 {
				c.asked.openFirst = false
				c.open(c.rows.Selected())
			}
			c.desk.Changed()
		}, nil
	})
}

func (r *results) add(ctx context.Context, query *search.Query, l corpus.Loaded, old *results) {
	f := found{Loaded: l, first: r.total}
	if k := slices.IndexFunc(old.pairs, func(f found) bool { return f.Pair == l.Pair }); k >= 0 && old.text == r.text {
		f.hits = old.pairs[k].hits
	} else {
		f.hits, _ = query.Find(ctx, l.Pair) // it fails only when cancelled, and then is not shown
	}
	if len(f.hits) == 0 {
		return
	}
	for _, side := range l.Pair.Sides() {
		f.rtl[side] = flow.RightToLeft(l.Pair.Text(side))
	}
	prepare(l.Pair)
	r.pairs, r.total = append(r.pairs, f), r.total+len(f.hits)
}

// prepare makes a snapshot index its beads now, in the background. It would do so
// at first use, and hold up the window or the first hits.
func prepare(p *model.Pair) { p.SentenceBead(model.Source, 0) }
