package course

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"time"
)

type junitCounts struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"` // always 0, but some readers insist on it
	Time     string `xml:"time,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	junitCounts
	Properties []junitProperty `xml:"properties>property"`
	Cases      []junitCase     `xml:"testcase"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Time    string        `xml:"time,attr"`
	Failure *junitFailure `xml:"failure"`
}

type junitFailure struct {
	Message string `xml:"message,attr"`
	Type    Kind   `xml:"type,attr"`
	Text    string `xml:",chardata"`
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }

// JUnit is the report as JUnit's XML, with a suite for each group.
func (m *Marks) JUnit() ([]byte, error) {
	all := junitSuites{junitCounts: junitCounts{Name: m.Assignment, Time: seconds(m.Elapsed)}}
	for _, g := range m.Groups {
		suite := junitSuite{Properties: []junitProperty{{"score", g.Score().String()}, {"points", g.Worth().String()}}}
		var elapsed time.Duration
		for _, c := range g.Cases {
			one := junitCase{Name: c.Name, Class: m.Assignment + "." + g.Name, Time: seconds(c.Elapsed)}
			if c.Failure != nil {
				one.Failure = &junitFailure{c.Failure.Summary, c.Failure.Kind, cmp.Or(m.Problem, m.explanation(c))}
			}
			suite.Cases, elapsed = append(suite.Cases, one), elapsed+c.Elapsed
		}
		suite.junitCounts = junitCounts{Name: g.Name, Tests: len(g.Cases), Failures: len(g.Failed()), Time: seconds(elapsed)}
		all.Tests, all.Failures, all.Suites = all.Tests+suite.Tests, all.Failures+suite.Failures, append(all.Suites, suite)
	}
	if len(m.Groups) == 0 { // a report with no failure would be read as a success
		all.Tests, all.Failures = 1, 1
		only := junitCase{Name: ManifestName, Class: m.Assignment, Time: all.Time, Failure: &junitFailure{notRun, NotRun, m.Problem}}
		all.Suites = []junitSuite{{junitCounts: all.junitCounts, Cases: []junitCase{only}}}
	}
	data, err := xml.MarshalIndent(all, "", "  ")
	return []byte(xml.Header + string(data) + "\n"), err
}
