-- The empty list. A Cell is a list that is not empty.
class List inherits IO {
  insert(n : Int) : List { (new Cell).link(n, self) };
  print() : Object { out_string("\n") };
};

class Cell inherits List {
  item : Int;
  rest : List;

  link(n : Int, others : List) : List {
    { item <- n; rest <- others; self; }
  };

  insert(n : Int) : List {
    if n <= item then self@List.insert(n)
    else { rest <- rest.insert(n); self; } fi
  };

  print() : Object {
    { out_int(item).out_string(" "); rest.print(); }
  };
};

class Main {
  main() : Object {
    (new List).insert(5).insert(2)
      .insert(8).insert(3).print()
  };
};
