*> An ordered collection: the program says where each member goes.
IDENTIFICATION DIVISION.
PROGRAM-ID. plan-route.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS OrderedCollection
    CLASS Parcel.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 route  USAGE OBJECT REFERENCE OrderedCollection.
01 member USAGE OBJECT REFERENCE.
01 place  PIC 9.
PROCEDURE DIVISION.
    INVOKE OrderedCollection "New" RETURNING route
    INVOKE route "AddLast" USING Parcel::"Book"(N"Bodø", 7)
    INVOKE route "AddFirst" USING Parcel::"Book"(N"Oslo", 1.2)

    *> The member last added or returned is current: here Oslo, and then Bodø.
    INVOKE route "AddAfter" USING Parcel::"Book"(N"Hamar", 3)
    INVOKE route "ReturnLast" RETURNING member
    INVOKE route "AddBefore" USING Parcel::"Book"(N"Trondheim", 18.5)
    INVOKE route "Ordinal" RETURNING place
    DISPLAY "Trondheim is stop " place

    DISPLAY "Delivery order"
    PERFORM VARYING place FROM 1 BY 1 UNTIL place > route::"CountObjects"
        INVOKE route "ReturnObject" USING BY CONTENT place RETURNING member
        INVOKE member "Show"
    END-PERFORM

    DISPLAY "Loading order"
    INVOKE route "ReturnLast" RETURNING member
    PERFORM UNTIL member = NULL
        INVOKE member "Show"
        INVOKE route "ReturnPrevious" RETURNING member
    END-PERFORM
    STOP RUN.
END PROGRAM plan-route.
