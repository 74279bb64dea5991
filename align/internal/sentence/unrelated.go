package sentence

// Unrelated reports whether the aligned stretches of one text give no sign
// that its sides translate each other. Short texts get the benefit of the doubt.
func Unrelated(stretches []*Stretch) bool {
	const leastUnits, leastPaired = 15, 0.25
	var units, paired [2]int
	var support float64
	for _, s := range stretches {
		if len(s.Units[0]) == 0 || len(s.Units[1]) == 0 {
			continue
		}
		score, _ := s.Support()
		support += score
		for _, step := range s.Path {
			for side, n := range step.Shape {
				units[side] += n
				if step.Paired() {
					paired[side] += n
				}
			}
		}
	}
	if min(units[0], units[1]) < leastUnits {
		return false
	}
	share := max(float64(paired[0])/float64(units[0]), float64(paired[1])/float64(units[1]))
	if dbg > 0 {
		println("share", share, "support", support/float64(paired[0]+paired[1]+1)*2)
	}
	return share < leastPaired
}
