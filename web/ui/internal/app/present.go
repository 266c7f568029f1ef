package app

// Stepper is a View that a clicker moves through, by 1 or by -1. In any other, a clicker moves the first slider on show.
type Stepper interface{ Step(by int) }
