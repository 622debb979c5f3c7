*> A method that does one statement on its object's file. With ADAPTED, the file is EXTERNAL and the
*> adapter gives each object a connector. Without, each object needs its own copy of the program.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT OPTIONAL oo-book ASSIGN USING oo-path
>>IF WITH-LINES IS DEFINED
        ORGANIZATION LINE SEQUENTIAL
>>END-IF
>>IF WITH-UNKEYED IS DEFINED
        ORGANIZATION RELATIVE ACCESS SEQUENTIAL
>>END-IF
>>IF WITH-RELATIVE IS DEFINED
        ORGANIZATION RELATIVE ACCESS DYNAMIC RELATIVE KEY oo-number
>>END-IF
>>IF WITH-INDEXED IS DEFINED
        ORGANIZATION INDEXED ACCESS DYNAMIC RECORD KEY oo-prime
        ALTERNATE KEY oo-other WITH DUPLICATES
        ALTERNATE KEY oo-split SOURCE oo-last oo-prime
>>END-IF
        FILE STATUS oo-status.
DATA DIVISION.
FILE SECTION.
FD oo-book :SHARING:
>>IF WITH-VARYING IS DEFINED
    RECORD VARYING 5 TO 12 DEPENDING ON oo-size
>>END-IF
>>IF WITH-LINAGE IS DEFINED
    LINAGE oo-lines FOOTING 3 TOP 1 BOTTOM 2
>>END-IF
    .
01 oo-record.
   05 oo-prime  PIC XX.
   05 oo-other  PIC X.
   05 oo-last   PIC X.
   05 FILLER    PIC X(8).
WORKING-STORAGE SECTION.
01 oo-path      PIC X(20) :SHARING:.
01 oo-status    PIC XX :SHARING:.
01 oo-number    PIC 9(4) :SHARING:.
01 oo-size      PIC 99 :SHARING:.
01 oo-lines     PIC 99 :SHARING:.
01 size-read    BINARY-LONG.
01 line-count   BINARY-LONG.
LINKAGE SECTION.
COPY object.
PROCEDURE DIVISION USING the-object request.
>>IF ADAPTED IS DEFINED
    CALL STATIC "coboo_gnucobol_select_file" USING "oo-book" BY VALUE 7
        BY REFERENCE connector RETURNING OMITTED
>>IF WITH-INDEXED IS DEFINED
    CALL STATIC "coboo_gnucobol_split_key" USING connector BY VALUE 2
        BY REFERENCE oo-split RETURNING OMITTED
>>END-IF
>>END-IF
    MOVE own-path TO oo-path
    MOVE own-number TO oo-number
    MOVE own-size TO oo-size
    MOVE own-lines TO oo-lines
    MOVE own-record TO oo-record
    MOVE "--" TO oo-status
    EVALUATE verb
        WHEN "output"  OPEN OUTPUT oo-book
        WHEN "input"   OPEN INPUT oo-book
        WHEN "extend"  OPEN EXTEND oo-book
        WHEN "close"   CLOSE oo-book
        WHEN "lock"    CLOSE oo-book WITH LOCK
        WHEN "next"    READ oo-book NEXT
>>IF WITH-LINAGE IS DEFINED
        WHEN "write"   WRITE oo-record AFTER 1 AT END-OF-PAGE DISPLAY "end of page" END-WRITE
        WHEN "rewrite" WRITE oo-record AFTER PAGE
>>ELSE
        WHEN "write"   WRITE oo-record
>>END-IF
>>IF WITH-LINES IS NOT DEFINED
        WHEN "i-o"     OPEN I-O oo-book
        WHEN "rewrite" REWRITE oo-record
>>END-IF
>>IF WITH-UNKEYED IS DEFINED
        WHEN "delete"  DELETE oo-book
>>END-IF
>>IF WITH-RELATIVE IS DEFINED
        WHEN "delete"  DELETE oo-book
        WHEN "read"    READ oo-book
        WHEN "start"   START oo-book KEY >= oo-number
>>END-IF
>>IF WITH-INDEXED IS DEFINED
        WHEN "delete"  DELETE oo-book
        WHEN "read"    READ oo-book
        WHEN "start"   START oo-book KEY >= oo-other
        WHEN "split"   START oo-book KEY >= oo-split
        WHEN "back"    READ oo-book PREVIOUS
>>END-IF
    END-EVALUATE
    MOVE oo-status TO own-status
    MOVE oo-number TO own-number
    MOVE oo-size TO own-size
    MOVE oo-record TO own-record
>>IF WITH-VARYING IS DEFINED
    IF verb = "next" AND oo-status = "00"
>>IF ADAPTED IS DEFINED
        CALL STATIC "coboo_gnucobol_record_size" USING connector size-read RETURNING OMITTED
>>ELSE
        MOVE oo-size TO size-read
>>END-IF
        DISPLAY "read " oo-record (1:size-read)
    END-IF
>>END-IF
>>IF WITH-LINAGE IS DEFINED
>>IF ADAPTED IS DEFINED
    CALL STATIC "coboo_gnucobol_linage_counter" USING connector line-count RETURNING OMITTED
>>ELSE
    MOVE LINAGE-COUNTER TO line-count
>>END-IF
    DISPLAY "line " line-count
>>END-IF
    GOBACK.
