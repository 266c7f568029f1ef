package report

// TableCSV writes a table whose cells are not rounded.
func TableCSV(table Table) string {
	return csvText(len(table.Rows), func(r *csvRecord, i int) {
		for column, name := range table.Header {
			r.text(name, table.Rows[max(i, 0)][column])
		}
	})
}
