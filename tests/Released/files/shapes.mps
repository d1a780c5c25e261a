* The objective is negated: the problem is a maximisation.
NAME          every_shape FREE
ROWS
 N  Net_cost
 G  Range
 E  Equal
 N  NoLimit
 L  Empty
 G  Wide
 G  CrossedRow
 L  CrossedRow_max
 L  Crossed_max
COLUMNS
    Ship[0,0]  Net_cost            -1
    Ship[0,0]  Range                1
    Ship[0,1]  Range     0.33333333333333333
    Ship[1,0]  NoLimit              1
    Ship[1,1]  Wide             1e-12
    Ship[1,1]  CrossedRow             1
    Ship[1,1]  CrossedRow_max             1
    Balance   Net_cost           0.1
    Balance   Equal                1
    Fixed     Equal               -1
    Debt      Net_cost            -1
    Debt      Equal                1
    Tilt      NoLimit              1
    Tilt      Wide      123456789.125
    Tilt      CrossedRow             1
    Tilt      CrossedRow_max             1
    Unused    Net_cost             0
    Crossed   Wide                 1
    Crossed   Crossed_max             1
    constant  Net_cost         -12.5
RHS
    RHS       Range                1
    RHS       Equal               -4
    RHS       Empty                5
    RHS       Wide             -1e15
    RHS       CrossedRow             3
    RHS       CrossedRow_max             2
    RHS       Crossed_max             1
RANGES
    RNG       Range                6
BOUNDS
 FR BND       Balance
 FX BND       Fixed              2.5
 MI BND       Debt
 UP BND       Debt                -1
 LO BND       Tilt                -3
 UP BND       Tilt                 4
 LO BND       Crossed              2
 FX BND       constant             1
ENDATA
