*> Binary trees: keeps one of depth 16, while it builds, counts and drops many of depth 4 to 16.
*> The scenarios "walk" and "call" only count. Each scenario checks its count.
PROGRAM-ID. trees.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Node.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  scenario PIC X(20).
01  depth BINARY-LONG.
01  repeats BINARY-LONG.
01  keeps PIC X.
01  nodes BINARY-LONG VALUE 0.
01  wanted BINARY-LONG VALUE 0.
01  lasting OBJECT REFERENCE Node.
01  tree OBJECT REFERENCE Node.
PROCEDURE DIVISION.
choose.
    ACCEPT scenario FROM COMMAND-LINE
    EVALUATE scenario
    WHEN "walk"
        INVOKE Node "Grow" USING BY CONTENT 10 RETURNING tree
        PERFORM 2000 TIMES INVOKE tree "AddSize" USING nodes END-PERFORM
        MOVE 4094000 TO wanted
    WHEN "call"
        MOVE 4094000 TO wanted
        PERFORM wanted TIMES CALL "add-one" USING nodes END-PERFORM
    WHEN NOT "setup"
        MOVE "Y" TO keeps
        MOVE 16 TO depth
        MOVE 1 TO repeats
        PERFORM make-trees
        SET lasting TO tree
        MOVE "N" TO keeps
        PERFORM VARYING depth FROM 4 BY 2 UNTIL depth > 16
            COMPUTE repeats = 2 ** (20 - depth)
            PERFORM make-trees
        END-PERFORM
    END-EVALUATE
    IF nodes = wanted STOP RUN RETURNING 0 END-IF
    STOP RUN RETURNING 1.
make-trees.
    COMPUTE wanted = wanted + repeats * (2 ** (depth + 1) - 1)
    EVALUATE scenario
    WHEN "objects"
        PERFORM repeats TIMES
            INVOKE Node "Grow" USING depth RETURNING tree
            INVOKE tree "AddSize" USING nodes
        END-PERFORM
    WHEN "table"
        PERFORM repeats TIMES CALL "in-a-table" USING depth keeps nodes END-PERFORM
    WHEN "allocated"
        PERFORM repeats TIMES CALL "with-allocate" USING depth keeps nodes END-PERFORM
    END-EVALUATE.
END PROGRAM trees.

PROGRAM-ID. add-one.
DATA DIVISION.
LINKAGE SECTION.
01  nodes BINARY-LONG.
PROCEDURE DIVISION USING nodes.
    ADD 1 TO nodes.
END PROGRAM add-one.

*> The quickest plain version. It relies on a bound for the nodes, and on trees being dropped in the
*> opposite order to that in which they were built. A stack takes the place of recursion.
PROGRAM-ID. in-a-table.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  pool.
    05 FILLER OCCURS 262144.
       10 left-child USAGE INDEX.
       10 right-child USAGE INDEX.
01  pending.
    05 FILLER OCCURS 32.
       10 pending-node USAGE INDEX.
       10 pending-depth USAGE INDEX.
01  used USAGE INDEX VALUE 0.
01  root USAGE INDEX.
01  node USAGE INDEX.
01  height USAGE INDEX.
01  below USAGE INDEX.
LINKAGE SECTION.
01  depth BINARY-LONG.
01  keeps PIC X.
01  nodes BINARY-LONG.
PROCEDURE DIVISION USING depth keeps nodes.
    SET used UP BY 1
    SET root pending-node (1) TO used
    SET pending-depth (1) TO depth
    PERFORM VARYING height FROM 1 BY -1 UNTIL height = 0
        SET node TO pending-node (height)
        SET below TO pending-depth (height)
        IF below = 0
            SET left-child (node) right-child (node) TO 0
        ELSE
            SET below DOWN BY 1
            SET used UP BY 1
            SET left-child (node) pending-node (height + 1) TO used
            SET used UP BY 1
            SET right-child (node) pending-node (height) TO used
            SET pending-depth (height) pending-depth (height + 1) TO below
            SET height UP BY 2
        END-IF
    END-PERFORM
    SET pending-node (1) TO root
    PERFORM VARYING height FROM 1 BY -1 UNTIL height = 0
        SET node TO pending-node (height)
        ADD 1 TO nodes
        IF left-child (node) NOT = 0
            SET pending-node (height + 1) TO left-child (node)
            SET pending-node (height) TO right-child (node)
            SET height UP BY 2
        END-IF
    END-PERFORM
    IF keeps = "N"
        SET used TO root
        SET used DOWN BY 1
    END-IF.
END PROGRAM in-a-table.

*> The quickest plain version in which, as with objects, any node can outlive any other. It calls
*> the C library, because libcob's FREE searches a list of all that is allocated.
PROGRAM-ID. with-allocate.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  pending.
    05 FILLER OCCURS 32.
       10 pending-node USAGE POINTER.
       10 pending-depth USAGE INDEX.
       10 FILLER PIC X(4).
01  root USAGE POINTER.
01  taken USAGE POINTER.
01  height USAGE INDEX.
01  below USAGE INDEX.
LINKAGE SECTION.
01  depth BINARY-LONG.
01  keeps PIC X.
01  nodes BINARY-LONG.
01  node.
    05 left-child USAGE POINTER.
    05 right-child USAGE POINTER.
PROCEDURE DIVISION USING depth keeps nodes.
    CALL "malloc" USING BY VALUE 16 RETURNING root
    SET pending-node (1) TO root
    SET pending-depth (1) TO depth
    PERFORM VARYING height FROM 1 BY -1 UNTIL height = 0
        SET ADDRESS OF node TO pending-node (height)
        SET below TO pending-depth (height)
        IF below = 0
            SET left-child right-child TO NULL
        ELSE
            SET below DOWN BY 1
            CALL "malloc" USING BY VALUE 16 RETURNING left-child
            CALL "malloc" USING BY VALUE 16 RETURNING right-child
            SET pending-node (height + 1) TO left-child
            SET pending-node (height) TO right-child
            SET pending-depth (height) pending-depth (height + 1) TO below
            SET height UP BY 2
        END-IF
    END-PERFORM
    SET pending-node (1) TO root
    PERFORM VARYING height FROM 1 BY -1 UNTIL height = 0
        SET taken TO pending-node (height)
        SET ADDRESS OF node TO taken
        ADD 1 TO nodes
        IF left-child NOT = NULL
            SET pending-node (height + 1) TO left-child
            SET pending-node (height) TO right-child
            SET height UP BY 2
        END-IF
        IF keeps = "N" CALL "free" USING BY VALUE taken RETURNING OMITTED END-IF
    END-PERFORM.
END PROGRAM with-allocate.

CLASS-ID. Node INHERITS Base.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Base PROPERTY left-child PROPERTY right-child.
FACTORY.
PROCEDURE DIVISION.
METHOD-ID. Grow.
DATA DIVISION.
LINKAGE SECTION.
01  depth BINARY-LONG.
01  tree OBJECT REFERENCE Node.
PROCEDURE DIVISION USING depth RETURNING tree.
    INVOKE SELF "New" RETURNING tree
    IF depth > 0
        SUBTRACT 1 FROM depth
        SET left-child OF tree TO SELF::"Grow" (depth)
        SET right-child OF tree TO SELF::"Grow" (depth)
        ADD 1 TO depth
    END-IF.
END METHOD Grow.
END FACTORY.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  left-child OBJECT REFERENCE Node PROPERTY.
01  right-child OBJECT REFERENCE Node PROPERTY.
PROCEDURE DIVISION.
METHOD-ID. AddSize.
DATA DIVISION.
LINKAGE SECTION.
01  nodes BINARY-LONG.
PROCEDURE DIVISION USING nodes.
    ADD 1 TO nodes
    IF left-child NOT = NULL
        INVOKE left-child "AddSize" USING nodes
        INVOKE right-child "AddSize" USING nodes
    END-IF.
END METHOD AddSize.
END OBJECT.
END CLASS Node.
