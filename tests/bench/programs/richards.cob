*> Martin Richards's simulation of an operating system's scheduler: six tasks pass
*> packets to each other. It is here twice, and each version checks its counts.
PROGRAM-ID. richards.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  scenario PIC X(20).
01  counts EXTERNAL.
    05 packets-queued BINARY-LONG.
    05 holds BINARY-LONG.
*> The idle task's shift register, worked out beforehand: COBOL has no quick way to shift.
01  shifts EXTERNAL.
    05 shift OCCURS 65535.
       10 shifted USAGE INDEX.
       10 low-bit USAGE INDEX.
01  register BINARY-LONG.
01  half BINARY-LONG.
01  odd BINARY-LONG.
01  taps BINARY-LONG VALUE 53256.
PROCEDURE DIVISION.
    ACCEPT scenario FROM COMMAND-LINE
    PERFORM VARYING register FROM 1 BY 1 UNTIL register > 65535
        DIVIDE register BY 2 GIVING half REMAINDER odd
        IF odd = 1 CALL "CBL_XOR" USING taps half BY VALUE 4 END-IF
        SET shifted (register) TO half
        SET low-bit (register) TO odd
    END-PERFORM
    MOVE 0 TO packets-queued holds
    EVALUATE scenario
        WHEN "objects" CALL "with-objects"
        WHEN "plain" CALL "with-tables"
        WHEN OTHER STOP RUN RETURNING 0
    END-EVALUATE
    IF packets-queued = 2326410 AND holds = 930563 STOP RUN RETURNING 0 END-IF
    STOP RUN RETURNING 1.
END PROGRAM richards.

*> One program, with tables for records, subscripts for links and paragraphs for methods.
*> A WHEN tests an index with "< 1", because "= 0" there crashes cobc 3.2.
PROGRAM-ID. with-tables.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  counts EXTERNAL.
    05 packets-queued BINARY-LONG.
    05 holds BINARY-LONG.
01  shifts EXTERNAL.
    05 shift OCCURS 65535.
       10 shifted USAGE INDEX.
       10 low-bit USAGE INDEX.
78  idler VALUE 1.
78  worker VALUE 2.
78  handler-a VALUE 3.
78  handler-b VALUE 4.
78  device-a VALUE 5.
78  device-b VALUE 6.
*> A task's number is also its priority. The first two packets are for work.
01  tasks.
    05 task OCCURS 6.
       10 inbox USAGE INDEX.
       10 first-state USAGE INDEX.
       10 second-state USAGE INDEX.
       10 waiting PIC X.
       10 holding PIC X.
       10 FILLER PIC XX.
01  packets.
    05 FILLER OCCURS 8.
       10 link USAGE INDEX.
       10 peer USAGE INDEX.
       10 datum USAGE INDEX.
       10 letter USAGE INDEX OCCURS 4.
01  current USAGE INDEX.
01  target USAGE INDEX.
01  packet USAGE INDEX.
01  head USAGE INDEX.
01  other-packet USAGE INDEX.
01  place USAGE INDEX.
PROCEDURE DIVISION.
set-up.
    MOVE LOW-VALUES TO tasks packets
    PERFORM VARYING current FROM worker BY 1 UNTIL current > device-b
        MOVE "Y" TO waiting (current)
    END-PERFORM
    SET first-state (idler) TO 1
    SET second-state (idler) TO 1000000
    SET first-state (worker) TO handler-a
    SET inbox (worker) TO 1  SET link (1) TO 2
    SET inbox (handler-a) TO 3  SET link (3) TO 4  SET link (4) TO 5
    SET inbox (handler-b) TO 6  SET link (6) TO 7  SET link (7) TO 8
    SET peer (3) peer (4) peer (5) TO device-a
    SET peer (6) peer (7) peer (8) TO device-b
    SET current TO device-b.
schedule.
    PERFORM UNTIL current = 0
        IF holding (current) = "Y" OR (waiting (current) = "Y" AND inbox (current) = 0)
            SET current DOWN BY 1
        ELSE
            SET packet TO 0
            IF waiting (current) = "Y"
                SET packet TO inbox (current)
                SET inbox (current) TO link (packet)
                MOVE "N" TO waiting (current)
            END-IF
            EVALUATE TRUE
                WHEN current >= device-a PERFORM run-device
                WHEN current >= handler-a PERFORM run-handler
                WHEN current = worker PERFORM run-worker
                WHEN OTHER PERFORM run-idler
            END-EVALUATE
        END-IF
    END-PERFORM
    GOBACK.
run-idler.
    SET second-state (idler) DOWN BY 1
    IF second-state (idler) = 0 PERFORM hold EXIT PARAGRAPH END-IF
    SET place TO first-state (idler)
    SET first-state (idler) TO shifted (place)
    IF low-bit (place) = 0 SET current TO device-a ELSE SET current TO device-b END-IF
    MOVE "N" TO holding (current).
run-worker.
    IF packet = 0 MOVE "Y" TO waiting (current) EXIT PARAGRAPH END-IF
    IF first-state (worker) = handler-a
        SET first-state (worker) TO handler-b
    ELSE
        SET first-state (worker) TO handler-a
    END-IF
    SET peer (packet) TO first-state (worker)
    SET datum (packet) TO 1
    PERFORM VARYING place FROM 1 BY 1 UNTIL place > 4
        SET second-state (worker) UP BY 1
        IF second-state (worker) > 26 SET second-state (worker) TO 1 END-IF
        SET letter (packet, place) TO second-state (worker)
    END-PERFORM
    PERFORM send-packet.
run-handler.
    EVALUATE TRUE
    WHEN packet > 2
        SET head TO second-state (current)
        PERFORM append-packet
        SET second-state (current) TO head
    WHEN packet > 0
        SET head TO first-state (current)
        PERFORM append-packet
        SET first-state (current) TO head
    END-EVALUATE
    SET other-packet TO first-state (current)
    EVALUATE TRUE
    WHEN other-packet < 1
        MOVE "Y" TO waiting (current)
    WHEN datum (other-packet) > 4
        SET packet TO other-packet
        SET first-state (current) TO link (packet)
        PERFORM send-packet
    WHEN second-state (current) < 1
        MOVE "Y" TO waiting (current)
    WHEN OTHER
        SET packet TO second-state (current)
        SET second-state (current) TO link (packet)
        SET place TO datum (other-packet)
        SET datum (packet) TO letter (other-packet, place)
        SET datum (other-packet) UP BY 1
        PERFORM send-packet
    END-EVALUATE.
run-device.
    EVALUATE TRUE
    WHEN packet > 0
        SET first-state (current) TO packet
        PERFORM hold
    WHEN first-state (current) < 1
        MOVE "Y" TO waiting (current)
    WHEN OTHER
        SET packet TO first-state (current)
        SET first-state (current) TO 0
        PERFORM send-packet
    END-EVALUATE.
hold.
    ADD 1 TO holds
    MOVE "Y" TO holding (current)
    SET current DOWN BY 1.
send-packet.
    ADD 1 TO packets-queued
    SET target TO peer (packet)
    SET peer (packet) TO current
    SET head TO inbox (target)
    IF head = 0 AND target > current SET current TO target END-IF
    PERFORM append-packet
    SET inbox (target) TO head.
append-packet.
    SET link (packet) TO 0
    IF head = 0 SET head TO packet EXIT PARAGRAPH END-IF
    SET place TO head
    PERFORM UNTIL link (place) = 0 SET place TO link (place) END-PERFORM
    SET link (place) TO packet.
END PROGRAM with-tables.

PROGRAM-ID. with-objects.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Task CLASS Idler CLASS Worker CLASS Packet-Handler CLASS Device CLASS Packet
    PROPERTY peer PROPERTY for-work PROPERTY link PROPERTY inbox PROPERTY waiting.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  the-idler OBJECT REFERENCE Idler.
01  the-worker OBJECT REFERENCE Worker.
01  tasks.
    05 each-task OBJECT REFERENCE Task OCCURS 6.
01  place BINARY-LONG.
01  current OBJECT REFERENCE Task.
01  a-packet OBJECT REFERENCE Packet.
PROCEDURE DIVISION.
    SET the-idler each-task (1) TO Idler::"New"
    SET the-worker each-task (2) TO Worker::"New"
    SET each-task (3) TO Packet-Handler::"New"
    SET each-task (4) TO Packet-Handler::"New"
    SET each-task (5) TO Device::"New"
    SET each-task (6) TO Device::"New"
    PERFORM VARYING place FROM 1 BY 1 UNTIL place > 6
        INVOKE each-task (place) "Enrol" USING place current
        SET current TO each-task (place)
    END-PERFORM
    MOVE "N" TO waiting OF the-idler
    INVOKE the-idler "Serve" USING each-task (5) each-task (6)
    INVOKE the-worker "Serve" USING each-task (3) each-task (4)
    PERFORM VARYING place FROM 2 BY 1 UNTIL place > 4
        PERFORM add-packet 2 TIMES
        IF place > 2 PERFORM add-packet END-IF
    END-PERFORM
    PERFORM UNTIL current = NULL
        INVOKE current "Schedule" RETURNING current
    END-PERFORM
    GOBACK.
add-packet.
    INVOKE Packet "New" RETURNING a-packet
    IF place = 2
        MOVE "Y" TO for-work OF a-packet
    ELSE
        SET peer OF a-packet TO each-task (place + 2)
    END-IF
    SET link OF a-packet TO inbox OF each-task (place)
    SET inbox OF each-task (place) TO a-packet.
END PROGRAM with-objects.

CLASS-ID. Packet INHERITS Base.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Base CLASS Task PROPERTY link.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  link OBJECT REFERENCE Packet PROPERTY.
01  peer OBJECT REFERENCE Task PROPERTY.
01  for-work PIC X VALUE "N" PROPERTY.
01  datum BINARY-LONG PROPERTY.
01  letters PIC X(16) PROPERTY.
END OBJECT.
END CLASS Packet.

CLASS-ID. Task INHERITS Base.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Base CLASS Packet PROPERTY link PROPERTY peer PROPERTY rank PROPERTY inbox.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  counts EXTERNAL.
    05 packets-queued BINARY-LONG.
    05 holds BINARY-LONG.
01  lower-task OBJECT REFERENCE Task.
01  rank BINARY-LONG PROPERTY.
01  inbox OBJECT REFERENCE Packet PROPERTY.
01  waiting PIC X VALUE "Y" PROPERTY.
01  holding PIC X VALUE "N" PROPERTY.
PROCEDURE DIVISION.
METHOD-ID. Enrol.
DATA DIVISION.
LINKAGE SECTION.
01  given-rank BINARY-LONG.
01  given-task OBJECT REFERENCE Task.
PROCEDURE DIVISION USING given-rank given-task.
    MOVE given-rank TO rank
    SET lower-task TO given-task.
END METHOD Enrol.

*> Gives the task to go on with, as do the methods below.
METHOD-ID. Schedule.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  a-packet OBJECT REFERENCE Packet.
LINKAGE SECTION.
01  next-task OBJECT REFERENCE Task.
PROCEDURE DIVISION RETURNING next-task.
    IF holding = "Y" OR (waiting = "Y" AND inbox = NULL)
        SET next-task TO lower-task
        GOBACK
    END-IF
    SET a-packet TO NULL
    IF waiting = "Y"
        SET a-packet TO inbox
        SET inbox TO link OF a-packet
        MOVE "N" TO waiting
    END-IF
    INVOKE SELF "Work" USING a-packet RETURNING next-task.
END METHOD Schedule.

METHOD-ID. Work.
DATA DIVISION.
LINKAGE SECTION.
01  a-packet OBJECT REFERENCE Packet.
01  next-task OBJECT REFERENCE Task.
PROCEDURE DIVISION USING a-packet RETURNING next-task.
END METHOD Work.

METHOD-ID. Hold.
DATA DIVISION.
LINKAGE SECTION.
01  next-task OBJECT REFERENCE Task.
PROCEDURE DIVISION RETURNING next-task.
    ADD 1 TO holds
    MOVE "Y" TO holding
    SET next-task TO lower-task.
END METHOD Hold.

METHOD-ID. SendPacket.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  target OBJECT REFERENCE Task.
01  last-packet OBJECT REFERENCE Packet.
LINKAGE SECTION.
01  a-packet OBJECT REFERENCE Packet.
01  next-task OBJECT REFERENCE Task.
PROCEDURE DIVISION USING a-packet RETURNING next-task.
    ADD 1 TO packets-queued
    SET target TO peer OF a-packet
    SET peer OF a-packet next-task TO SELF
    SET link OF a-packet TO NULL
    SET last-packet TO inbox OF target
    IF last-packet = NULL
        SET inbox OF target TO a-packet
        IF rank OF target > rank SET next-task TO target END-IF
    ELSE
        PERFORM UNTIL link OF last-packet = NULL
            SET last-packet TO link OF last-packet
        END-PERFORM
        SET link OF last-packet TO a-packet
    END-IF.
END METHOD SendPacket.
END OBJECT.
END CLASS Task.

CLASS-ID. Idler INHERITS Task.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Task CLASS Packet PROPERTY holding.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  shifts EXTERNAL.
    05 shift OCCURS 65535.
       10 shifted USAGE INDEX.
       10 low-bit USAGE INDEX.
01  register USAGE INDEX VALUE 1.
01  remaining BINARY-LONG VALUE 1000000.
01  device-a OBJECT REFERENCE Task.
01  device-b OBJECT REFERENCE Task.
PROCEDURE DIVISION.
METHOD-ID. Serve.
DATA DIVISION.
LINKAGE SECTION.
01  one OBJECT REFERENCE Task.
01  two OBJECT REFERENCE Task.
PROCEDURE DIVISION USING one two.
    SET device-a TO one
    SET device-b TO two.
END METHOD Serve.
METHOD-ID. Work OVERRIDE.
DATA DIVISION.
LINKAGE SECTION.
01  a-packet OBJECT REFERENCE Packet.
01  next-task OBJECT REFERENCE Task.
PROCEDURE DIVISION USING a-packet RETURNING next-task.
    SUBTRACT 1 FROM remaining
    IF remaining = 0 INVOKE SELF "Hold" RETURNING next-task GOBACK END-IF
    IF low-bit (register) = 0 SET next-task TO device-a ELSE SET next-task TO device-b END-IF
    SET register TO shifted (register)
    MOVE "N" TO holding OF next-task.
END METHOD Work.
END OBJECT.
END CLASS Idler.

CLASS-ID. Worker INHERITS Task.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Task CLASS Packet PROPERTY waiting PROPERTY peer PROPERTY datum PROPERTY letters.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  last-served OBJECT REFERENCE Task.
01  next-served OBJECT REFERENCE Task.
01  last-letter USAGE INDEX VALUE 0.
PROCEDURE DIVISION.
METHOD-ID. Serve.
DATA DIVISION.
LINKAGE SECTION.
01  one OBJECT REFERENCE Task.
01  two OBJECT REFERENCE Task.
PROCEDURE DIVISION USING one two.
    SET last-served TO one
    SET next-served TO two.
END METHOD Serve.
METHOD-ID. Work OVERRIDE.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  served OBJECT REFERENCE Task.
01  filled.
    05 letter USAGE INDEX OCCURS 4 INDEXED BY place.
LINKAGE SECTION.
01  a-packet OBJECT REFERENCE Packet.
01  next-task OBJECT REFERENCE Task.
PROCEDURE DIVISION USING a-packet RETURNING next-task.
    IF a-packet = NULL
        MOVE "Y" TO waiting OF SELF
        SET next-task TO SELF
        GOBACK
    END-IF
    SET served TO next-served
    SET next-served TO last-served
    SET last-served peer OF a-packet TO served
    MOVE 0 TO datum OF a-packet
    PERFORM VARYING place FROM 1 BY 1 UNTIL place > 4
        SET last-letter UP BY 1
        IF last-letter > 26 SET last-letter TO 1 END-IF
        SET letter (place) TO last-letter
    END-PERFORM
    MOVE filled TO letters OF a-packet
    INVOKE SELF "SendPacket" USING a-packet RETURNING next-task.
END METHOD Work.
END OBJECT.
END CLASS Worker.

CLASS-ID. Packet-Handler INHERITS Task.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Task CLASS Packet
    PROPERTY waiting PROPERTY link PROPERTY for-work PROPERTY datum PROPERTY letters.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  lists.
    05 first-packet OBJECT REFERENCE Packet OCCURS 2.
PROCEDURE DIVISION.
METHOD-ID. Work OVERRIDE.
DATA DIVISION.
WORKING-STORAGE SECTION.
78  work-list VALUE 1.
78  device-list VALUE 2.
01  list USAGE INDEX.
01  taken OBJECT REFERENCE Packet.
01  done BINARY-LONG.
01  filled.
    05 letter BINARY-LONG OCCURS 4.
LINKAGE SECTION.
01  a-packet OBJECT REFERENCE Packet.
01  next-task OBJECT REFERENCE Task.
PROCEDURE DIVISION USING a-packet RETURNING next-task.
    IF a-packet NOT = NULL PERFORM append-packet END-IF
    IF first-packet (work-list) NOT = NULL
        MOVE datum OF first-packet (work-list) TO done
        IF done >= 4
            SET list TO work-list
            GO TO send-first
        END-IF
        IF first-packet (device-list) NOT = NULL
            MOVE letters OF first-packet (work-list) TO filled
            MOVE letter (done + 1) TO datum OF first-packet (device-list)
            ADD 1 TO datum OF first-packet (work-list)
            SET list TO device-list
            GO TO send-first
        END-IF
    END-IF
    MOVE "Y" TO waiting OF SELF
    SET next-task TO SELF
    GOBACK.
send-first.
    SET taken TO first-packet (list)
    SET first-packet (list) TO link OF taken
    INVOKE SELF "SendPacket" USING taken RETURNING next-task
    GOBACK.
append-packet.
    IF for-work OF a-packet = "Y" SET list TO work-list ELSE SET list TO device-list END-IF
    SET link OF a-packet TO NULL
    SET taken TO first-packet (list)
    IF taken = NULL SET first-packet (list) TO a-packet EXIT PARAGRAPH END-IF
    PERFORM UNTIL link OF taken = NULL SET taken TO link OF taken END-PERFORM
    SET link OF taken TO a-packet.
END METHOD Work.
END OBJECT.
END CLASS Packet-Handler.

CLASS-ID. Device INHERITS Task.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Task CLASS Packet PROPERTY waiting.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  pending OBJECT REFERENCE Packet.
PROCEDURE DIVISION.
METHOD-ID. Work OVERRIDE.
DATA DIVISION.
LINKAGE SECTION.
01  a-packet OBJECT REFERENCE Packet.
01  next-task OBJECT REFERENCE Task.
PROCEDURE DIVISION USING a-packet RETURNING next-task.
    EVALUATE TRUE
    WHEN a-packet NOT = NULL
        SET pending TO a-packet
        INVOKE SELF "Hold" RETURNING next-task
    WHEN pending = NULL
        MOVE "Y" TO waiting OF SELF
        SET next-task TO SELF
    WHEN OTHER
        INVOKE SELF "SendPacket" USING pending RETURNING next-task
        SET pending TO NULL
    END-EVALUATE.
END METHOD Work.
END OBJECT.
END CLASS Device.
