NAME          problem
ROWS
 N  obj
 G  c1
COLUMNS
    x         c1                   1
RHS
    RHS       c1                   1
ENDATA
