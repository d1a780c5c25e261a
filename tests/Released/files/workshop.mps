* The objective is negated: the problem is a maximisation.
NAME          SHOP
ROWS
 N  obj
 L  WOOD
 L  LABOUR
COLUMNS
    CHAIRS    obj                -45
    CHAIRS    WOOD                 5
    CHAIRS    LABOUR              10
    TABLES    obj                -80
    TABLES    WOOD                20
    TABLES    LABOUR              15
RHS
    RHS       WOOD               400
    RHS       LABOUR             450
BOUNDS
 UP BND       TABLES              18
ENDATA
