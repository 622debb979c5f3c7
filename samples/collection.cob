*> A plain collection: add, count, walk, search, copy and delete.
IDENTIFICATION DIVISION.
PROGRAM-ID. load-van.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Collection
    CLASS Parcel.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 van      USAGE OBJECT REFERENCE Collection.
01 manifest USAGE OBJECT REFERENCE Collection.
01 fragile  USAGE OBJECT REFERENCE Parcel.
01 member   USAGE OBJECT REFERENCE.
01 how-many PIC 9.
PROCEDURE DIVISION.
main.
    INVOKE Collection "New" RETURNING van
    INVOKE Parcel "Book" USING N"Tromsø" 2.5 RETURNING fragile
    INVOKE van "AddObject" USING fragile
    *> An inline invocation can stand wherever an identifier can.
    INVOKE van "AddObject" USING Parcel::"Book"(N"Bergen", 11)
    INVOKE van "AddObject" USING Parcel::"Book"(N"Ålesund", 0.4)
    PERFORM list-van

    INVOKE van "CopyCollection" RETURNING manifest
    INVOKE van "DeleteObject" USING fragile
    PERFORM list-van

    IF van::"Exists"(fragile) = B"0"
        DISPLAY "The fragile parcel has been delivered"
    END-IF
    IF van::"CompareCollection"(manifest) = B"0"
        DISPLAY "The van no longer matches its manifest"
    END-IF
    STOP RUN.

*> Past the last member, ReturnNext gives NULL.
list-van.
    INVOKE van "CountObjects" RETURNING how-many
    DISPLAY how-many " parcels in the van"
    INVOKE van "ReturnFirst" RETURNING member
    PERFORM UNTIL member = NULL
        INVOKE member "Show"
        INVOKE van "ReturnNext" RETURNING member
    END-PERFORM.
END PROGRAM load-van.
