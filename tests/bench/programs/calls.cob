*> Each scenario does one small piece of work many times: as often as the one
*> that it is compared with.
PROGRAM-ID. calls.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Till CLASS Till-2 CLASS Till-3 CLASS Till-4
    CLASS Collection
    INTERFACE Taking
    PROPERTY takings.
DATA DIVISION.
WORKING-STORAGE SECTION.
78  passes VALUE 4000000.
01  scenario PIC X(20).
01  amount BINARY-LONG VALUE 1.
01  total BINARY-LONG VALUE 0.
01  depth BINARY-LONG.
01  a-till USAGE OBJECT REFERENCE Till.
01  a-taker USAGE OBJECT REFERENCE Taking.
01  anything USAGE OBJECT REFERENCE.
01  tills.
    05 each-till USAGE OBJECT REFERENCE Till OCCURS 4 INDEXED BY turn.
01  bag USAGE OBJECT REFERENCE Collection.
PROCEDURE DIVISION.
    ACCEPT scenario FROM COMMAND-LINE
    SET a-till a-taker anything each-till (1) TO Till::"New"
    SET each-till (2) TO Till-2::"New"
    SET each-till (3) TO Till-3::"New"
    SET each-till (4) TO Till-4::"New"
    SET bag TO Collection::"New"
    PERFORM 10000 TIMES INVOKE bag "AddObject" USING a-till END-PERFORM
    EVALUATE scenario
    WHEN "call"
        PERFORM passes TIMES CALL "take-plainly" USING total amount END-PERFORM
    WHEN "typed"
        PERFORM passes TIMES INVOKE a-till "Take" USING amount END-PERFORM
    WHEN "interface"
        PERFORM passes TIMES INVOKE a-taker "Take" USING amount END-PERFORM
    WHEN "universal"
        PERFORM passes TIMES INVOKE anything "Take" USING amount END-PERFORM
    WHEN "four"
        PERFORM passes TIMES
            IF turn = 4 SET turn TO 1 ELSE SET turn UP BY 1 END-IF
            INVOKE each-till (turn) "Take" USING amount
        END-PERFORM
    WHEN "property"
        PERFORM passes TIMES ADD amount TO takings OF a-till END-PERFORM
    WHEN "nested-call"
        PERFORM passes TIMES CALL "pass-on-plainly" USING total amount END-PERFORM
    WHEN "nested"
        PERFORM passes TIMES INVOKE a-till "PassOn" USING amount END-PERFORM
    WHEN "local-call"
        PERFORM passes TIMES CALL "pass-copy-plainly" USING total amount END-PERFORM
    WHEN "local"
        PERFORM passes TIMES INVOKE a-till "PassCopy" USING amount END-PERFORM
    WHEN "recursive-call"
        PERFORM 20000 TIMES
            MOVE 20 TO depth
            CALL "descend-plainly" USING total depth
        END-PERFORM
    WHEN "recursion"
        PERFORM 20000 TIMES
            MOVE 20 TO depth
            INVOKE a-till "Descend" USING depth
        END-PERFORM
    WHEN "add"
        PERFORM 400 TIMES
            INVOKE bag "DeleteAll"
            PERFORM 10000 TIMES INVOKE bag "AddObject" USING a-till END-PERFORM
        END-PERFORM
    WHEN "next"
        PERFORM 400 TIMES
            INVOKE bag "ReturnFirst" RETURNING anything
            PERFORM 9999 TIMES INVOKE bag "ReturnNext" RETURNING anything END-PERFORM
        END-PERFORM
    WHEN "end"
        PERFORM passes TIMES INVOKE bag "ReturnNext" RETURNING anything END-PERFORM
    END-EVALUATE
    STOP RUN.
END PROGRAM calls.

PROGRAM-ID. take-plainly.
DATA DIVISION.
LINKAGE SECTION.
01  total BINARY-LONG.
01  amount BINARY-LONG.
PROCEDURE DIVISION USING total amount.
    ADD amount TO total.
END PROGRAM take-plainly.

PROGRAM-ID. pass-on-plainly.
DATA DIVISION.
LINKAGE SECTION.
01  total BINARY-LONG.
01  amount BINARY-LONG.
PROCEDURE DIVISION USING total amount.
    CALL "take-plainly" USING total amount.
END PROGRAM pass-on-plainly.

PROGRAM-ID. pass-copy-plainly.
DATA DIVISION.
LOCAL-STORAGE SECTION.
01  copied BINARY-LONG.
LINKAGE SECTION.
01  total BINARY-LONG.
01  amount BINARY-LONG.
PROCEDURE DIVISION USING total amount.
    MOVE amount TO copied
    CALL "take-plainly" USING total copied.
END PROGRAM pass-copy-plainly.

PROGRAM-ID. descend-plainly RECURSIVE.
DATA DIVISION.
LINKAGE SECTION.
01  total BINARY-LONG.
01  depth BINARY-LONG.
PROCEDURE DIVISION USING total depth.
    ADD 1 TO total
    SUBTRACT 1 FROM depth
    IF depth > 0 CALL "descend-plainly" USING total depth END-IF.
END PROGRAM descend-plainly.

INTERFACE-ID. Taking.
PROCEDURE DIVISION.
METHOD-ID. Take.
DATA DIVISION.
LINKAGE SECTION.
01  amount BINARY-LONG.
PROCEDURE DIVISION USING amount.
END METHOD Take.
END INTERFACE Taking.

CLASS-ID. Till INHERITS Base.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Base INTERFACE Taking.
OBJECT. IMPLEMENTS Taking.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  total BINARY-LONG VALUE 0.
01  takings BINARY-LONG VALUE 0 PROPERTY.
PROCEDURE DIVISION.
METHOD-ID. Take.
DATA DIVISION.
LINKAGE SECTION.
01  amount BINARY-LONG.
PROCEDURE DIVISION USING amount.
    ADD amount TO total.
END METHOD Take.
METHOD-ID. PassOn.
DATA DIVISION.
LINKAGE SECTION.
01  amount BINARY-LONG.
PROCEDURE DIVISION USING amount.
    INVOKE SELF "Take" USING amount.
END METHOD PassOn.
METHOD-ID. PassCopy.
DATA DIVISION.
LOCAL-STORAGE SECTION.
01  copied BINARY-LONG.
LINKAGE SECTION.
01  amount BINARY-LONG.
PROCEDURE DIVISION USING amount.
    MOVE amount TO copied
    INVOKE SELF "Take" USING copied.
END METHOD PassCopy.
METHOD-ID. Descend.
DATA DIVISION.
LINKAGE SECTION.
01  depth BINARY-LONG.
PROCEDURE DIVISION USING depth.
    ADD 1 TO total
    SUBTRACT 1 FROM depth
    IF depth > 0 INVOKE SELF "Descend" USING depth END-IF.
END METHOD Descend.
END OBJECT.
END CLASS Till.

CLASS-ID. Till-2 INHERITS Till.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Till.
END CLASS Till-2.

CLASS-ID. Till-3 INHERITS Till.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Till.
END CLASS Till-3.

CLASS-ID. Till-4 INHERITS Till.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Till.
END CLASS Till-4.
