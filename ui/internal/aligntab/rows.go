package aligntab

import (
	"slices"

	"anaphora/model"
)

// A row is units that are drawn level with each other: a bead's two sides,
// wherever the order of the texts allows. Rows are found from their neighbours
// alone, so the cost of showing a part of a book does not depend on its length.
type row struct {
	from, to [2]int // positions in the two columns
}

func (r row) has(side model.Side, k int) bool { return k >= r.from[side] && k < r.to[side] }

// columns is two lists of units to be set in rows.
type columns struct {
	length [2]int
	bead   func(side model.Side, k int) string
	// partners returns the ascending positions of a unit's bead in the other column.
	partners func(side model.Side, k int) []int
}

// longestRun keeps a bead of thousands of units from being one row.
const longestRun = 30

// next returns the row that starts at a boundary, or with direction -1 ends there.
func (c columns) next(at [2]int, direction int) (row, bool) {
	var head, distance [2]int
	var present, paired [2]bool
	for _, side := range sides {
		head[side] = at[side] + min(direction, 0)
		present[side] = head[side] >= 0 && head[side] < c.length[side]
	}
	for _, side := range sides {
		if present[side] {
			distance[side], paired[side] = c.distance(side, head, direction)
		}
	}
	take := present
	if present[0] && present[1] {
		ids := [2]string{c.bead(model.Source, head[0]), c.bead(model.Target, head[1])}
		switch {
		case ids[0] == ids[1]:
		case !paired[0] || !paired[1]:
			// A unit with no partner stands alone; a null bead before an unaligned unit.
			first := !paired[0] && (paired[1] || ids[0] != "" && (ids[1] == "" || direction > 0))
			take = [2]bool{first, !first}
		case distance[0] < 0 || distance[1] < 0:
			take = [2]bool{distance[0] < 0, distance[1] < 0} // its partner is behind us
		default:
			// Of two crossing beads, the one that has strayed further gives way.
			take = [2]bool{distance[0] >= distance[1], distance[1] >= distance[0]}
		}
	}
	r := row{at, at}
	for _, side := range sides {
		if take[side] && direction > 0 {
			r.to[side] += c.run(side, head[side], direction)
		} else if take[side] {
			r.from[side] -= c.run(side, head[side], direction)
		}
	}
	return r, r.from != r.to
}

// distance says how far ahead in the other column the nearest partner of a
// column's head is, or -1 if all are behind.
func (c columns) distance(side model.Side, head [2]int, direction int) (distance int, paired bool) {
	partners := c.partners(side, head[side])
	distance = -1
	for _, k := range partners {
		if ahead := (k - head[side.Other()]) * direction; ahead >= 0 && (distance < 0 || ahead < distance) {
			distance = ahead
		}
	}
	return distance, len(partners) > 0
}

// run counts the units from k on that share its bead.
func (c columns) run(side model.Side, k, direction int) int {
	id, n := c.bead(side, k), 1
	for k += direction; id != "" && n < longestRun && k >= 0 && k < c.length[side] && c.bead(side, k) == id; k += direction {
		n++
	}
	return n
}

func (c columns) all() []row {
	var rows []row
	for r, ok := c.next([2]int{}, 1); ok; r, ok = c.next(r.to, 1) {
		rows = append(rows, r)
	}
	return rows
}

// sentenceColumns returns the sentences of the two texts.
func sentenceColumns(pair *model.Pair) columns {
	return columns{
		length: [2]int{pair.Text(model.Source).Len(), pair.Text(model.Target).Len()},
		bead:   func(side model.Side, i int) string { return pair.Text(side).Sentence(i).Seat.Bead },
		partners: func(side model.Side, i int) (positions []int) {
			for _, u := range pair.SentenceBead(side, i).Units[side.Other()] {
				positions = append(positions, u.Sentence)
			}
			return positions
		},
	}
}

// around returns the row of sentence i. It starts from the last place before it
// where the texts are in step, so that a crossing is drawn the same from any side.
func (c columns) around(side model.Side, i int) row {
	const farthest = 400
	other := side.Other()
	var at [2]int
	for k := i; k > 0; k-- {
		partners := c.partners(side, k)
		if len(partners) > 0 && partners[0] > 0 && c.bead(side, k-1) != c.bead(side, k) && c.bead(side, k-1) == c.bead(other, partners[0]-1) {
			at[side], at[other] = k, partners[0]
			break
		}
		if i-k > farthest {
			return c.guess(side, i)
		}
	}
	for range 4 * farthest {
		r, ok := c.next(at, 1)
		if !ok {
			break
		}
		if at = r.to; r.has(side, i) {
			return r
		}
	}
	return c.guess(side, i)
}

// guess starts a row at sentence i where nothing nearby is in step.
func (c columns) guess(side model.Side, i int) row {
	var at [2]int
	at[side], at[side.Other()] = i, min(i, c.length[side.Other()])
	for k := i; k >= 0; k-- {
		if c.bead(side, k) == "" {
			continue
		}
		if partners := c.partners(side, k); len(partners) > 0 {
			at[side.Other()] = min(partners[0]+i-k, c.length[side.Other()])
			break
		}
	}
	r, _ := c.next(at, 1)
	if !r.has(side, i) {
		r = row{at, at}
		r.to[side]++
	}
	return r
}

// inner returns the units in a row of sentences, and their own rows.
func (sc scope) inner(outer row) (units [2][]model.Unit, rows []row) {
	places := [2]map[string][]int{{}, {}}
	var ids [2][]string
	for _, side := range sides {
		for i := outer.from[side]; i < outer.to[side]; i++ {
			units[side] = append(units[side], sc.units(side, i)...)
		}
		for k, u := range units[side] {
			id := sc.beadID(side, u)
			if ids[side] = append(ids[side], id); id != "" {
				places[side][id] = append(places[side][id], k)
			}
		}
	}
	lengths := [2]int{len(units[0]), len(units[1])}
	if sc.level == model.SentenceLevel {
		return units, []row{{to: lengths}}
	}
	return units, columns{
		length:   lengths,
		bead:     func(side model.Side, k int) string { return ids[side][k] },
		partners: func(side model.Side, k int) []int { return places[side.Other()][ids[side][k]] },
	}.all()
}

// rowBeside returns the units of the row above or below the one that holds u.
// Below the sentence level it stays within the sentence pair.
func (sc scope) rowBeside(side model.Side, u model.Unit, direction int) (units [2][]model.Unit, ok bool) {
	sentences := sentenceColumns(sc.pair)
	outer := sentences.around(side, u.Sentence)
	if sc.level == model.SentenceLevel {
		beside, ok := sentences.next(map[int][2]int{1: outer.to, -1: outer.from}[direction], direction)
		units, _ = sc.inner(beside)
		return units, ok
	}
	all, rows := sc.inner(outer)
	at := slices.Index(all[side], u)
	k := slices.IndexFunc(rows, func(r row) bool { return r.has(side, at) }) + direction
	if k < 0 || k >= len(rows) {
		return units, false
	}
	for _, side := range sides {
		units[side] = all[side][rows[k].from[side]:rows[k].to[side]]
	}
	return units, true
}
