class Main inherits IO {
  factorial(n : Int) : Int {
    if n = 0 then 1 else n * factorial(n - 1) fi
  };

  main() : Object {
    out_int(factorial(5)).out_string("\n")
  };
};
