*> Sorted collections: a method of each member decides its place.
IDENTIFICATION DIVISION.
PROGRAM-ID. sort-parcels.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS SortedCollection
    CLASS Parcel.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 by-town   USAGE OBJECT REFERENCE SortedCollection.
01 by-weight USAGE OBJECT REFERENCE SortedCollection.
01 listed    USAGE OBJECT REFERENCE SortedCollection.
01 arrival   USAGE OBJECT REFERENCE Parcel.
01 member    USAGE OBJECT REFERENCE.
PROCEDURE DIVISION.
main.
    INVOKE SortedCollection "NewSortedCollection" USING N"ByTown"
        RETURNING by-town
    INVOKE SortedCollection "NewSortedCollection" USING N"HeaviestFirst"
        RETURNING by-weight

    INVOKE Parcel "Book" USING N"Stavanger" 6 RETURNING arrival
    PERFORM add-to-both
    INVOKE Parcel "Book" USING N"Alta" 0.3 RETURNING arrival
    PERFORM add-to-both
    INVOKE Parcel "Book" USING N"Larvik" 21.5 RETURNING arrival
    PERFORM add-to-both
    *> Members that sort alike stay in their order of addition.
    INVOKE Parcel "Book" USING N"Alta" 9 RETURNING arrival
    PERFORM add-to-both

    DISPLAY "By town"
    SET listed TO by-town
    PERFORM list-members
    DISPLAY "Heaviest first"
    SET listed TO by-weight
    PERFORM list-members
    STOP RUN.

*> A collection holds references, so one object can be in several.
add-to-both.
    INVOKE by-town "AddObject" USING arrival
    INVOKE by-weight "AddObject" USING arrival.

list-members.
    INVOKE listed "ReturnFirst" RETURNING member
    PERFORM UNTIL member = NULL
        INVOKE member "Show"
        INVOKE listed "ReturnNext" RETURNING member
    END-PERFORM.
END PROGRAM sort-parcels.
