*> One line of a warehouse's stock, for stock-report.cob.
IDENTIFICATION DIVISION.
CLASS-ID. StockItem INHERITS FROM Base.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Base.

IDENTIFICATION DIVISION.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 part-number PIC X(6)    PROPERTY.
01 part-name   PIC X(20)   PROPERTY.
01 unit-cost   PIC 9(4)V99 PROPERTY.
01 on-hand     PIC 9(7)    VALUE ZERO PROPERTY.
PROCEDURE DIVISION.

*> A property that is computed, not stored.
METHOD-ID. GET PROPERTY worth.
DATA DIVISION.
LINKAGE SECTION.
01 amount PIC 9(11)V99.
PROCEDURE DIVISION RETURNING amount.
    COMPUTE amount = on-hand * unit-cost.
END METHOD.

*> The sequencing method: the greater the worth, the lower the text.
METHOD-ID. DearestFirst.
DATA DIVISION.
LOCAL-STORAGE SECTION.
01 complement PIC 9(13).
LINKAGE SECTION.
01 sort-text PIC N(13).
PROCEDURE DIVISION RETURNING sort-text.
    COMPUTE complement = 9999999999999 - on-hand * unit-cost * 100
    MOVE complement TO sort-text.
END METHOD DearestFirst.
END OBJECT.
END CLASS StockItem.
