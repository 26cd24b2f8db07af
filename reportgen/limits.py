"""Limits on input, set well above real jobs so that a runaway file is refused quickly."""

MEGABYTE = 1_000_000

YAML_BYTES = 20 * MEGABYTE
YAML_DEPTH = 40
YAML_VALUES = 2_000_000  # with every alias written out
TABLE_BYTES = 500 * MEGABYTE
WORKBOOK_UNPACKED_BYTES = 2_000 * MEGABYTE
TABLE_COLUMNS = 500
TABLE_ROWS = 5_000_000
SHEET_CELLS = 50_000_000  # in the rectangle from A1 to the last filled cell
MEMBERS = 50_000
VALUE_CHARACTERS = 200  # one typed quantity or bar callout
PROBLEMS_LISTED = 50  # for one table
