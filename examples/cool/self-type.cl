class Counter {
  count : Int;
  -- With Counter for SELF_TYPE, the call to twice() below would be rejected.
  tick() : SELF_TYPE { { count <- count + 1; self; } };
  count() : Int { count };
};

class Doubler inherits Counter {
  twice() : SELF_TYPE { tick().tick() };
};

class Main inherits IO {
  main() : Object {
    out_int((new Doubler).tick().twice().count())
  };
};
