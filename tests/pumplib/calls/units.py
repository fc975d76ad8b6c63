CALLS = []
UNCHECKED = dict.fromkeys(
    ["from_si", "to_si", "magnitude", "scale_and_offset", "si_unit", "format_number", "with_unit"],
    "they convert or print any number, NaN too; test_units.py tries their bad input",
)
