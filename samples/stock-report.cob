*> A nightly batch job. It posts a day's stock movements, which come in no order of
*> part number, lists those that it rejects, and reports the stock by worth.
*> Neither a table of fixed size nor a SORT step is needed.
IDENTIFICATION DIVISION.
PROGRAM-ID. stock-report.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS KeyedCollectionException
    CLASS ParamKeyedCollection
    CLASS ParamSortedCollection
    CLASS StockItem
    *> Collections that hold only stock items, which coboo checks as it translates.
    CLASS Catalogue EXPANDS ParamKeyedCollection USING StockItem
    CLASS Ranking EXPANDS ParamSortedCollection USING StockItem
    PROPERTY ExceptionCode
    PROPERTY part-number
    PROPERTY part-name
    PROPERTY unit-cost
    PROPERTY on-hand
    PROPERTY worth.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT movements ASSIGN USING movements-path
        ORGANIZATION IS LINE SEQUENTIAL
        FILE STATUS IS movements-status.

DATA DIVISION.
FILE SECTION.
FD movements.
01 movement.
   05 mv-kind     PIC X.
      88 mv-new-part VALUE "N".
      88 mv-receipt  VALUE "R".
      88 mv-issue    VALUE "I".
   05 FILLER      PIC X.
   05 mv-part     PIC X(6).
   05 FILLER      PIC X.
   05 mv-quantity PIC 9(5).
   05 FILLER      PIC X.
   05 mv-cost     PIC 9(4)V99.
   05 FILLER      PIC X.
   05 mv-name     PIC X(20).

WORKING-STORAGE SECTION.
01 movements-path   PIC X(40) VALUE "stock-movements.dat".
01 movements-status PIC XX.
   88 movements-ok      VALUE "00" THRU "09".
   88 movements-ended   VALUE "10".
   88 movements-missing VALUE "35".

01 parts    USAGE OBJECT REFERENCE Catalogue.
01 by-worth USAGE OBJECT REFERENCE Ranking.
01 item     USAGE OBJECT REFERENCE StockItem.
01 problem  USAGE OBJECT REFERENCE KeyedCollectionException.

01 part-key       PIC N(6).
01 reason         PIC X(30).
01 records-read   PIC 9(6) VALUE ZERO.
01 records-posted PIC 9(6) VALUE ZERO.
01 total-worth    PIC 9(13)V99 VALUE ZERO.
01 place          PIC 9(9).

01 detail-line.
   05 dl-part    PIC X(8).
   05 dl-name    PIC X(20).
   05 dl-on-hand PIC Z,ZZZ,ZZ9.
   05 dl-worth   PIC BZZ,ZZZ,ZZZ,ZZ9.99.

PROCEDURE DIVISION.
DECLARATIVES.
*> The catalogue raises an object when it refuses a key. The statement after the
*> INVOKE comes next, and finds the reason set.
refused-key SECTION.
    USE AFTER EXCEPTION OBJECT KeyedCollectionException.
    SET problem TO EXCEPTION-OBJECT AS KeyedCollectionException
    EVALUATE ExceptionCode OF problem
        WHEN N"EO-DUPLICATE-KEY"
            MOVE "the part is already listed" TO reason
        WHEN N"EO-INVALID-KEY"
            MOVE "there is no such part" TO reason
        WHEN OTHER
            MOVE FUNCTION DISPLAY-OF(ExceptionCode OF problem) TO reason
    END-EVALUATE.
END DECLARATIVES.

job SECTION.
main.
    INVOKE Catalogue "New" RETURNING parts
    PERFORM open-movements
    PERFORM UNTIL NOT movements-ok
        READ movements
        IF movements-ok
            PERFORM post-movement
        END-IF
    END-PERFORM
    IF NOT movements-ended
        DISPLAY "Cannot read " FUNCTION TRIM(movements-path)
            ": status " movements-status
        STOP RUN WITH ERROR STATUS 1
    END-IF
    CLOSE movements
    PERFORM rank-parts
    PERFORM print-report
    STOP RUN.

*> The job may be started in the folder of samples, or in the one above it.
open-movements.
    OPEN INPUT movements
    IF movements-missing
        MOVE "samples/stock-movements.dat" TO movements-path
        OPEN INPUT movements
    END-IF.

post-movement.
    ADD 1 TO records-read
    MOVE SPACES TO reason
    MOVE mv-part TO part-key
    EVALUATE TRUE
        WHEN mv-quantity IS NOT NUMERIC
        WHEN mv-new-part AND mv-cost IS NOT NUMERIC
            MOVE "a number is not valid" TO reason
        WHEN mv-new-part
            PERFORM add-part
        WHEN mv-receipt OR mv-issue
            PERFORM change-quantity
        WHEN OTHER
            MOVE "the kind of record is unknown" TO reason
    END-EVALUATE
    IF reason = SPACES
        ADD 1 TO records-posted
    ELSE
        DISPLAY "Rejected record " records-read ", " mv-part ": "
            FUNCTION TRIM(reason)
    END-IF.

*> If the key is a duplicate, nothing keeps the new object and it is collected.
add-part.
    INVOKE StockItem "New" RETURNING item
    MOVE mv-part TO part-number OF item
    MOVE mv-name TO part-name OF item
    MOVE mv-cost TO unit-cost OF item
    MOVE mv-quantity TO on-hand OF item
    INVOKE parts "AddKeyed" USING item part-key.

change-quantity.
    INVOKE parts "ReturnKeyedObject" USING part-key RETURNING item
    EVALUATE TRUE
        WHEN item = NULL
            CONTINUE
        WHEN mv-receipt
            ADD mv-quantity TO on-hand OF item
                ON SIZE ERROR MOVE "the quantity is too great" TO reason
            END-ADD
        WHEN mv-quantity > on-hand OF item
            MOVE "there is not enough in stock" TO reason
        WHEN OTHER
            SUBTRACT mv-quantity FROM on-hand OF item
    END-EVALUATE.

*> A member's place is fixed when it is added, so ranking waits for the last movement.
rank-parts.
    INVOKE Ranking "NewSortedCollection" USING N"DearestFirst" RETURNING by-worth
    PERFORM VARYING place FROM 1 BY 1 UNTIL place > parts::"CountObjects"
        INVOKE parts "ReturnObject" USING BY CONTENT place RETURNING item
        INVOKE by-worth "AddObject" USING item
    END-PERFORM.

print-report.
    DISPLAY "Posted " records-posted " of " records-read " records"
    DISPLAY "Part    Name                  On hand             Worth"
    INVOKE by-worth "ReturnFirst" RETURNING item
    PERFORM UNTIL item = NULL
        MOVE part-number OF item TO dl-part
        MOVE part-name OF item TO dl-name
        MOVE on-hand OF item TO dl-on-hand
        MOVE worth OF item TO dl-worth
        DISPLAY detail-line
        ADD worth OF item TO total-worth
        INVOKE by-worth "ReturnNext" RETURNING item
    END-PERFORM
    MOVE "Total" TO detail-line
    MOVE total-worth TO dl-worth
    DISPLAY detail-line.
END PROGRAM stock-report.
