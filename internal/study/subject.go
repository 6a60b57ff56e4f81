package study

// Subject is the rack that the report and the drawings are of: the verdict's or, failing that,
// the nearest miss among those that could be advised. It is nil where there is neither.
func (r *Ranking) Subject() *Option {
	if r.Verdict.Option != nil {
		return r.Verdict.Option
	}
	nearest := r.Nearest()
	if nearest == nil {
		return nil
	}
	return nearest.Closest
}
