package ui

import (
	"cmp"
	"encoding/json"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"cliquelab/web/ui/internal/app"
	"cliquelab/web/ui/internal/device"
)

func classFile(t *testing.T, name string) string {
	data, err := os.ReadFile("../../core/assignment/testdata/" + name)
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
func visitOn(t *testing.T, store device.Store, address string) visit {
	return startVisitOn(t, store, &memoryHistory{entries: []entry{{fragment: fragmentIn(address)}}}, "")
}

// openLink follows a link in the same tab.
func (v visit) openLink(address string) {
	v.act(func() {
		v.record()
		v.history.write(entry{fragment: fragmentIn(address)}, true)
		v.arrive()
	})
}

// shared returns the link that Share offers under a label, if it does.
func (v visit) shared(label string) (address string) {
	v.act(func() {
		for _, share := range v.current.view.(app.Sharer).Shares() {
			if share.Label == label {
				address = v.page.Address(cmp.Or(share.View, v.current.id), share.State)
			}
		}
	})
	return address
}

func (v visit) address() (fragment string) {
	v.act(func() { fragment = v.entry().fragment })
	return fragment
}

// openRow shows one student's work, as a click on their row does.
func (v visit) openRow(row int) {
	v.act(func() {
		v.page.Go(app.Teach, json.RawMessage(strings.Replace(string(v.find(app.Teach).state()), "{", `{"row":`+strconv.Itoa(row)+",", 1)))
	})
}

// waitForFiles waits until so many files have reached the device.
func (v visit) waitForFiles(count int) {
	v.wait("the hand-ins to be stored", func() bool { return len(v.page.Store.Files("cliquelab.hand-ins.")) == count })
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
	store, link := device.NewMemory(), classFile(t, "v1/assignment.txt")
	first := visitOn(t, store, link)
	first.signIn(" \t")
	first.waitToRead("Type your name or number first.")
	first.signIn("Ada L")
	first.use("q4-answer", "12")
	bookmark := first.shared("My work so far")
	if address := first.address(); address != fragmentIn(first.shared("The assignment")) {
		t.Errorf("the address holds %s", first.stateOf(app.Assignment))
	}

	second := visitOn(t, store, link)
	second.use("q8-answer", "From the second tab.")
	first.use("q4-answer", "13")
	for _, address := range []string{link, bookmark} {
		if v := visitOn(t, store, address); v.field("q4-answer") != "13" || v.field("q8-answer") != "From the second tab." {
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

	phone := device.NewMemory()
	receipt := visitOn(t, phone, second.field("hand-in-link"))
	receipt.waitToRead("It is whole, and holds 2 answers.")
	receipt.use("It is mine: keep it on this device")
	if got := visitOn(t, phone, link).field("q4-answer"); got != "14" {
		t.Errorf("the other device has the answer %q", got)
	}
}

func TestAStudentIsToldWhenTheBrowserKeepsNothing(t *testing.T) {
	full := device.NewMemory()
	full.Full = true
	v := visitOn(t, full, classFile(t, "v1/assignment.txt"))
	v.signIn("Ada")
	v.use("q4-answer", "12")
	v.waitToRead("This browser is not keeping your answers.")
	v.use("Save a copy")
	if v = v.reload(); v.field("q4-answer") != "12" {
		t.Errorf("a reload leaves the answer %q", v.field("q4-answer"))
	}
	full.Full = false
	v.use("q8-answer", "There is room again.")
	if got := v.newTab(v.address()).field("q4-answer"); got != "12" || strings.Contains(v.text(), "not keeping") {
		t.Errorf("with room again, another tab has the answer %q", got)
	}
}

func TestTheMarksFollowTheAssignmentOnShow(t *testing.T) {
	v := visitOn(t, device.NewMemory(), "#v1/teach")
	v.dropFile("week-3.cliquelab", classFile(t, "v1/assignment.cliquelab"))
	v.dropFile("s3.cliquelab", classFile(t, "v1/s3.cliquelab"))
	v.waitToRead("Students 1 Mean 8 of 8")
	v.dropFile("s3.cliquelab", classFile(t, "v1/s3.cliquelab"))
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
	v.openRow(1)
	v.use("ruling-1", "6")
	v.waitToRead("Use a number from 0 to 5.")
	v.use("ruling-1", "2,5")
	v.waitToRead("s3: 8.5 of 11 points")
	v.use("← All assignments")
	v.dropFile("s3.cliquelab", classFile(t, "v1/s3.cliquelab"))
	v.waitToRead("Mean 8.5 of 11")
	v.dropFile("week-3.cliquelab", classFile(t, "v1/assignment.cliquelab"))
	v.waitToRead("Mean 8 of 8")

	v.page.Update(func() {
		if link := v.page.Address("", nil); link != strings.Replace(fragmentIn(classFile(t, "v1/assignment.txt")), "#v1", "#v2", 1) {
			t.Errorf("a projector would show %s", link)
		}
	})
}

func TestCarryingOnMergesAHandInWithTheDevicesAnswers(t *testing.T) {
	link, phone := classFile(t, "v1/assignment.txt"), device.NewMemory()
	laptop := visitOn(t, device.NewMemory(), link)
	laptop.signIn("Ada")
	laptop.use("q4-answer", "12")
	laptop.use("q5-answer", "0.8")
	laptop.use("q8-answer", "On the laptop.")
	handIn := laptop.field("hand-in-link")

	v := visitOn(t, phone, link)
	v.signIn("Ada")
	for range 5 { // each moves the clock on, past the laptop's
		v.use("q8-answer", "On the phone.")
	}
	v.openLink(handIn)
	v.use("Carry on with it")
	if got := v.field("q4-answer") + " " + v.field("q5-answer") + " " + v.field("q8-answer"); got != "12 0.8 On the phone." {
		t.Errorf("the answers are %q", got)
	}
	v.waitToRead("Another copy of your work has an earlier answer: On the laptop.")
	v.use("Keep this one")
	v.use("q5-answer", "")
	v.openLink(handIn)
	v.use("Carry on with it")
	if got := v.field("q5-answer"); got != "" {
		t.Errorf("an answer that was cleared came back as %q", got)
	}

	lecturer := visitOn(t, device.NewMemory(), "#v2/teach")
	lecturer.dropFile("week-3.cliquelab", classFile(t, "v1/assignment.cliquelab"))
	lecturer.dropFile("links.txt", v.field("hand-in-link")+"\n"+handIn)
	lecturer.waitToRead("A later hand-in under this name counts, with other answers: links.txt, line 1")
}

// slowStore holds every file back until it is opened.
type slowStore struct {
	device.Store
	opened chan struct{}
}

func (s slowStore) Save(key string, data []byte) error {
	<-s.opened
	return s.Store.Save(key, data)
}

func TestMarksShowOnlyOnceTheirHandInsAreStored(t *testing.T) {
	student := visitOn(t, device.NewMemory(), classFile(t, "v1/assignment.txt"))
	student.signIn("Ada")
	student.use("q4-answer", "12")
	handIn := student.field("hand-in-link")

	store := slowStore{device.NewMemory(), make(chan struct{})}
	v := visitOn(t, store, "#v2/teach")
	v.dropFile("week-3.cliquelab", classFile(t, "v1/assignment.cliquelab"))
	v.use("Mark")
	v.use("marks-links", handIn)
	v.use("Mark these links")
	v.waitToRead("Saving the hand-ins")
	if strings.Contains(v.text(), "The class") || v.field("marks-links") != handIn {
		t.Errorf("before the store has the hand-in, the page says %s", v.text())
	}
	close(store.opened)
	v.waitToRead("The class")
	if v.field("marks-links") != "" || len(store.Files("cliquelab.hand-ins.")) != 1 {
		t.Errorf("once the marks show, the page says %s", v.text())
	}
}

func TestAnOlderTabLinkOrFileNeverErasesTheNewerDraft(t *testing.T) {
	store := device.NewMemory()
	first := visitOn(t, store, "#v2/teach")
	first.use("Write an assignment")
	first.use("teach-title", "Old")
	oldLink, oldAddress := first.shared("To edit"), first.address()
	older := first.newTab(oldAddress)
	first.use("teach-title", "New")

	older.use("teach-words", "From the older tab.")
	if v := first.newTab(oldAddress); v.field("teach-title") != "New" || v.field("teach-words") != "From the older tab." || strings.Contains(v.text(), "another version") {
		t.Errorf("an old address opens %s", v.text())
	}
	beside := first.newTab(oldLink)
	beside.waitToRead("This device also has another version")
	beside.use("teach-title", beside.field("teach-title")+"er")
	first.newTab("#v2/teach").waitText("Older (another version)", "New 1 question")
	beside.use("Open that version")
	if got := beside.field("teach-title"); got != "New" {
		t.Errorf("the newer draft is called %q", got)
	}

	colleague := visitOn(t, device.NewMemory(), oldLink)
	colleague.newTab("#v2/teach").waitText("Old 1 question")
	student := visitOn(t, device.NewMemory(), first.shared("For students"))
	student.newTab("#v2/teach").waitText("Given to you New")
}

func TestANewQuestionHasNoAnswerOfARemovedOne(t *testing.T) {
	lecturer := visitOn(t, device.NewMemory(), "#v2/teach")
	lecturer.use("Write an assignment")
	lecturer.use("Free text")
	student := visitOn(t, device.NewMemory(), lecturer.shared("For students"))
	student.signIn("Ada")
	student.act(func() {
		for _, e := range student.build() {
			if e.Data == "textarea" {
				e.use("My answer to the removed one.")
			}
		}
	})
	student.waitToRead("No answer yet to question 1.")
	lecturer.use("Remove")
	lecturer = lecturer.reload()
	lecturer.use("Free text")
	student.openLink(lecturer.shared("For students"))
	student.waitToRead("No answer yet to questions 1 and 2.")
}

// releaseStore is a browser's store as release c0f9345 left it.
func releaseStore(t *testing.T, name string) device.Store {
	var texts map[string]string
	if err := json.Unmarshal([]byte(classFile(t, "c0f9345/"+name)), &texts); err != nil {
		t.Fatal(err)
	}
	store := device.NewMemory()
	for key, text := range texts {
		store.Put(key, text)
	}
	return store
}

func TestTheReleasesStoresOpenWhole(t *testing.T) {
	student := visitOn(t, releaseStore(t, "student-store.json"), "#v2/teach")
	student.use("Carry on with Woche 4: Cliquen")
	student.waitText("Answering as Zoë Müller", "Valid: 4 vertices of total weight 23", "Valid: 3 vertices of total weight 3")
	if got := student.field("q6-answer"); got != "Weil es so ist." || strings.Contains(student.text(), "You have changed an answer") {
		t.Errorf("the last answer is %q, on %s", got, student.text())
	}

	lecturer := visitOn(t, releaseStore(t, "lecturer-store.json"), "#v2/teach")
	lecturer.use("Edit Woche 4: Cliquen")
	lecturer.use("2 Give the clique number ω G(16, 0.5) · 3 points")
	lecturer.use("question-points", "6")
	lecturer.dropFile("zoe.cliquelab", classFile(t, "c0f9345/zoe.cliquelab"))
	lecturer.waitToRead("Mean 8 of 11") // her 1.5 of 3 is now 3 of 6
}

func TestMarkingOutlastsBackALinkAndARestart(t *testing.T) {
	store := device.NewMemory()
	v := visitOn(t, store, "#v2/teach")
	v.dropFile("marked.cliquelab", classFile(t, "c0f9345/marked.cliquelab"))
	v.waitToRead("Students 2 Mean 3.66 of 8")
	toEdit := v.shared("To edit")
	v.use("Go through Q1")
	v.use("ruling-1", "1")
	v.use("ruling-1", "12")
	v.waitToRead("s1024: 0.82 of 8 points")
	v.use("ruling-1", "2")
	v.use("comment-1", "A fair try.")
	v.waitToRead("s1024: 2.66 of 8 points")
	v.travel(-1)
	v.waitToRead("Mean 4.58 of 8")
	v.openLink(toEdit)
	v.use("Mark")
	v.dropFile("marked.cliquelab", classFile(t, "c0f9345/marked.cliquelab"))
	v.dropFile("moodle.csv", "First name,Last name,ID number\nZoë,Müller,7001\nSam,Roe,7002\nAl,Absent,7003\n")
	v.waitText("Mean 4.58 of 8", "a total is filled in for 1.", "s1024 No row has this name or number", "No hand-in (2)")
	v.use("Choose a row for s1024")
	v.use("roster-row", "Sam Roe (7002)")
	v.waitForFiles(3)
	v.close()

	v = visitOn(t, store, "#v2/teach")
	v.use("Mark Woche 4: Cliquen")
	v.waitText("Mean 4.58 of 8", "a total is filled in for 2.", "No hand-in (1) Al Absent (7003)")
	v.openRow(1)
	visitOn(t, device.NewMemory(), v.field("feedback-link")).waitText("s1024: 2.66 of 8", "Comment: A fair try.", "The value is 5.")

	v.act(func() { v.page.Presenting = true })
	if text := v.text(); strings.Contains(text, "s1024") || strings.Contains(text, "Müller") || !strings.Contains(text, "By question") {
		t.Errorf("a projector shows %s", text)
	}
}

func TestARemovedAssignmentsHandInsGoAfterADay(t *testing.T) {
	store := device.NewMemory()
	v := visitOn(t, store, "#v2/teach")
	v.dropFile("week-3.cliquelab", classFile(t, "v1/assignment.cliquelab"))
	v.dropFile("s3.cliquelab", classFile(t, "v1/s3.cliquelab"))
	v.waitForFiles(1)
	v.use("← All assignments")
	v.use("Remove Week 3")
	v.newTab("#v2/teach").waitText("Those that you write or open are kept")
	v.use("Undo")
	v.use("Mark Week 3")
	v.waitText("Students 1 ")
	v.use("← All assignments")
	v.use("Remove Week 3")
	const key = "cliquelab.class.k3v9x2m7qa"
	v.act(func() {
		store.Put(key, regexp.MustCompile(`"removed":\d+`).ReplaceAllString(store.Get(key), `"removed":1`))
	})
	v.newTab("#v2/teach").waitForFiles(0)
}

func TestALecturerIsAskedHowToReadADoubtfulGraph(t *testing.T) {
	v := visitOn(t, device.NewMemory(), "#v2/teach")
	v.use("Write an assignment")
	v.dropFile("names.csv", "source,target\n\xc8\xe2\xe0\xed,\xc0\xed\xed\xe0\n")
	v.use("The same graph for everyone", "true")
	v.wait("the reader's question", func() bool {
		at := slices.IndexFunc(v.build(), func(e *element) bool { return e.Data == "button" && strings.Contains(e.text(), "Иван") })
		if at >= 0 {
			v.build()[at].use("")
		}
		return at >= 0
	})
	v.waitText("2 vertices, 1 edge", "Анна")
}

func TestAPicturesLabelHasNoAnswer(t *testing.T) {
	const counting = `{"assignment": {"version": 1, "id": "a", "questions": [{"id": 1, "kind": "measure", "measure": "edges", "graph": {"text": "a b\nb c\nc d\n"}}]}}`
	v := visitOn(t, device.NewMemory(), "#v2/teach")
	v.act(func() { v.page.Go(app.Assignment, json.RawMessage(counting)) })
	v.signIn("Ada")
	v.waitToRead("4 vertices. Made for Ada.")
	v.act(func() {
		for _, e := range v.build() {
			if label := e.attribute("aria-label") + e.attribute("title") + e.text(); strings.Contains(label, "3 edges") {
				t.Errorf("%s says %s", e.Data, label)
			}
		}
	})
}

func TestEveryExerciseIsAStartingPoint(t *testing.T) {
	v := visitOn(t, device.NewMemory(), "#v1/exercises")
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
