package model

// Step describes one undo step.
type Step struct {
	// ID is the pair's revision after the step; it is 0 if nothing changed.
	ID   int
	Name string
	// Notes say what the step had to remove or set aside, for a status bar.
	Notes []string
}

// change is a Step with what it takes to run it in either direction.
type change struct {
	Step
	splices []splice
	langs   [2][2]string // before and after, by Side
}

type splice struct {
	side       Side
	at         int
	old, fresh []*Sentence
}

// Do runs edit as one undo step. What edit confirms is stamped with stamp. If it
// fails or panics, the pair is left as it was. An edit that changes nothing
// makes no step.
func (p *Pair) Do(name string, stamp Stamp, edit func(*Edit) error) (Step, error) {
	e := &Edit{pair: p, drafts: map[spot]*draft{}, change: &change{Step: Step{Name: name}}}
	if stamp != (Stamp{}) {
		e.stamp = &stamp
	}
	c := e.change
	c.langs[0] = p.langs()
	finished := false
	defer func() {
		if !finished {
			p.revert(c)
		}
	}()
	if err := edit(e); err != nil {
		return Step{}, err
	}
	e.settle()
	finished = true
	c.langs[1], c.Notes = p.langs(), e.notes.list()
	if len(c.splices) == 0 && c.langs[0] == c.langs[1] {
		return c.Step, nil
	}
	p.steps++
	c.ID = p.steps
	p.done, p.undone = append(p.done, c), nil
	return c.Step, nil
}

// Undo takes back the last step and returns it, or false if there is none.
func (p *Pair) Undo() (Step, bool) {
	if len(p.done) == 0 {
		return Step{}, false
	}
	c := p.done[len(p.done)-1]
	p.done, p.undone = p.done[:len(p.done)-1], append(p.undone, c)
	p.revert(c)
	return c.Step, true
}

// Redo makes the last undone step again and returns it, or false if there is none.
func (p *Pair) Redo() (Step, bool) {
	if len(p.undone) == 0 {
		return Step{}, false
	}
	c := p.undone[len(p.undone)-1]
	p.undone, p.done = p.undone[:len(p.undone)-1], append(p.done, c)
	for _, s := range c.splices {
		p.splice(s.side, s.at, len(s.old), s.fresh)
	}
	p.setLangs(c.langs[1])
	return c.Step, true
}

// Revision names the pair's present state. It is 0 at first, and undoing or
// redoing back to a state gives that state's number again.
func (p *Pair) Revision() int {
	if len(p.done) == 0 {
		return p.base
	}
	return p.done[len(p.done)-1].ID
}

func (p *Pair) revert(c *change) {
	for i := len(c.splices) - 1; i >= 0; i-- {
		s := c.splices[i]
		p.splice(s.side, s.at, len(s.fresh), s.old)
	}
	p.setLangs(c.langs[0])
}

func (p *Pair) langs() (langs [2]string) {
	for _, side := range p.Sides() {
		langs[side] = p.texts[side].Lang
	}
	return langs
}

func (p *Pair) setLangs(langs [2]string) {
	for _, side := range p.Sides() {
		p.texts[side].Lang = langs[side]
	}
}
