*> A parcel at a depot. The five collection samples share this class;
*> coboo finds it because it lies beside them.
IDENTIFICATION DIVISION.
CLASS-ID. Parcel INHERITS FROM Base.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Base.

IDENTIFICATION DIVISION.
FACTORY.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 next-label.
   05 FILLER        PIC XX VALUE "P-".
   05 serial-number PIC 999 VALUE 100.
PROCEDURE DIVISION.

*> Makes a parcel, and gives it the next tracking code.
METHOD-ID. Book.
DATA DIVISION.
LINKAGE SECTION.
01 to-town    PIC N(10).
01 in-kilos   PIC 99V9.
01 new-parcel USAGE OBJECT REFERENCE Parcel.
PROCEDURE DIVISION USING to-town in-kilos RETURNING new-parcel.
    ADD 1 TO serial-number
    INVOKE SELF "New" RETURNING new-parcel
    INVOKE new-parcel "Fill" USING BY CONTENT next-label to-town in-kilos.
END METHOD Book.
END FACTORY.

IDENTIFICATION DIVISION.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 tracking-code PIC N(5)  PROPERTY WITH NO SET.
01 town          PIC N(10) PROPERTY WITH NO SET.
01 kilos         PIC 99V9  PROPERTY WITH NO SET.
PROCEDURE DIVISION.

METHOD-ID. Fill.
DATA DIVISION.
LINKAGE SECTION.
01 its-code PIC X(5).
01 to-town  PIC N(10).
01 in-kilos PIC 99V9.
PROCEDURE DIVISION USING its-code to-town in-kilos.
    MOVE its-code TO tracking-code
    MOVE to-town TO town
    MOVE in-kilos TO kilos.
END METHOD Fill.

METHOD-ID. Show.
DATA DIVISION.
LOCAL-STORAGE SECTION.
01 shown-kilos PIC Z9.9.
PROCEDURE DIVISION.
    MOVE kilos TO shown-kilos
    DISPLAY "  " tracking-code " " town " " shown-kilos " kg".
END METHOD Show.

*> Two sequencing methods: each returns text that sorts in the order wanted.
METHOD-ID. ByTown.
DATA DIVISION.
LINKAGE SECTION.
01 sort-text PIC N(10).
PROCEDURE DIVISION RETURNING sort-text.
    MOVE town TO sort-text.
END METHOD ByTown.

METHOD-ID. HeaviestFirst.
DATA DIVISION.
LOCAL-STORAGE SECTION.
01 lightness PIC 999.
LINKAGE SECTION.
01 sort-text PIC N(3).
PROCEDURE DIVISION RETURNING sort-text.
    COMPUTE lightness = 999 - kilos * 10
    MOVE lightness TO sort-text.
END METHOD HeaviestFirst.
END OBJECT.
END CLASS Parcel.
