parser grammar ObjectCobol;
tokens { WORD }
start : WORD ;
