*> Iterators: several positions in one collection, each in an order of its own.
IDENTIFICATION DIVISION.
PROGRAM-ID. lighten-load.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Collection
    CLASS Iterator
    CLASS IteratorException
    CLASS Parcel
    PROPERTY ExceptionCode.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 van       USAGE OBJECT REFERENCE Collection.
01 as-loaded USAGE OBJECT REFERENCE Iterator.
01 by-weight USAGE OBJECT REFERENCE Iterator.
01 problem   USAGE OBJECT REFERENCE IteratorException.
01 member    USAGE OBJECT REFERENCE.
PROCEDURE DIVISION.
DECLARATIVES.
iterator-problem SECTION.
    USE AFTER EXCEPTION OBJECT IteratorException.
    SET problem TO EXCEPTION-OBJECT AS IteratorException
    DISPLAY "  " FUNCTION TRIM(ExceptionCode OF problem).
END DECLARATIVES.

main SECTION.
    INVOKE Collection "New" RETURNING van
    INVOKE van "AddObject" USING Parcel::"Book"(N"Skien", 3.1)
    INVOKE van "AddObject" USING Parcel::"Book"(N"Røros", 42)
    INVOKE van "AddObject" USING Parcel::"Book"(N"Voss", 8.8)

    INVOKE van "CreateIterator" RETURNING as-loaded
    INVOKE van "CreateIterator" USING N"HeaviestFirst" RETURNING by-weight

    DISPLAY "First loaded"
    INVOKE as-loaded::"ReturnCurrent" "Show"

    *> Deleting through an iterator deletes from the collection.
    DISPLAY "Too heavy, and left behind"
    INVOKE by-weight::"ReturnCurrent" "Show"
    INVOKE by-weight "DeleteCurrent"

    DISPLAY "The rest, heaviest first"
    INVOKE by-weight "ReturnFirst" RETURNING member
    PERFORM UNTIL member = NULL
        INVOKE member "Show"
        INVOKE by-weight "ReturnNext" RETURNING member
    END-PERFORM

    *> The deletion invalidated every other iterator of the collection.
    DISPLAY "Next loaded"
    INVOKE as-loaded "ReturnNext" RETURNING member
    STOP RUN.
END PROGRAM lighten-load.
