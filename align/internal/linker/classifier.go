package linker

import "math"

// A vector holds the features of a link, or a weight for each.
type vector [features]float32

type example struct {
	x     vector
	right bool
}

// chance is the logistic model's chance that a link is right.
func (w vector) chance(x vector) float32 {
	var sum float32
	for f := range w {
		sum += w[f] * x[f]
	}
	return float32(1 / (1 + math.Exp(-float64(sum))))
}

const (
	// stiffness is how strongly weights hold to where they start.
	stiffness   = 5
	newtonSteps = 10
)

// fit returns the weights near w that best explain the examples, by Newton's method.
func (w vector) fit(examples []example) vector {
	start := w
	for range newtonSteps {
		// Each row is a row of the Hessian and then an element of the gradient.
		var system [features][features + 1]float64
		for f := range w {
			system[f][f], system[f][features] = stiffness, stiffness*float64(start[f]-w[f])
		}
		for n := range examples {
			x := &examples[n].x
			chance := w.chance(*x)
			// The floor keeps a step short where the model is sure and wrong.
			miss, curvature := indicator(examples[n].right)-chance, max(0.02, chance*(1-chance))
			for f, value := range x {
				if value == 0 {
					continue
				}
				for other := range x {
					system[f][other] += float64(curvature * value * x[other])
				}
				system[f][features] += float64(miss * value)
			}
		}
		for f, step := range solve(&system) {
			w[f] += step
		}
	}
	return w
}

// solve does Gauss-Jordan elimination. A positive definite system needs no pivoting.
func solve(system *[features][features + 1]float64) (solution vector) {
	for pivot := range system {
		for row := range system {
			if row == pivot {
				continue
			}
			factor := system[row][pivot] / system[pivot][pivot]
			for column := range system[row] {
				system[row][column] -= factor * system[pivot][column]
			}
		}
	}
	for f := range solution {
		solution[f] = float32(system[f][features] / system[f][f])
	}
	return solution
}
