NAME          names FREE
ROWS
 N  obj
 G  inflow
 G  info
 G  e1
 G  E12x
 G  e
 G  D3
 G  1D3
 G  gen
 G  bin
 G  End
 G  st
 G  bounds
 G  free
 G  inf
 G  nan
 G  max
 G  min
 G  hours
 G  _$
 G  _$5
 G  x$
 G  a-b
 G  a_b
 G  x[a-b]
 G  x(a-b)
 G  {k}
 G  2x
 G  .5
 G  größe
 G  _
 G  x;y
 G  a,b
 G  #1
 G  %
 G  @at
 G  ~t
 G  _'q'
 G  "d"
 G  a&b
 G  why?
 G  !
 G  `t`
 G  RHS
 G  ROWS
 G  MARKER
 G  subject
 G  to
 G  semi
 G  continuous
 G  sos
 G  x/y
 G  x*y
COLUMNS
    inflow    obj                  1
    inflow    inflow               1
    inflow    x*y                  1
    info      obj                  2
    info      inflow               1
    info      info                 1
    e1        obj                  1
    e1        info                 2
    e1        e1                   1
    E12x      obj                  2
    E12x      e1                   3
    E12x      E12x                 1
    e         obj                  1
    e         E12x                 1
    e         e                    1
    D3        obj                  2
    D3        e                    2
    D3        D3                   1
    1D3       obj                  1
    1D3       D3                   3
    1D3       1D3                  1
    gen       obj                  2
    gen       1D3                  1
    gen       gen                  1
    bin       obj                  1
    bin       gen                  2
    bin       bin                  1
    End       obj                  2
    End       bin                  3
    End       End                  1
    st        obj                  1
    st        End                  1
    st        st                   1
    bounds    obj                  2
    bounds    st                   2
    bounds    bounds               1
    free      obj                  1
    free      bounds               3
    free      free                 1
    inf       obj                  2
    inf       free                 1
    inf       inf                  1
    nan       obj                  1
    nan       inf                  2
    nan       nan                  1
    max       obj                  2
    max       nan                  3
    max       max                  1
    min       obj                  1
    min       max                  1
    min       min                  1
    hours     obj                  2
    hours     min                  2
    hours     hours                1
    _$        obj                  1
    _$        hours                3
    _$        _$                   1
    _$5       obj                  2
    _$5       _$                   1
    _$5       _$5                  1
    x$        obj                  1
    x$        _$5                  2
    x$        x$                   1
    a-b       obj                  2
    a-b       x$                   3
    a-b       a-b                  1
    a_b       obj                  1
    a_b       a-b                  1
    a_b       a_b                  1
    x[a-b]    obj                  2
    x[a-b]    a_b                  2
    x[a-b]    x[a-b]               1
    x(a-b)    obj                  1
    x(a-b)    x[a-b]               3
    x(a-b)    x(a-b)               1
    {k}       obj                  2
    {k}       x(a-b)               1
    {k}       {k}                  1
    2x        obj                  1
    2x        {k}                  2
    2x        2x                   1
    .5        obj                  2
    .5        2x                   3
    .5        .5                   1
    größe     obj                  1
    größe     .5                   1
    größe     größe                1
    _         obj                  2
    _         größe                2
    _         _                    1
    x;y       obj                  1
    x;y       _                    3
    x;y       x;y                  1
    a,b       obj                  2
    a,b       x;y                  1
    a,b       a,b                  1
    #1        obj                  1
    #1        a,b                  2
    #1        #1                   1
    %         obj                  2
    %         #1                   3
    %         %                    1
    @at       obj                  1
    @at       %                    1
    @at       @at                  1
    ~t        obj                  2
    ~t        @at                  2
    ~t        ~t                   1
    _'q'      obj                  1
    _'q'      ~t                   3
    _'q'      _'q'                 1
    "d"       obj                  2
    "d"       _'q'                 1
    "d"       "d"                  1
    a&b       obj                  1
    a&b       "d"                  2
    a&b       a&b                  1
    why?      obj                  2
    why?      a&b                  3
    why?      why?                 1
    !         obj                  1
    !         why?                 1
    !         !                    1
    `t`       obj                  2
    `t`       !                    2
    `t`       `t`                  1
    RHS       obj                  1
    RHS       `t`                  3
    RHS       RHS                  1
    ROWS      obj                  2
    ROWS      RHS                  1
    ROWS      ROWS                 1
    MARKER    obj                  1
    MARKER    ROWS                 2
    MARKER    MARKER               1
    subject   obj                  2
    subject   MARKER               3
    subject   subject              1
    to        obj                  1
    to        subject              1
    to        to                   1
    semi      obj                  2
    semi      to                   2
    semi      semi                 1
    continuous  obj                  1
    continuous  semi                 3
    continuous  continuous             1
    sos       obj                  2
    sos       continuous             1
    sos       sos                  1
    x/y       obj                  1
    x/y       sos                  2
    x/y       x/y                  1
    x*y       obj                  2
    x*y       x/y                  3
    x*y       x*y                  1
RHS
    RHS       info                 1
    RHS       e1                   2
    RHS       E12x                 3
    RHS       e                    4
    RHS       D3                   5
    RHS       1D3                  6
    RHS       gen                  7
    RHS       bin                  8
    RHS       End                  9
    RHS       st                  10
    RHS       bounds              11
    RHS       free                12
    RHS       inf                 13
    RHS       nan                 14
    RHS       max                 15
    RHS       min                 16
    RHS       hours               17
    RHS       _$                  18
    RHS       _$5                 19
    RHS       x$                  20
    RHS       a-b                 21
    RHS       a_b                 22
    RHS       x[a-b]              23
    RHS       x(a-b)              24
    RHS       {k}                 25
    RHS       2x                  26
    RHS       .5                  27
    RHS       größe               28
    RHS       _                   29
    RHS       x;y                 30
    RHS       a,b                 31
    RHS       #1                  32
    RHS       %                   33
    RHS       @at                 34
    RHS       ~t                  35
    RHS       _'q'                36
    RHS       "d"                 37
    RHS       a&b                 38
    RHS       why?                39
    RHS       !                   40
    RHS       `t`                 41
    RHS       RHS                 42
    RHS       ROWS                43
    RHS       MARKER              44
    RHS       subject             45
    RHS       to                  46
    RHS       semi                47
    RHS       continuous            48
    RHS       sos                 49
    RHS       x/y                 50
    RHS       x*y                 51
BOUNDS
 FR BND       inflow
 LO BND       info                 1
 UP BND       info                 3
 UP BND       e1                   4
 MI BND       E12x
 UP BND       E12x                 5
 LO BND       D3                   1
 UP BND       D3                   7
 MI BND       1D3
 UP BND       1D3                  8
 LO BND       gen                  1
 UP BND       gen                  9
 MI BND       End
 UP BND       End                 11
 UP BND       st                  12
 LO BND       bounds               1
 UP BND       bounds              13
 FR BND       free
 LO BND       inf                  1
 UP BND       inf                 15
 UP BND       nan                 16
 MI BND       max
 UP BND       max                 17
 LO BND       hours                1
 UP BND       hours               19
 MI BND       _$
 UP BND       _$                  20
 LO BND       _$5                  1
 UP BND       _$5                 21
 MI BND       a-b
 UP BND       a-b                 23
 UP BND       a_b                 24
 LO BND       x[a-b]               1
 UP BND       x[a-b]              25
 FR BND       x(a-b)
 LO BND       {k}                  1
 UP BND       {k}                 27
 UP BND       2x                  28
 MI BND       .5
 UP BND       .5                  29
 LO BND       _                    1
 UP BND       _                   31
 MI BND       x;y
 UP BND       x;y                 32
 LO BND       a,b                  1
 UP BND       a,b                 33
 MI BND       %
 UP BND       %                   35
 UP BND       @at                 36
 LO BND       ~t                   1
 UP BND       ~t                  37
 FR BND       _'q'
 LO BND       "d"                  1
 UP BND       "d"                 39
 UP BND       a&b                 40
 MI BND       why?
 UP BND       why?                41
 LO BND       `t`                  1
 UP BND       `t`                 43
 MI BND       RHS
 UP BND       RHS                 44
 LO BND       ROWS                 1
 UP BND       ROWS                45
 MI BND       subject
 UP BND       subject             47
 UP BND       to                  48
 LO BND       semi                 1
 UP BND       semi                49
 FR BND       continuous
 LO BND       sos                  1
 UP BND       sos                 51
 UP BND       x/y                 52
 MI BND       x*y
 UP BND       x*y                 53
ENDATA
