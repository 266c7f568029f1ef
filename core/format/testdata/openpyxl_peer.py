"""Writes workbooks with openpyxl into the given folder. Their formulas have no stored results."""

import sys
from datetime import date, datetime

import openpyxl


def save(name, rows, merged=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if merged:
        book.active.merge_cells(merged)
    book.save(f"{sys.argv[1]}/{name}.xlsx")


save("games", [
    ["Season results"], [], ["Date", "Home", "Away", "Score"],
    [date(2024, 3, 1), "Ann", "Bob", "=1+1"],
    [date(2024, 3, 2), "=B4", "Cy", "3"],
    [date(2024, 3, 3), "Bob", "Cy", "=D4*2"],
    [date(2024, 3, 4), "Cy", '="Zoë"&" Day"', 1],
], "A1:D1")
save("numbers", [
    ["from", "to"], ["1", 2], [1, "3"], [2.0, 3], ["3", "4"], [],
    ["id", "weight"], [1, "2"], ["2", 2.5], [3, "=B9*2"], [4, 0.1 + 0.2], [5, "=SUM(B9:B10)+B8"],
])
save("correlations", [
    ["Correlations"], [None, "w", "x", "y"], ["w", 1, 0.9, -0.7], ["x", "=C3", 1, 0.1 + 0.2], ["y", -0.7, 0.3, 1],
], "A1:D1")
save("survey", [
    [], [None, "Our survey"], [None, "Timestamp", "What is your name?", "Who do you work with?"],
    [None, datetime(2024, 1, 1, 10, 5), "Ann", "Bob, Cy"],
    [None, datetime(2024, 1, 1, 10, 6), "Bob", "Cy, Ann"],
    [None, datetime(2024, 1, 1, 10, 7), "Cy", "Di"],
], "B2:D2")
save("days", [["date", "person"], [date(2024, 3, 1), "Ann"], [date(2024, 3, 2), "Ann"], [date(2024, 3, 2), "Bob"]])
