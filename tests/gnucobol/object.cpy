*> The data of an object with one file, and what it is asked to do.
01 the-object.
   05 connector       USAGE POINTER.
   05 own-path        PIC X(20).
   05 own-status      PIC XX.
   05 own-number      PIC 9(4).
   05 own-size        PIC 99.
   05 own-lines       PIC 99.
   05 own-record      PIC X(12).
01 request.
   05 who             PIC 9.
   05 FILLER          PIC X.
   05 verb            PIC X(8).
   05 operand.
      10 a-number     PIC 99.
      10 FILLER       PIC XX.
      10 a-size       PIC 9.
      10 FILLER       PIC X(7).
