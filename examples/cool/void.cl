class Link {
  next : Link;
  attach(link : Link) : Link { { next <- link; self; } };
  -- It lacks a base case: if isvoid next then 1 else … fi
  length() : Int { 1 + next.length() };
};

class Main inherits IO {
  main() : Object {
    {
      out_string("Counting\n");
      out_int((new Link).attach(new Link).length());
    }
  };
};
