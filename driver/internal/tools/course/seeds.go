package course

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
)

// SeedFor is one student's own seed. Knowing it tells nothing of anyone else's.
func SeedFor(seed uint64, student string) uint64 {
	digest := sha256.Sum256(fmt.Append(nil, seed, " ", strings.TrimSuffix(student, ".zip")))
	return binary.BigEndian.Uint64(digest[:]) >> 1
}

// personalise gives a copy of an exam the student's own generated programs, if each is to have them.
func (e *Exam) personalise(student string) (err error) {
	if !e.options.SeedEach {
		return nil
	} else if e.chain != nil {
		return e.personaliseProject(student)
	}
	i := slices.IndexFunc(e.Groups, func(g *Group) bool { return g.Name == randomGroup })
	if i < 0 {
		return nil
	}
	common, options, own := *e, e.options, *e.Groups[i]
	options.Seed = SeedFor(options.Seed, student)
	if own.cases, err = before(options.Deadline, func() ([]*testCase, error) { return common.generate(options) }); err == nil {
		e.Groups = slices.Clone(e.Groups)
		e.Groups[i] = &own
	}
	return err
}
