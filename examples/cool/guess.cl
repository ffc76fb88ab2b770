class Main inherits IO {
  secret : Int <- 37;

  ask() : Int {
    out_string("Your guess (0 gives up): ").in_int()
  };

  main() : Object {
    let guess : Int <- ask() in {
      while not guess * (guess - secret) = 0 loop {
        out_string(if guess < secret then "Higher.\n" else "Lower.\n" fi);
        guess <- ask();
      } pool;
      out_string(if guess = secret then "Right!\n" else "Bye.\n" fi);
    }
  };
};
