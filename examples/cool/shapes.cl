class Shape {
  name() : String { "shape" };
  area() : Int { 0 };
};

class Rectangle inherits Shape {
  width : Int <- 3;
  height : Int <- 4;
  name() : String { "rectangle" };
  area() : Int { width * height };
};

class Square inherits Rectangle {
  name() : String { "square" };
  side(n : Int) : Square { { width <- height <- n; self; } };
};

class Main inherits IO {
  main() : Object {
    let shape : Shape <- (new Square).side(5) in {
      out_string(shape.name()).out_string("\n");
      out_string(shape@Shape.name()).out_string("\n");
      case shape of
        other : Object => out_string("no area");
        box : Rectangle => out_int(box.area());
      esac;
      out_string("\n");
    }
  };
};
