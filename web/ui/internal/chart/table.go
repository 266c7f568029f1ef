package chart

import (
	"html"
	"strings"
	"unicode"

	"github.com/vugu/vugu"

	"cliquelab/core/draw"
	"cliquelab/core/words"
	"cliquelab/web/ui/internal/kit"
)

// Table shows a table in a box that scrolls.
type Table struct {
	Label string
	Table draw.Table

	// written is the first row of the table that markup holds. A new table has new rows.
	written *[]string
	markup  vugu.HTML
}

// mostRows keeps the browser's layout of a table short enough not to be felt.
const mostRows = 300

// content is one string, since a node for each cell would be rebuilt at every render.
func (c *Table) content() vugu.HTML {
	rows := c.Table.Rows
	if len(rows) > 0 && c.written == &rows[0] {
		return c.markup
	}
	var out strings.Builder
	out.WriteString("<table>")
	if len(rows) > mostRows {
		out.WriteString("<caption>The first " + words.Count(mostRows) + " of " + words.Count(len(rows)) + " rows. The CSV has them all.</caption>")
		rows = rows[:mostRows]
	}
	classes := make([]string, len(c.Table.Header))
	out.WriteString("<thead><tr>")
	for column, header := range c.Table.Header {
		classes[column] = kit.If(holdsWords(rows, column), "", ` class="number"`)
		out.WriteString(`<th scope="col"` + classes[column] + ">" + html.EscapeString(header))
	}
	out.WriteString("<tbody>")
	for _, row := range rows {
		out.WriteString("<tr>")
		for column, text := range row {
			out.WriteString(kit.If(column < c.Table.Keys, `<th scope="row"`, "<td") + classes[column] + ">" + html.EscapeString(text))
		}
	}
	c.written, c.markup = nil, vugu.HTML(out.String()+"</table>")
	if len(rows) > 0 {
		c.written = &rows[0]
	}
	return c.markup
}

func holdsWords(rows [][]string, column int) bool {
	for _, row := range rows {
		if text := row[column]; text != "" && text[0] <= unicode.MaxASCII && (text[0] < '0' || text[0] > '9') {
			return true
		}
	}
	return false
}
