-- Each turn abandons a cycle of two objects and a string.
class Ring {
  other : Ring;
  label : String;
  tie(ring : Ring) : Ring { { other <- ring; label <- type_name().concat("!"); self; } };
};

class Main {
  main() : Int {
    let turns : Int in {
      while turns < SIZE loop {
        let ring : Ring <- new Ring in ring.tie((new Ring).tie(ring));
        turns <- turns + 1;
      } pool;
      turns;
    }
  };
};
