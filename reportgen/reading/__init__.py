"""Files as people save them: text encodings, YAML, CSV and workbooks. Everything read stays text."""
