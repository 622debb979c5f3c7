*> INSPECT may replace a literal by text whose length is known only at run time.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 word-1 PIC XX VALUE "on".
01 letters PIC XX VALUE "k".
01 one USAGE INDEX VALUE 1.
PROCEDURE DIVISION.
    INSPECT word-1 REPLACING ALL "n" BY letters (1:one)
    DISPLAY word-1.
