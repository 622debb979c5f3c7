*> Loads a million records that arrive in no order, then finds each by its key
*> in another order and checks that it is the right one.
PROGRAM-ID. keys.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Stock-Item CLASS KeyedCollection PROPERTY details.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT stock-file ASSIGN TO "stock.idx"
        ORGANIZATION INDEXED ACCESS RANDOM RECORD KEY filed-code.
DATA DIVISION.
FILE SECTION.
FD  stock-file.
01  filed.
    05 filed-code PIC X(10).
    05 FILLER PIC X(30).
WORKING-STORAGE SECTION.
78  record-count VALUE 1000000.
01  scenario PIC X(20).
01  stride USAGE INDEX.
01  place USAGE INDEX.
01  this-record.
    05 this-code.
       10 FILLER PIC XXX VALUE "SKU".
       10 this-number PIC 9(7).
    05 FILLER PIC X(30) VALUE "a description of the article".
01  found-record PIC X(40).
01  stock-table.
    05 tabled OCCURS record-count ASCENDING KEY tabled-code INDEXED BY table-place.
       10 tabled-code PIC X(10).
       10 FILLER PIC X(30).
01  stock USAGE OBJECT REFERENCE KeyedCollection.
01  an-item USAGE OBJECT REFERENCE Stock-Item.
PROCEDURE DIVISION.
choose.
    ACCEPT scenario FROM COMMAND-LINE
    SET stride TO 618033
    EVALUATE scenario
        WHEN "collection" PERFORM with-collection
        WHEN "file" PERFORM with-file
        WHEN "table" PERFORM with-table
        WHEN OTHER PERFORM next-key 2000000 TIMES
    END-EVALUATE
    STOP RUN.

*> The stride has no factor in common with the count, so every key comes once.
next-key.
    SET place UP BY stride
    IF place >= record-count SET place DOWN BY record-count END-IF
    SET this-number TO place.

check-found.
    IF found-record NOT = this-record STOP RUN RETURNING 1 END-IF.

with-collection.
    INVOKE KeyedCollection "New" RETURNING stock
    PERFORM record-count TIMES
        PERFORM next-key
        INVOKE Stock-Item "New" RETURNING an-item
        MOVE this-record TO details OF an-item
        INVOKE stock "AddKeyed" USING an-item this-code
    END-PERFORM
    SET stride TO 414213
    PERFORM record-count TIMES
        PERFORM next-key
        INVOKE stock "ReturnKeyedObject" USING this-code RETURNING an-item
        MOVE details OF an-item TO found-record
        PERFORM check-found
    END-PERFORM.

with-file.
    OPEN OUTPUT stock-file
    PERFORM record-count TIMES
        PERFORM next-key
        WRITE filed FROM this-record
    END-PERFORM
    CLOSE stock-file
    OPEN INPUT stock-file
    SET stride TO 414213
    PERFORM record-count TIMES
        PERFORM next-key
        MOVE this-code TO filed-code
        READ stock-file INTO found-record
        PERFORM check-found
    END-PERFORM
    CLOSE stock-file.

with-table.
    PERFORM VARYING table-place FROM 1 BY 1 UNTIL table-place > record-count
        PERFORM next-key
        MOVE this-record TO tabled (table-place)
    END-PERFORM
    SORT tabled ASCENDING tabled-code
    SET stride TO 414213
    PERFORM record-count TIMES
        PERFORM next-key
        SEARCH ALL tabled
            WHEN tabled-code (table-place) = this-code
                MOVE tabled (table-place) TO found-record
        END-SEARCH
        PERFORM check-found
    END-PERFORM.
END PROGRAM keys.

CLASS-ID. Stock-Item INHERITS Base.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Base.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  details PIC X(40) PROPERTY.
END OBJECT.
END CLASS Stock-Item.
