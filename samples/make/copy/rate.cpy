01 cents-per-hour PIC 9(3) VALUE 250.
