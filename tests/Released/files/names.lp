\ names
Minimize
 obj: inflow + 2 info + e1 + 2 E12x + e + 2 D3 + _1D3 + 2 _gen + _bin + 2 _End + _st + 2 _bounds
 + _free + 2 _inf + _nan + 2 _max + _min + 2 hours + $ + 2 $5 + x$ + 2 a_b + a_b_2 + 2 x(a_b)
 + x(a_b)_2 + 2 {k} + _2x + 2 _.5 + gr__e + 2 _ + x;y + 2 a,b + #1 + 2 % + @at + 2 ~t + 'q' + 2 "d"
 + a&b + 2 why? + ! + 2 `t` + RHS + 2 ROWS + MARKER + 2 _subject + to + 2 _semi + continuous
 + 2 _sos + x_y + 2 x_y_2
Subject To
 inflow: inflow + info >= 0
 info: info + 2 e1 >= 1
 e1: e1 + 3 E12x >= 2
 E12x: E12x + e >= 3
 e: e + 2 D3 >= 4
 D3: D3 + 3 _1D3 >= 5
 _1D3: _1D3 + _gen >= 6
 _gen: _gen + 2 _bin >= 7
 _bin: _bin + 3 _End >= 8
 _End: _End + _st >= 9
 _st: _st + 2 _bounds >= 10
 _bounds: _bounds + 3 _free >= 11
 _free: _free + _inf >= 12
 _inf: _inf + 2 _nan >= 13
 _nan: _nan + 3 _max >= 14
 _max: _max + _min >= 15
 _min: _min + 2 hours >= 16
 hours: hours + 3 $ >= 17
 $: $ + $5 >= 18
 $5: $5 + 2 x$ >= 19
 x$: x$ + 3 a_b >= 20
 a_b: a_b + a_b_2 >= 21
 a_b_2: a_b_2 + 2 x(a_b) >= 22
 x(a_b): x(a_b) + 3 x(a_b)_2 >= 23
 x(a_b)_2: x(a_b)_2 + {k} >= 24
 {k}: {k} + 2 _2x >= 25
 _2x: _2x + 3 _.5 >= 26
 _.5: _.5 + gr__e >= 27
 gr__e: gr__e + 2 _ >= 28
 _: _ + 3 x;y >= 29
 x;y: x;y + a,b >= 30
 a,b: a,b + 2 #1 >= 31
 #1: #1 + 3 % >= 32
 %: % + @at >= 33
 @at: @at + 2 ~t >= 34
 ~t: ~t + 3 'q' >= 35
 'q': 'q' + "d" >= 36
 "d": "d" + 2 a&b >= 37
 a&b: a&b + 3 why? >= 38
 why?: why? + ! >= 39
 !: ! + 2 `t` >= 40
 `t`: `t` + 3 RHS >= 41
 RHS: RHS + ROWS >= 42
 ROWS: ROWS + 2 MARKER >= 43
 MARKER: MARKER + 3 _subject >= 44
 _subject: _subject + to >= 45
 to: to + 2 _semi >= 46
 _semi: _semi + 3 continuous >= 47
 continuous: continuous + _sos >= 48
 _sos: _sos + 2 x_y >= 49
 x_y: x_y + 3 x_y_2 >= 50
 x_y_2: inflow + x_y_2 >= 51
Bounds
 inflow free
 1 <= info <= 3
 0 <= e1 <= 4
 -inf <= E12x <= 5
 1 <= D3 <= 7
 -inf <= _1D3 <= 8
 1 <= _gen <= 9
 -inf <= _End <= 11
 0 <= _st <= 12
 1 <= _bounds <= 13
 _free free
 1 <= _inf <= 15
 0 <= _nan <= 16
 -inf <= _max <= 17
 1 <= hours <= 19
 -inf <= $ <= 20
 1 <= $5 <= 21
 -inf <= a_b <= 23
 0 <= a_b_2 <= 24
 1 <= x(a_b) <= 25
 x(a_b)_2 free
 1 <= {k} <= 27
 0 <= _2x <= 28
 -inf <= _.5 <= 29
 1 <= _ <= 31
 -inf <= x;y <= 32
 1 <= a,b <= 33
 -inf <= % <= 35
 0 <= @at <= 36
 1 <= ~t <= 37
 'q' free
 1 <= "d" <= 39
 0 <= a&b <= 40
 -inf <= why? <= 41
 1 <= `t` <= 43
 -inf <= RHS <= 44
 1 <= ROWS <= 45
 -inf <= _subject <= 47
 0 <= to <= 48
 1 <= _semi <= 49
 continuous free
 1 <= _sos <= 51
 0 <= x_y <= 52
 -inf <= x_y_2 <= 53
End
