"""Excel forms: a standard or a record as a workbook, and a filled workbook as a record."""
