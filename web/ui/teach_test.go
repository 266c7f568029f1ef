package ui

import (
	"encoding/json"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/student"
	"cliquelab/web/ui/internal/teach"
)

// shelf is one device's storage. The page's lock guards it, so visits that share one take turns.
type shelf map[string]string

func (s shelf) Get(key string) string      { return s[key] }
func (s shelf) Put(key, value string) bool { s[key] = value; return true }
func (s shelf) Keys() []string             { return slices.Collect(maps.Keys(s)) }

func classFile(t *testing.T, name string) string {
	data, err := os.ReadFile("../../core/assignment/testdata/v1/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func fragmentIn(address string) string {
	_, fragment, _ := strings.Cut(strings.TrimSpace(address), "#")
	return "#" + fragment
}

// visitOn opens a link in a new tab of a device.
func visitOn(t *testing.T, device shelf, address string) visit {
	v := startVisit(t, entry{fragment: "#v1/editor"}, "")
	v.act(func() {
		v.find(app.Teach).view, v.find(app.Assignment).view = teach.New(v.page, device), student.New(v.page, device)
		v.history.write(entry{fragment: fragmentIn(address)}, true)
		v.arrive()
	})
	return v
}

func (v visit) field(id string) (value string) {
	v.wait(id, func() bool {
		for _, e := range v.build() {
			if e.name() == id {
				value = e.value()
				return true
			}
		}
		return false
	})
	return value
}

func (v visit) signIn(name string) {
	v.use("student-name", name)
	v.act(func() {
		for _, e := range v.build() {
			if e.name() == "sign-in" {
				e.DOMEventHandlerSpecList[0].Func(event{})
			}
		}
	})
}

func TestAStudentLosesNoAnswer(t *testing.T) {
	device, link := shelf{}, classFile(t, "assignment.txt")
	first := visitOn(t, device, link)
	first.signIn(" \t")
	first.waitToRead("Type your name or number first.")
	first.signIn("Ada L")
	first.use("q4-answer", "12")
	var bookmark string
	first.act(func() { bookmark = first.entry().fragment })

	second := visitOn(t, device, link)
	second.use("q8-answer", "From the second tab.")
	first.use("q4-answer", "13")
	for _, address := range []string{link, bookmark} {
		if v := visitOn(t, device, address); v.field("q4-answer") != "13" || v.field("q8-answer") != "From the second tab." {
			t.Errorf("%.40s opens\n%s", address, v.stateOf(app.Assignment))
		}
	}

	second.use("Not you?")
	second.signIn("Bob")
	if got := second.field("q4-answer"); got != "" {
		t.Errorf("Bob has the answer %q", got)
	}
	second.use("Not you?")
	second.signIn("adal")
	if got := second.field("q4-answer"); got != "13" {
		t.Errorf("Ada has the answer %q", got)
	}

	second.use("Save as a file")
	second.use("q4-answer", "14")
	second.waitToRead("You have changed an answer since")

	phone := shelf{}
	receipt := visitOn(t, phone, second.field("hand-in-link"))
	receipt.waitToRead("It is whole, and holds 2 answers.")
	receipt.use("It is mine: keep it on this device")
	if got := visitOn(t, phone, link).field("q4-answer"); got != "14" {
		t.Errorf("the other device has the answer %q", got)
	}
}

func TestAStudentIsToldWhenTheBrowserKeepsNothing(t *testing.T) {
	link := classFile(t, "assignment.txt")
	v := startVisit(t, entry{fragment: fragmentIn(link)}, "")
	v.signIn("Ada")
	v.use("q4-answer", "12")
	v.waitToRead("This browser is not keeping your answers.")
	if got := v.reload().field("q4-answer"); got != "12" {
		t.Errorf("a reload leaves the answer %q", got)
	}
}

func TestTheMarksFollowTheAssignmentOnShow(t *testing.T) {
	v := visitOn(t, shelf{}, "#v1/teach")
	v.dropFile("week-3.cliquelab", classFile(t, "assignment.cliquelab"))
	v.dropFile("s3.cliquelab", classFile(t, "s3.cliquelab"))
	v.waitToRead("Students 1 Mean 8 of 8")
	v.dropFile("s3.cliquelab", classFile(t, "s3.cliquelab"))
	v.waitToRead("Those hand-ins are here already.")

	v.use("Write")
	v.use("1 Find the best clique G(14, 0.45) · 2 points")
	v.use("question-points", "5")
	v.use("Mark")
	v.waitToRead("Mean 11 of 11")

	v.use("Write")
	v.use("question-n", "15")
	v.use("Mark")
	v.waitToRead("1 student answered another version of it")
	v.act(func() {
		v.page.Go(app.Teach, json.RawMessage(strings.Replace(string(v.find(app.Teach).state()), "{", `{"row":1,`, 1)))
	})
	v.use("ruling-1", "6")
	v.waitToRead("Use a number from 0 to 5.")
	v.use("ruling-1", "2,5")
	v.waitToRead("s3: 8.5 of 11 points")
	v.use("← All assignments")
	v.dropFile("s3.cliquelab", classFile(t, "s3.cliquelab"))
	v.waitToRead("Mean 8.5 of 11")
	v.dropFile("week-3.cliquelab", classFile(t, "assignment.cliquelab"))
	v.waitToRead("Mean 8 of 8")

	v.page.Update(func() {
		if link := v.page.Address("", nil); !strings.HasSuffix(classFile(t, "assignment.txt"), link+"\n") || link == "" {
			t.Errorf("a projector would show %s", link)
		}
	})
}

func TestEveryExerciseIsAStartingPoint(t *testing.T) {
	v := visitOn(t, shelf{}, "#v1/exercises")
	var titles []string
	v.act(func() {
		for _, e := range v.build() {
			if e.Data == "button" && e.parent.name() == "Exercises" {
				titles = append(titles, e.text())
			}
		}
	})
	if len(titles) < 8 {
		t.Fatalf("the exercises are %q", titles)
	}
	for _, title := range titles {
		v.use(title)
		v.use("Set as an assignment")
		if got, want := v.field("teach-title"), strings.ReplaceAll(title, "\u00a0", " "); got != want {
			t.Errorf("%q starts %q", want, got)
		}
		v.act(func() { v.page.Go(app.Exercises, nil) })
	}
}

func TestAProjectorsKeys(t *testing.T) {
	v := startVisit(t, entry{fragment: "#v1/watch"}, "")
	v.use("Next step")
	press := func(keys ...string) (taken bool) {
		for _, key := range keys {
			v.act(func() { taken = v.projector.press(key) })
		}
		return taken
	}
	if press("pagedown") || press("q") {
		t.Error("keys were taken outside the mode")
	}
	press("p", "pagedown", "arrowright", " ", "pageup", "b", "pagedown")
	if state := v.stateOf(app.Watch); !strings.Contains(state, `"step":3`) {
		t.Errorf("three steps on, one back, and one that ends the blank screen give %s", state)
	}
	press("q")
	v.waitToRead("QR code of the link")
	if press("escape"); !v.page.Presenting {
		t.Error("closing the QR code left the mode")
	}
	if press("escape"); v.page.Presenting {
		t.Error("Escape did not leave the mode")
	}
}
