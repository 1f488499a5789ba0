language: allium
cases:
  - name: print-each-base-type
    program: |
      Int n = -42;
      Dec whole = 3;
      Dec part = 0.125;
      Char c = "k";
      Bool b = true;
      print(n);
      print(whole);
      print(part);
      print(c);
      print(b);
      print("all done");
    expect: {stdout: "-42\n3.0\n0.125\nk\ntrue\nall done\n", status: ok}
  - name: comments-and-tight-spacing
    program: |
      // a whole-line remark
      Int a=9;Int b=a-1;/* a remark
      over two lines */print(a*b);
      print("// kept"); print("/* kept too */"); // dropped
      Int total_2=a-b-1;print(total_2);
    expect: {stdout: "72\n// kept\n/* kept too */\n0\n", status: ok}
  - name: integer-division-and-remainder
    program: |
      Int a = 23;
      Int b = -23;
      print(a / 4);
      print(a % 4);
      print(b / 4);
      print(b % 4);
      print(2 + a * 2 - 10 / 5);
      print((2 + a) * 2);
    expect: {stdout: "5\n3\n-5\n-3\n46\n50\n", status: ok}
  - name: division-by-zero-stops-the-run
    program: |
      Int sweets = 12;
      for (Int kids = 2; kids >= 0; kids--) {
          print(sweets / kids);
      }
      print("unreached");
    expect: {stdout: "6\n12\n", status: failed, error: allium/zero-divisor}
  - name: collatz-steps
    program: |
      Int n = 6;
      Int steps = 0;
      Int peak = n;
      while (n != 1) {
          if (n % 2 == 0) n /= 2;
          else n = 3 * n + 1;
          peak = n > peak ? n : peak;
          steps++;
      }
      print(steps);
      print(peak);
    expect: {stdout: "8\n16\n", status: ok}
  - name: switch-falls-through
    program: |
      for (Int level = 1; level <= 4; level++) {
          switch (level) {
              case 1:
                  print("low");
                  break;
              case 2:
                  print("middle");
              case 3:
                  print("high");
                  break;
              default:
                  print("off the scale");
          }
      }
    expect: {stdout: "low\nmiddle\nhigh\nhigh\noff the scale\n", status: ok}
  - name: counter-leaves-its-range
    program: |
      tydef Gear Int 1 to 4;
      Gear g = 2;
      while (true) {
          print(g);
          g = g + 1;
      }
    expect: {stdout: "2\n3\n4\n", status: failed, error: allium/out-of-range}
  - name: letters-rotate-within-their-run
    program: |
      tydef Glyph Char "0" to "9" or "-" or "A" to "Z";
      tydef Plate Glyph[+];
      tydef Key Int -30 to 30;
      func turn(inout Plate p, Key k) {
          for (Int n = 0; n < p.size; n++) {
              if (p[n] != "-") p[n] = p[n] + k;
          }
      }
      Plate plate = "AXZ-079";
      Key key = 3;
      turn(plate, key);
      print(plate);
      turn(plate, -key);
      print(plate);
    expect: {stdout: "DAC-302\nAXZ-079\n", status: ok}
  - name: aliases-do-not-mix
    program: |
      tydef Apples Int;
      tydef Pears Int;
      Apples a = 3;
      Pears p = 3;
      print(a);
      print(a == p);
    expect: {stdout: "", status: rejected, error: allium/type-equal}
  - name: literals-adapt-to-named-types
    program: |
      tydef Metres Dec;
      tydef Count Int 0 to 50;
      Metres lap = 400;
      Metres run = lap * 2.5 + 100;
      Count c = 7;
      Count more = 2 * c + 1;
      print(run);
      print(more);
      print(100 > more);
    expect: {stdout: "1100.0\n15\ntrue\n", status: ok}
  - name: conversion-on-store-and-call
    program: |
      tydef Hours Int;
      tydef Minutes Int;
      tycon Minutes : (Hours * 60);
      func announce(Minutes m) { print(m); }
      Hours shift = 8;
      Minutes total = shift;
      print(total);
      shift = 2;
      announce(shift);
      total = 120;
      print(total == shift);
      print(total != shift);
    expect: {stdout: "480\n120\ntrue\nfalse\n", status: ok}
  - name: conversion-is-one-way
    program: |
      tydef Euros Int;
      tydef Cents Int;
      tycon Cents : (Euros * 100);
      Euros e = 4;
      Cents c = e;
      print(c);
      e = c;
    expect: {stdout: "", status: rejected, error: allium/type-convert}
  - name: three-parameter-modes
    program: |
      func work(in Int a, out Int b, inout Int c) {
          print(b);
          a = a + 1;
          b = a * 10;
          c = c + a;
      }
      Int x = 1;
      Int y = 77;
      Int z = 5;
      work(x, y, z);
      print(x);
      print(y);
      print(z);
    expect: {stdout: "0\n1\n20\n7\n", status: ok}
  - name: recursive-gcd-and-power
    program: |
      func gcd(Int a, Int b, out Int g) {
          if (b == 0) g = a;
          else gcd(b, a % b, g);
      }
      func power(Int base, Int e, out Int r) {
          r = 1;
          if (e > 0) {
              power(base * base, e / 2, r);
              if (e % 2 == 1) r *= base;
          }
      }
      Int answer;
      gcd(1071, 462, answer);
      print(answer);
      power(3, 7, answer);
      print(answer);
    expect: {stdout: "21\n2187\n", status: ok}
  - name: sort-by-swapping
    program: |
      tydef Row Int[6];
      func swap(inout Int a, inout Int b) {
          Int t = a;
          a = b;
          b = t;
      }
      func sort(inout Row r) {
          for (Int i = 0; i < r.size; i++)
              for (Int j = i + 1; j < r.size; j++)
                  if (r[j] < r[i]) swap(r[i], r[j]);
      }
      Row marks = (31, -4, 15, 9, 26, 9);
      Row before = marks;
      sort(marks);
      print(marks);
      print(before);
    expect: {stdout: "[-4, 9, 9, 15, 26, 31]\n[31, -4, 15, 9, 26, 9]\n", status: ok}
  - name: dynamic-array-grows-at-its-end
    program: |
      tydef Series Int[+];
      Series squares;
      for (Int i = 1; i <= 4; i++) squares[squares.size] = i * i;
      print(squares);
      squares = (7, 8);
      print(squares.size);
      squares[5] = 1;
      print(squares);
    expect: {stdout: "[1, 4, 9, 16]\n2\n", status: failed, error: allium/out-of-bounds}
  - name: tuples-are-values
    program: |
      tydef Item (Char code, Int count, Dec price);
      Item a = ("p", 3, 1.5);
      Item b = a;
      print(a == b);
      b.count = 10;
      print(a);
      print(b);
      print(a != b);
    expect: {stdout: "true\n(p, 3, 1.5)\n(p, 10, 1.5)\ntrue\n", status: ok}
  - name: wrong-number-of-components
    program: |
      tydef Colour (Int r, Int g, Int b);
      print("mixing");
      Colour teal = (0, 128);
    expect: {stdout: "", status: rejected, error: allium/type-list}
  - name: write-through-and-rebind
    program: |
      tydef IntRef Ref Int;
      Int a = 1;
      Int b = 2;
      IntRef r = a;
      r => 10;
      r = b;
      r => 20;
      Int seen = r;
      r = null;
      print(a);
      print(b);
      print(seen);
      print(r == null);
    expect: {stdout: "10\n20\n20\ntrue\n", status: ok}
  - name: walk-a-chain
    program: |
      tydef Link (Int load, Ref rest);
      Link third = (30, null);
      Link second = (20, third);
      Link first = (10, second);
      third.load = 35;
      Link at = first;
      Int sum = at.load;
      while (at.rest != null) {
          at = at.rest;
          sum += at.load;
      }
      print(sum);
      print(first.load);
      at = at.rest;
      print("unreached");
    expect: {stdout: "65\n10\n", status: failed, error: allium/null-reference}
  - name: qualified-names
    program: |
      nspace shop {
          tydef Stock Int 0 to 99;
          Stock tins = 5;
          func sell(Stock n) { tins -= n; }
          nspace till {
              func report() { print(tins); }
          }
          print("open");
      }
      Int tins = 1000;
      shop::Stock order = 2;
      shop::sell(order);
      shop::till::report();
      print(shop::tins + order);
      print(tins);
    expect: {stdout: "open\n3\n5\n1000\n", status: ok}
  - name: import-a-library
    program: |
      print("before");
      import("shapes.am");
      Side s = 6;
      Side a;
      shapes::square(s, a);
      print(a);
    files:
      shapes.am: |
        tydef Side Int 0 to 1000;
        nspace shapes {
            func square(Side s, out Side area) { area = s * s; }
        }
        print("shapes ready");
    expect: {stdout: "before\nshapes ready\n36\n", status: ok}
