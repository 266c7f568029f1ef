package format_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"cliquelab/core/format"
)

// question returns the refusal of a read that must have candidates.
func question(t *testing.T, text string, options format.Options) *format.Error {
	t.Helper()
	_, _, err := format.Read([]byte(text), options)
	refusal, ok := errors.AsType[*format.Error](err)
	if !ok || refusal.Candidates == nil {
		t.Fatalf("got %v, want a question about %q", err, text)
	}
	return refusal
}

func TestBytesThatAreNotUTF8AreAQuestionWhereTheyReachAName(t *testing.T) {
	for _, c := range []struct {
		name, vertex string
		encoding     encoding.Encoding
		line         int
	}{
		{"windows-1252", "Zoë", charmap.Windows1252, 3},
		{"windows-1251", "Иван", charmap.Windows1251, 3},
		{"shift_jis", "山田", japanese.ShiftJIS, 3},
		{"utf-16be", "Zoë", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), 0},
		{"utf-32le", "Zoë", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), 0},
	} {
		for _, layout := range []string{
			"source,target\na,b\nb,%s\n", "graph {\na -- b\nb -- \"%s\" }", "[\n[\"\\u0061\", \"b\"],\n[\"b\", \"%s\"]]", "*Vertices 3\n1 a\n3 %s\n2 b\n*Edges\n1 2\n2 3\n",
			"<graphml><graph>\n<edge source='a' target='b'/>\n<edge source='b' target='%s'/></graph></graphml>",
		} {
			text := encoded(c.encoding)(fmt.Sprintf(layout, c.vertex))
			refusal := question(t, text, format.Options{})
			i := slices.IndexFunc(refusal.Candidates, func(candidate format.Candidate) bool { return candidate.Flags == "--encoding "+c.name })
			if i < 0 || refusal.Line != c.line || c.line > 0 && !strings.Contains(refusal.Candidates[i].Label, c.vertex) {
				t.Fatalf("%s: %+v", c.name, refusal)
			}
			g, _, err := format.Read([]byte(text), format.Options{Readings: refusal.Candidates[i].Readings})
			if err != nil || describe(g) != "a,b,"+c.vertex+" | 12 23" || format.CheckStart([]byte(text)) != nil {
				t.Errorf("%s: %q: %v", c.name, layout, err)
			}
		}
	}
}

func TestAnEncodingMustExistAndFit(t *testing.T) {
	for name, want := range map[string]string{"klingon": "no encoding named", "shift_jis": "not shift_jis", "utf-8": "not UTF-8"} {
		_, _, err := format.Read([]byte("a b\nb c\xff\n"), format.Options{Choices: format.Choices{Encoding: name}})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", name, err, want)
		}
	}
	if err := format.CheckDecoded("a\nb\xe9\n"); err == nil || !strings.HasPrefix(err.Error(), "line 2: ") {
		t.Errorf("got %v", err)
	}
}

func TestXMLIsReadInTheEncodingThatItDeclares(t *testing.T) {
	const text = "<?xml version='1.0' encoding='ISO-8859-1'?>\n<graphml><graph><edge source='Zo\xeb' target='b'/></graph></graphml>"
	if got := describe(mustRead(t, text)); got != "Zoë,b | 12" {
		t.Errorf("got %s", got)
	}
}

func TestStoredBytesKeepTheirEncoding(t *testing.T) {
	const text = "café œuf\nœuf thé\n"
	for _, data := range []string{
		encoded(charmap.Windows1252)(text), gzipped(encoded(charmap.Windows1252)(text)), "café œuf\n\x9cuf th\xe9\n", text,
		encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))(text), encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM))(text),
	} {
		g, _, err := format.Read([]byte(data), format.Options{Readings: format.Migrate(nil)})
		if err != nil || describe(g) != "café,œuf,thé | 12 23" {
			t.Errorf("%q: %v", data, err)
		}
	}
}

func TestSplitGivesEveryGraph(t *testing.T) {
	const many = ">>graph6<<Bw\n\n:CcM\nA_\n"
	parts, err := format.Split([]byte(gzipped(many)), format.Options{})
	var got []string
	for _, part := range parts {
		g, _, err := format.Read(part.Data, format.Options{Format: part.Format})
		got = append(got, fmt.Sprint(part.Line, must(g, err).N()))
	}
	if err != nil || strings.Join(got, ", ") != "1 3, 3 4, 4 2" {
		t.Errorf("got %v, %v", got, err)
	}
	if _, receipt, _ := format.Read([]byte(many), format.Options{}); len(receipt.Notes) != 1 || !strings.Contains(receipt.Notes[0].Message, "3 graphs. To take them all") {
		t.Errorf("got %v", receipt.Notes)
	}
	if _, err := format.Split([]byte(many+"Bww\n"), format.Options{}); err == nil || !strings.HasPrefix(err.Error(), "line 5: ") {
		t.Errorf("a damaged code: %v", err)
	}
	if parts, err := format.Split([]byte(pawCSV), format.Options{}); err != nil || len(parts) != 1 || string(parts[0].Data) != pawCSV {
		t.Errorf("got %v, %v", parts, err)
	}
}

func TestFactsAreWrittenAndChangeNoGraph(t *testing.T) {
	g := mustRead(t, "1-2, 1-3, 2-3, 3-4")
	about := []format.Fact{{Name: "release", Value: "Clique Lab 9.9"}, {Name: "graph", Value: "gnp n = 40, 7 edges\n<\"a\"> -- b"}}
	for _, info := range format.Formats() {
		if !info.Writable || info.Name == "graph6" {
			continue
		}
		data, _, _ := format.WriteAbout(g, info.Name, []int32{0, 1, 2}, about)
		back, receipt, err := format.Read(data, format.Options{})
		if err != nil || describe(back) != describe(g) || receipt.Notes != nil || strings.Count(string(data), "Clique Lab 9.9") != 1 {
			t.Errorf("%s: %v %v in\n%s", info.Name, err, receipt.Notes, data)
		}
	}
}

func TestAStoredGraphStillMergesItsGarbledNames(t *testing.T) {
	const text = "source,target\nNiccolÃ ,Ð˜Ð²Ð°Ð½\nNiccolà,ZoÃ« Ã  Paris\nИван,Zoë à Paris\nZoÃƒÂ« ÃƒÂ  Paris,IRMÃ\n"
	g, _, err := format.Read([]byte(text), format.Options{Readings: format.Migrate([]string{"merge-lookalikes"})})
	if err != nil || describe(g) != "Niccolà,Иван,Zoë à Paris,IRMÃ | 12 13 23 34" {
		t.Errorf("got %v, %v", g, err)
	}
}
